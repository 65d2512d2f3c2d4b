"""The index on an engine that another package supplies.

Such an engine cannot take part in a transaction. A change is therefore only noted in a backlog,
which commits with it, and the engine is told afterwards how those items then stand.
"""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, NamedTuple

from sqlalchemy import (
    Column,
    Connection,
    Select,
    Table,
    Text,
    column,
    delete,
    select,
    table,
    update,
)

from repository.errors import GatewayError, StorageError, cause_of
from repository.storage.fulltext.index import ZONES, Entry, Expression, Pattern, Phrase, Some
from repository.storage.fulltext.interface import ENTRY_POINT_GROUP, Engine, Zones
from repository.storage.fulltext.words import LONGEST_WORD, words
from repository.storage.schema import Number, insert_plain_rows, metadata, one_of

BUILT_IN = "built-in"
#: Set in a connection's `info` once its transaction has added to the backlog.
NOTED = "added to the search backlog"
#: In the backlog, it asks for the engine to be cleared first. No item has this number.
EVERYTHING = 0

#: It has no row while the database's own index is in use.
search_engine = Table(
    "search_engine",
    metadata,
    Column("name", Text, primary_key=True),
    Column("store", Text, nullable=False),
    # Why its answers would be incomplete. NULL unless they would.
    Column("behind", Text),
)
backlog = Table(
    "search_backlog", metadata, Column("number", Number, primary_key=True, autoincrement=False)
)
_indexed = table("item_texts", column("item_number", Number)).c.item_number
_CHOSEN = select(search_engine)


class Chosen(NamedTuple):
    name: str
    store: str
    behind: str | None = None

    @contextmanager
    def engine(self) -> Iterator[Engine]:
        """Whatever it raises becomes an error of one line that names it."""
        try:
            yield _made(self.name, self.store)
        except GatewayError:
            raise
        except Exception as error:
            raise StorageError(
                f"The search engine {self.name} failed: {cause_of(error)}."
            ) from error


def chosen_engine(db: Connection) -> Chosen | None:
    row = db.execute(_CHOSEN).first()
    return Chosen(*row) if row else None


@cache
def _made(name: str, store: str) -> Engine:
    from importlib.metadata import entry_points

    installed = entry_points(group=ENTRY_POINT_GROUP)
    if name not in installed.names:
        choices = ", ".join([BUILT_IN, *sorted(installed.names)])
        raise StorageError(f"No search engine called {name} is installed. There is: {choices}.")
    engine: Engine = installed[name].load()(store)
    return engine


def zones_of(entry: Entry) -> Zones:
    folded = ([word[:LONGEST_WORD] for word in words(text)] for text in entry[1:])
    return {zone: found for zone, found in zip(ZONES, folded, strict=True) if found}


def _found(engine: Engine, wanted: Expression | Pattern) -> set[int]:
    if isinstance(wanted, Phrase | Pattern):
        return set(map(int, engine.find(wanted)))
    if isinstance(wanted, Some):
        return set[int]().union(*(_found(engine, each) for each in wanted.choices))
    common = set.intersection(*(_found(engine, each) for each in wanted.wanted))
    return common.difference(*(_found(engine, each) for each in wanted.unwanted))


class PluggedIndex:
    def __init__(self, db: Connection, chosen: Chosen) -> None:
        self._db = db
        self._chosen = chosen

    def _note(self, numbers: Iterable[int]) -> None:
        if new := set(numbers):
            self._db.execute(delete(backlog).where(one_of(self._db, backlog.c.number, new)))
            insert_plain_rows(self._db, backlog, [(number,) for number in new])
            self._db.info[NOTED] = True

    def add(self, entries: Sequence[Entry]) -> None:
        self._note(entry.number for entry in entries)

    def remove(self, entries: Sequence[Entry]) -> None:
        self._note(entry.number for entry in entries)

    def clear(self) -> None:
        self._note([EVERYTHING])
        self._db.execute(update(search_engine).values(behind="Its index is being built."))

    def purge(self) -> None:
        """An engine destroys words as it erases them."""

    def hits(self, expression: Expression | Pattern) -> Select[Any]:
        if self._chosen.behind:
            raise StorageError(
                f"Words cannot be found until the engine has caught up. {self._chosen.behind}"
            )
        with self._chosen.engine() as engine:
            numbers = _found(engine, expression)
        # Only what the database has counts, whatever the engine says.
        return select(_indexed.label("number")).where(one_of(self._db, _indexed, numbers))

    def fitting(self, pattern: Pattern) -> Select[Any]:
        return self.hits(pattern)
