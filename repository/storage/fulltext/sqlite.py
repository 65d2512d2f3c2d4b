"""The index on SQLite: a contentless FTS5 table, so that no text is stored in the clear."""

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Engine, Integer, Select, Text, column, func, select, table

from repository.storage.database import writers_lock
from repository.storage.files import locked
from repository.storage.fulltext.index import ZONES, Entry, Every, Expression, Pattern, Phrase
from repository.storage.fulltext.merging import begin_merge, go_on_merging
from repository.storage.fulltext.words import LONGEST_WORD, fold

log = logging.getLogger(__name__)

#: Set in a connection's `info` once its transaction has purged the index.
PURGED = "purged the index"

_COLUMNS = ", ".join(("rowid", *ZONES))
_MARKS = ", ".join("?" * len(Entry._fields))
_words = table("search_words", column("rowid", Integer), column("search_words"))
_term = table("search_words_vocabulary", column("term", Text)).c.term
_matches = _words.c.search_words.op("MATCH", is_comparison=True)
_numbers = select(_words.c.rowid.label("number"))


def _folded(entries: Sequence[Entry]) -> list[tuple[object, ...]]:
    return [(entry.number, *map(fold, entry[1:])) for entry in entries]


def _within(zones: tuple[str, ...]) -> str:
    return "" if zones == ZONES else f"{{{' '.join(zones)}}}: "


def _query(expression: Expression) -> str:
    if isinstance(expression, Phrase):
        # Folded words hold no quotation mark, so nothing typed can act as FTS5 syntax.
        words, star = " ".join(expression.words), " *" if expression.prefix else ""
        return f'{_within(expression.zones)}"{words}"{star}'
    if isinstance(expression, Every):
        wanted = f"({' AND '.join(map(_query, expression.wanted))})"
        unwanted = " OR ".join(map(_query, expression.unwanted))
        return f"({wanted} NOT ({unwanted}))" if unwanted else wanted
    return f"({' OR '.join(map(_query, expression.choices))})"


def empty_log(engine: Engine) -> bool:
    """Follows the commit of a purge: until now the file and its log both have the old pages.

    False if a reader was in the way. Writers wait while this does, so it soon gives up.
    """
    # It takes the writer's turn, or a busy import would never let it in.
    with locked(writers_lock(Path(str(engine.url.database)))), engine.connect() as db:
        cursor = db.connection.cursor()

        def pragma(text: str) -> int:
            cursor.execute(f"PRAGMA {text}")
            return int(cursor.fetchall()[0][0])

        patience = pragma("busy_timeout")
        pragma("busy_timeout=1000")
        try:
            blocked = pragma("wal_checkpoint(TRUNCATE)")
        finally:
            pragma(f"busy_timeout={patience}")
    if blocked:
        log.warning("A long read keeps erased words on disk until a later checkpoint.")
    return not blocked


class SqliteIndex:
    def __init__(self, db: Connection) -> None:
        self._db = db

    def add(self, entries: Sequence[Entry]) -> None:
        if entries:
            self._db.exec_driver_sql(
                f"INSERT INTO search_words ({_COLUMNS}) VALUES ({_MARKS})", _folded(entries)
            )

    def remove(self, entries: Sequence[Entry]) -> None:
        if entries:
            self._db.exec_driver_sql(
                f"INSERT INTO search_words (search_words, {_COLUMNS}) VALUES ('delete', {_MARKS})",
                _folded(entries),
            )

    def clear(self) -> None:
        self._db.exec_driver_sql("INSERT INTO search_words (search_words) VALUES ('delete-all')")

    def purge(self) -> None:
        # A removal is only a note that masks the words, and repeats them, until all is merged.
        begin_merge(self._db)
        go_on_merging(self._db)
        self._db.info[PURGED] = True

    def hits(self, expression: Expression) -> Select[Any]:
        return _numbers.where(_matches(_query(expression)))

    def fitting(self, pattern: Pattern) -> Select[Any]:
        fits = select(_term).where(
            _term.op("GLOB", is_comparison=True)(pattern.word), func.length(_term) < LONGEST_WORD
        )
        if pattern.start:
            fits = fits.where(_term >= pattern.start, _term <= f"{pattern.start}\U0010ffff")
        terms = fits.cte(nesting=True).prefix_with("MATERIALIZED")
        query = f'{_within(pattern.zones)}"' + terms.c.term + '"'
        # With + 0, SQLite cannot run the whole search again for each item.
        return (
            select(_words.c.rowid + 0).select_from(terms).join(_words, _matches(query.self_group()))
        )
