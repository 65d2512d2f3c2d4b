"""Places: paths in one spelling, whatever their case."""

from collections.abc import Iterable

from sqlalchemy import ColumnElement, Table, func

from repository.text import name_key
from repository.work import Work


def place_of(path: Iterable[str]) -> str:
    return "/".join(map(name_key, path))


def own(work: Work, table: Table) -> ColumnElement[bool]:
    return table.c.user_number == work.actor.user_number


def at(work: Work, table: Table, place: str) -> ColumnElement[bool]:
    return own(work, table) & (table.c.place == place)


def within(work: Work, table: Table, place: str) -> ColumnElement[bool]:
    """The actor's rows for a place and for everything below it."""
    below = func.substr(table.c.place, 1, len(place) + 1) == f"{place}/"
    return own(work, table) & ((table.c.place == place) | below)
