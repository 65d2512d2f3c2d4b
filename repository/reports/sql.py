"""The pieces of SQL that reports share. Each means the same on SQLite and PostgreSQL."""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from typing import Any

from sqlalchemy import (
    BigInteger,
    ColumnElement,
    CompoundSelect,
    Executable,
    Row,
    Select,
    Text,
    and_,
    cast,
    func,
    literal_column,
    select,
    true,
    union_all,
)
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement

from repository.access.rule import Condition, sees_folder, sees_item
from repository.access.tables import users
from repository.access.tree import branches
from repository.audit.sight import sees_event
from repository.audit.tables import audit_events, by_action
from repository.days import day_in
from repository.fileplan.tables import classes, folders
from repository.records.tables import folder_documents, items, placements
from repository.reports.asking import Asked
from repository.reports.periods import Period
from repository.text import utc_text
from repository.work import ActorKind, Event, Work

AnyRow = Row[*tuple[Any, ...]]
AnySelect = Select[*tuple[Any, ...]]
FOLDER_PATH = classes.c.path + literal_column("'/'", Text) + folders.c.title


class _InOrder(FunctionElement[str]):
    type = Text()
    inherit_cache = True


@compiles(_InOrder)
def _compile_order(element: _InOrder, compiler: SQLCompiler, **how: Any) -> str:
    collation = "BINARY" if compiler.dialect.name == "sqlite" else '"C"'
    return f"coalesce({compiler.process(element.clauses, **how)}, '') COLLATE {collation}"


def in_order(*texts: ColumnElement[Any]) -> list[ColumnElement[str]]:
    """For ORDER BY: by code point whatever the database's locale, with NULL first."""
    return [_InOrder(each) for each in texts]


class _Member(FunctionElement[str]):
    type = Text()
    inherit_cache = True


@compiles(_Member)
def _compile_member(element: _Member, compiler: SQLCompiler, **how: Any) -> str:
    json, name = (compiler.process(each, **how) for each in element.clauses)
    if compiler.dialect.name == "sqlite":
        return f"json_extract({json}, '$.\"{name}\"')"
    return f"(CAST({json} AS json) ->> '{name}')"


def member(json: ColumnElement[Any], name: str) -> ColumnElement[str]:
    """The text under a name in a JSON object. The name is our own, and never somebody's input."""
    return _Member(json, literal_column(name))


def as_day(work: Work, moment: datetime | None) -> date | None:
    return day_in(moment, work.actor.zone) if moment else None


def summed(number: ColumnElement[Any]) -> ColumnElement[int]:
    return cast(func.coalesce(func.sum(number), 0), BigInteger)


def during(period: Period, moment: ColumnElement[Any]) -> Condition:
    return and_(
        moment >= period.start if period.start else true(),
        moment <= period.end if period.end else true(),
    )


def folders_asked(work: Work, asked: Asked) -> Condition:
    """For the folders that the actor sees, within the section if one was asked for."""
    seen = sees_folder(work.actor, folders)
    if asked.section is None:
        return seen
    number = asked.section.stamp.number
    if asked.section.kind == "folder":
        return seen & (folders.c.number == number)
    return seen & folders.c.class_number.in_(branches([number]))


def contents_of(numbers: Sequence[ColumnElement[Any]] | Select[Any]) -> CompoundSelect[Any]:
    """The numbers of the records that are filed in these folders, and of the documents there."""
    return union_all(
        *(
            select(place.c.item_number).where(place.c.folder_number.in_(numbers))
            for place in (placements, folder_documents)
        )
    )


def items_asked(work: Work, asked: Asked) -> Condition:
    seen = sees_item(work.actor, items)
    if asked.section is None:
        return seen
    holders = select(folders.c.number).where(folders_asked(work, asked))
    return seen & items.c.number.in_(contents_of(holders))


def filings(work: Work, asked: Asked, *columns: ColumnElement[Any]) -> AnySelect:
    """A row for each record in each folder, where the actor sees both."""
    return (
        select(*columns)
        .select_from(placements)
        .join(items, items.c.number == placements.c.item_number)
        .join(folders, folders.c.number == placements.c.folder_number)
        .join(classes, classes.c.number == folders.c.class_number)
        .where(folders_asked(work, asked), sees_item(work.actor, items))
    )


def events_asked(work: Work, asked: Asked, kinds: Iterable[Event]) -> Condition:
    """For events of these kinds that the actor sees, in the period and by the people asked for."""
    event, period = audit_events.c, asked.period
    conditions = [by_action.in_([each.value for each in kinds]), sees_event(work.actor)]
    if period.start:
        conditions.append(event.at >= utc_text(period.start))
    if period.end:
        conditions.append(event.at <= utc_text(period.end))
    if asked.people is not None:
        conditions.append(event.actor.in_(select(users.c.name).where(asked.people)))
        conditions.append(event.actor_kind == ActorKind.USER.value)
    return and_(*conditions)


@contextmanager
def sorting_on_disk(work: Work) -> Iterator[None]:
    """Let SQLite spill a large sort to a nameless file, as PostgreSQL does by itself."""
    connection = work.db.connection.driver_connection
    if not isinstance(connection, sqlite3.Connection):
        yield
        return
    connection.execute("PRAGMA temp_store=FILE")
    try:
        yield
    finally:
        connection.execute("PRAGMA temp_store=MEMORY")


def streamed(
    work: Work, query: Executable, values: Mapping[str, Any] | None = None
) -> Iterator[AnyRow]:
    """Only a few rows are in memory at once."""
    with work.db.execute(query, values, execution_options={"yield_per": 1000}) as rows:
        yield from rows
