"""What has been exported, and what has been destroyed."""

from collections.abc import Iterator
from datetime import datetime

from sqlalchemy import Text, and_, cast, or_, select

from repository.access.rule import sees_stub
from repository.access.tree import branches
from repository.audit.sight import shown_paths
from repository.audit.tables import audit_events
from repository.disposal.tables import runs
from repository.reports.asking import DATES, Asked, Parameter
from repository.reports.shape import PAPER, RETENTION, Column, Form, Line, Report
from repository.reports.sql import (
    AnyRow,
    AnySelect,
    as_day,
    during,
    events_asked,
    in_order,
    member,
    streamed,
)
from repository.storage.schema import in_groups
from repository.stubs.tables import stubs
from repository.work import Event, Work

_OF_EXPORTS = (Event.FOLDER_EXPORTED, Event.FOLDER_NOT_EXPORTED, Event.ITEM_NOT_EXPORTED)


def _export_events(work: Work, asked: Asked) -> AnySelect:
    event, end = audit_events.c, audit_events.alias()
    bag = member(event.details, "bag")
    query = (
        select(*event["at", "actor", "action", "object_name"], bag.label("bag"))
        .add_columns(member(event.details, "reason").label("reason"))
        .add_columns(end.c.object_name.label("bag_name"))
        .select_from(audit_events)
        .outerjoin(end, and_(end.c.object_id == bag, end.c.action == Event.BAG_EXPORTED.value))
        .where(events_asked(work, asked, _OF_EXPORTS), bag.is_not(None))
        .order_by(*in_order(bag, event.action, event.object_name), event.sequence)
    )
    wanted = asked.typed.get(Parameter.BAG, "").removesuffix(".zip").lower()
    return query.where(or_(bag == wanted, end.c.object_name == wanted)) if wanted else query


def _export_lines(work: Work, row: AnyRow, path: str, last: tuple[str, str]) -> Iterator[Line]:
    """`last` is the bag and the class of the line before."""
    about = (
        row.bag_name or "An export that did not finish",
        as_day(work, datetime.fromisoformat(row.at)),
        row.actor,
    )
    outcome = "exported" if row.bag_name else "unfinished"
    above, _, title = path.rpartition("/")
    if row.bag != last[0]:
        yield Line((about[0], "bag", outcome, None, None, *about))
    if row.action != Event.FOLDER_EXPORTED:
        level = "record" if row.action == Event.ITEM_NOT_EXPORTED else "folder"
        yield Line((path, level, "failed", row.reason, None, *about), depth=1)
        return
    if (row.bag, above) != last:
        yield Line((above, "class", outcome, None, above, *about), depth=1)
    yield Line((title, "folder", outcome, None, path, *about), depth=2)


def _exported(work: Work, asked: Asked) -> Iterator[Line]:
    last = "", ""
    for rows in in_groups(streamed(work, _export_events(work, asked))):
        paths = shown_paths(work, [r.object_name for r in rows if r.action.startswith("folder.")])
        for row in rows:
            path = paths[row.object_name] if row.action.startswith("folder.") else row.object_name
            yield from _export_lines(work, row, path, last)
            last = row.bag, path.rpartition("/")[0]


def _destroyed(work: Work, asked: Asked) -> Iterator[Line]:
    query = select(stubs).where(
        sees_stub(work.actor, stubs),
        stubs.c.path.is_not(None),
        during(asked.period, stubs.c.destroyed_at),
    )
    if section := asked.section:
        in_class = stubs.c.class_number.in_(branches([section.stamp.number]))
        query = query.where(in_class | (stubs.c.folder_id == section.stamp.id))
    if run := asked.typed.get(Parameter.RUN):
        named = or_(runs.c.id == run.lower(), cast(runs.c.number, Text) == run)
        query = query.where(stubs.c.run_id.in_(select(runs.c.id).where(named)))
    last_class, last_folder = None, None
    for row in streamed(
        work, query.order_by(*in_order(stubs.c.path, stubs.c.folder_id), stubs.c.number)
    ):
        above, _, title = row.path.rpartition("/")
        fate = (
            row.way,
            as_day(work, row.destroyed_at),
            row.destroyed_by,
            row.reason,
            row.medium,
            row.location,
        )
        if above != last_class:
            yield Line((above, "class", above, *[None] * len(fate)))
        if row.kind == "folder":
            yield Line((title, "folder", row.path, *fate), depth=1)
        else:
            if (row.path, row.folder_id) != last_folder:
                yield Line((title, "folder", row.path, *[None] * len(fate)), depth=1)
            yield Line((row.title, row.kind, row.path, *fate), depth=2)
        last_class, last_folder = above, (row.path, row.folder_id)


EXPORTS = Report(
    "exports",
    RETENTION,
    "Exports",
    "The classes and folders that went into each bag, and whatever failed to.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Outcome", Form.KEYWORD),
        Column("Reason"),
        Column("Path", on_page=False),
        Column("Bag", on_page=False),
        Column("Date", Form.DAY),
        Column("By"),
    ],
    _exported,
    [*DATES, Parameter.BAG],
    {Parameter.PERIOD: "any-time"},
)
DESTRUCTIONS = Report(
    "destructions",
    RETENTION,
    "Destructions",
    "The folders, parts and records that were destroyed, under their classes. "
    "A line with no outcome only shows where the lines below it were.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Path", on_page=False),
        Column("Outcome", Form.KEYWORD),
        Column("Date", Form.DAY),
        Column("By"),
        Column("Reason"),
        *PAPER,
    ],
    _destroyed,
    [*DATES, Parameter.SECTION, Parameter.RUN],
    {Parameter.PERIOD: "any-time"},
)
