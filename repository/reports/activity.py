"""What was captured as time went by, and what each user has done."""

from collections.abc import Iterator

from sqlalchemy import ColumnElement, case, exists, func, select

from repository.access.rule import Condition
from repository.access.tables import users
from repository.audit.tables import audit_events
from repository.records.tables import items
from repository.reports.asking import DATES, PEOPLE, Asked, Parameter
from repository.reports.series import series
from repository.reports.shape import PEOPLE_AT_WORK, Column, Form, Line, Report, total_line
from repository.reports.sql import (
    during,
    events_asked,
    in_order,
    items_asked,
    streamed,
    summed,
)
from repository.storage.spans import day_of_span, span_of
from repository.work import Event, Work

_COUNTED = {
    "Folders created": [Event.FOLDER_CREATED],
    "Parts opened": [Event.PART_OPENED],
    "Parts closed": [Event.PART_CLOSED],
    "Records created": [Event.ITEM_DECLARED],
    "Records viewed": [Event.ITEM_VIEWED, Event.ITEM_DOWNLOADED, Event.ITEM_PRINTED],
}


def _captured(work: Work, asked: Asked) -> Iterator[Line]:
    zone = work.actor.zone
    span, messages = span_of(items.c.created_at, zone), func.count(items.c.message)
    query = (
        select(span, messages, func.count() - messages)
        .add_columns(func.count(items.c.declared_at), summed(items.c.size))
        .where(items_asked(work, asked), during(asked.period, items.c.created_at))
        .group_by(span)
    )
    if asked.people is not None:
        query = query.where(items.c.owner_number.in_(select(users.c.number).where(asked.people)))
    days = ((day_of_span(row[0], zone), row[1:]) for row in streamed(work, query))
    return series(asked, days, width=4)


def _was_record() -> Condition:
    """Whether the item that was looked at was a record by then."""
    earlier, event = audit_events.alias(), audit_events.c
    return exists().where(
        earlier.c.object_id == event.object_id,
        earlier.c.action.in_([Event.ITEM_DECLARED.value, Event.ITEM_IMPORTED.value]),
        earlier.c.sequence < event.sequence,
    )


def _how_many(kinds: list[Event]) -> ColumnElement[int]:
    """A thing counts once, however often it happened to it."""
    is_one: Condition = audit_events.c.action.in_([each.value for each in kinds])
    if Event.ITEM_VIEWED in kinds:
        is_one &= _was_record()
    return func.count(case((is_one, audit_events.c.object_id)).distinct())


def _done(work: Work, asked: Asked) -> Iterator[Line]:
    event = audit_events.c
    counted = [each for kinds in _COUNTED.values() for each in kinds]
    counts = select(*map(_how_many, _COUNTED.values())).where(events_asked(work, asked, counted))
    who = (event.actor, event.actor_kind)
    each = counts.add_columns(*who).group_by(*who).order_by(*in_order(*who))
    for *numbers, name, kind in streamed(work, each):
        if any(numbers):
            yield Line((name, kind, *numbers))
    if any(totals := work.db.execute(counts).one()):
        yield total_line(None, *totals)


CAPTURE = Report(
    "capture",
    PEOPLE_AT_WORK,
    "Capture over time",
    "The messages and files that were captured and are still held, and how many are now records.",
    [
        Column("Period"),
        Column("Messages", Form.COUNT, charted=True),
        Column("Files", Form.COUNT, charted=True),
        Column("Now records", Form.COUNT),
        Column("Size", Form.BYTES),
    ],
    _captured,
    [*DATES, Parameter.BY, Parameter.SECTION, *PEOPLE],
    {Parameter.PERIOD: "last-12-months"},
)
ACTIVITY = Report(
    "activity",
    PEOPLE_AT_WORK,
    "Activity by user",
    "What each user created, opened, closed and viewed. A thing counts once for each user, "
    "and once in the total.",
    [
        Column("User"),
        Column("Acting as", Form.KEYWORD),
        *(Column(title, Form.COUNT) for title in _COUNTED),
    ],
    _done,
    [*DATES, *PEOPLE],
    {Parameter.PERIOD: "last-30-days"},
)
