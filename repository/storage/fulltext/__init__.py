"""The full-text index. It holds words, not text, and finds the same on both databases."""

from sqlalchemy import Connection

from repository.storage.fulltext.index import Entry, Index
from repository.storage.fulltext.plugged import PluggedIndex, chosen_engine
from repository.storage.fulltext.postgresql import PostgresqlIndex
from repository.storage.fulltext.sqlite import SqliteIndex
from repository.storage.fulltext.words import words

__all__ = ["Entry", "Index", "index_of", "words"]


def index_of(db: Connection) -> Index:
    if chosen := chosen_engine(db):
        return PluggedIndex(db, chosen)
    return SqliteIndex(db) if db.dialect.name == "sqlite" else PostgresqlIndex(db)
