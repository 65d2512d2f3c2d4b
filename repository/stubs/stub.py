"""Stubs: the least that is kept of a destroyed thing. Each shows to those who saw the thing."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from datetime import date, datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import ColumnElement, delete, select

from repository.access import inheritance
from repository.access.rule import sees_stub
from repository.days import day_start
from repository.errors import NotFound
from repository.stubs.tables import stubs
from repository.text import one_line
from repository.work import Event, Permission, Work


class Way(StrEnum):
    #: By a disposal run, under a schedule.
    DESTROYED = "destroyed"
    #: The same, once another system had confirmed that it has a copy.
    TRANSFERRED = "transferred"
    #: Outside disposal.
    DELETED = "deleted"


class StubKind(StrEnum):
    FOLDER = "folder"
    PART = "part"
    RECORD = "record"
    DOCUMENT = "document"
    MARKER = "marker"


@dataclass(frozen=True, slots=True)
class Stub:
    id: str
    number: int
    kind: StubKind
    title: str
    marking: str
    #: When a folder or part was opened, or an item captured.
    created_at: datetime
    #: When a folder or part was closed, or a record declared.
    closed_at: datetime | None
    sha256: str | None
    folder_id: str | None
    path: str | None
    reference: str | None
    destroyed_at: datetime
    destroyed_by: str
    way: Way
    reason: str
    run_id: str | None
    #: Where the physical record was last held, if there was one.
    location: str | None
    #: "physical" or "hybrid", if it was a folder or part with paper. One stub serves both sides.
    medium: str | None
    #: Who said that the paper had gone the same way, and when.
    paper_confirmed_by: str | None
    paper_confirmed_at: datetime | None


def _where(work: Work, *conditions: ColumnElement[bool], limit: int | None) -> list[Stub]:
    columns = (stubs.c[each.name] for each in fields(Stub))
    query = select(*columns).where(sees_stub(work.actor, stubs), *conditions)
    rows = work.db.execute(query.order_by(stubs.c.number).limit(limit)).mappings()
    typed: list[dict[str, Any]] = [
        {**row, "kind": StubKind(row["kind"]), "way": Way(row["way"])} for row in rows
    ]
    return [Stub(**each) for each in typed]


def _is_older(work: Work, day: date) -> ColumnElement[bool]:
    return stubs.c.destroyed_at < day_start(day, work.actor.zone)


def get_stub(work: Work, object_id: str) -> Stub:
    if found := _where(work, stubs.c.id == one_line(object_id), limit=1):
        return found[0]
    raise NotFound("There is no stub of that.")


def list_stubs(
    work: Work,
    *,
    folder_id: str | None = None,
    run_id: str | None = None,
    kind: StubKind | None = None,
    before: date | None = None,
    after: int | None = None,
    limit: int | None = None,
) -> list[Stub]:
    """In the order in which the things were created. `after` is the number of a stub."""
    conditions = [stubs.c.number > (after or 0)]
    for column, wanted in ((stubs.c.folder_id, folder_id), (stubs.c.run_id, run_id)):
        if wanted:
            conditions.append(column == one_line(wanted))
    if kind is not None:
        conditions.append(stubs.c.kind == kind.value)
    if before is not None:
        conditions.append(_is_older(work, before))
    return _where(work, *conditions, limit=limit)


def all_stubs(work: Work, **filters: Any) -> Iterator[Stub]:
    """`list_stubs`, a page at a time."""
    after = None
    while page := list_stubs(work, **filters, after=after, limit=1000):
        yield from page
        after = page[-1].number


def delete_stubs(work: Work, before: date) -> int:
    """Delete those that the actor sees of things destroyed before a day. Returns how many."""
    work.require(Permission.DELETE_STUB)
    old = delete(stubs).where(sees_stub(work.actor, stubs), _is_older(work, before))
    numbers = work.db.scalars(old.returning(stubs.c.number)).all()
    inheritance.deleted(work, numbers)
    if numbers:
        work.record(Event.STUB_DELETED, count=len(numbers), before=before.isoformat())
    return len(numbers)
