"""The index on SQLite: a contentless FTS5 table, so that no text is stored in the clear."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, Connection, column, select, table

from repository.storage.fulltext.index import Entry, Phrase
from repository.storage.fulltext.words import fold

_COLUMNS = "rowid, title, sender, recipients, text"
_words = table("search_words", column("rowid"), column("search_words"))


def _folded(entries: Sequence[Entry]) -> list[tuple[object, ...]]:
    return [(entry.number, *map(fold, entry[1:])) for entry in entries]


def _expression(phrase: Phrase) -> str:
    # Folded words hold no quotation mark, so nothing typed can act as FTS5 syntax.
    text = " ".join(phrase.words)
    return f'"{text}" *' if phrase.prefix else f'"{text}"'


class SqliteIndex:
    def __init__(self, db: Connection) -> None:
        self._db = db

    def add(self, entries: Sequence[Entry]) -> None:
        if entries:
            self._db.exec_driver_sql(
                f"INSERT INTO search_words ({_COLUMNS}) VALUES (?, ?, ?, ?, ?)", _folded(entries)
            )

    def remove(self, entries: Sequence[Entry]) -> None:
        if entries:
            self._db.exec_driver_sql(
                f"INSERT INTO search_words (search_words, {_COLUMNS})"
                " VALUES ('delete', ?, ?, ?, ?, ?)",
                _folded(entries),
            )

    def matches(self, number: ColumnElement[int], phrases: Sequence[Phrase]) -> ColumnElement[bool]:
        expression = " AND ".join(map(_expression, phrases))
        return number.in_(
            select(_words.c.rowid).where(_words.c.search_words.op("MATCH")(expression))
        )
