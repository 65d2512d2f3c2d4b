"""The full-text index. It holds words, not text, and finds the same on both databases."""

from sqlalchemy import Connection

from repository.storage.fulltext.index import Entry, Index
from repository.storage.fulltext.postgresql import PostgresqlIndex
from repository.storage.fulltext.sqlite import SqliteIndex
from repository.storage.fulltext.words import words

__all__ = ["Entry", "Index", "index_of", "words"]


def index_of(db: Connection) -> Index:
    return SqliteIndex(db) if db.dialect.name == "sqlite" else PostgresqlIndex(db)
