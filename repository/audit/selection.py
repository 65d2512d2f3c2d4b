"""Which events somebody asks for: by object, person, period and kind."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, CompoundSelect, false, func, select, union_all

from repository.access.control_tables import group_members
from repository.access.groups import group_numbers
from repository.access.rule import Condition, sees_folder, sees_stub
from repository.access.tables import users
from repository.access.tree import branches
from repository.audit.sight import sees_event
from repository.audit.tables import audit_events, by_action
from repository.audit.tracking import event_named
from repository.errors import Invalid, NotFound
from repository.fileplan.tables import classes, folders
from repository.protection.things import TABLES, thing_named
from repository.stubs.tables import stubs
from repository.text import name_key, one_line, utc_text
from repository.work import ActorKind, Permission, Work
from repository.work.events import REFUSALS, VIEWS

_TIME = re.compile(r"\d{4}-\d\d-\d\d(?:[T ](\d\d:\d\d)(:\d\d)?(\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?")
_event = audit_events.c


@dataclass(frozen=True, slots=True)
class Selection:
    """Each field is as it was typed. Those that are given must all hold."""

    #: The id of an item, or the id or path of a folder or class.
    about: str = ""
    user: str = ""
    group: str = ""
    since: str = ""
    until: str = ""
    actions: Sequence[str] = ()

    @property
    def filters(self) -> dict[str, str]:
        """For the trail, and so without `about`, which not every reader may see."""
        named = {name: getattr(self, name) for name in ("user", "group", "since", "until")}
        named["events"] = ", ".join(event_named(each).wording for each in self.actions)
        return {name: one_line(value)[:500] for name, value in named.items() if value}


class Topic(NamedTuple):
    kind: str
    id: str
    name: str


def period_of(
    since: str, until: str, zone: tzinfo = UTC
) -> tuple[datetime | None, datetime | None]:
    """The first moment, and the one after the last: `until` takes in all of its day or minute."""
    start, end = _moment(since, zone, is_end=False), _moment(until, zone, is_end=True)
    if start and end and end <= start:
        raise Invalid("The period ends before it starts.")
    return start, end


def _moment(typed: str, zone: tzinfo, *, is_end: bool) -> datetime | None:
    if not (text := typed.strip()):
        return None
    try:
        if not (found := _TIME.fullmatch(text)):
            raise ValueError(text)
        moment = datetime.fromisoformat(text)
        unit = ("days", "minutes", "seconds", "microseconds")[found.lastindex or 0]
        moment += timedelta(**{unit: int(is_end)})
        return moment.replace(tzinfo=moment.tzinfo or zone).astimezone(UTC)
    except (ValueError, OverflowError):
        raise Invalid(
            f"'{one_line(text)[:60]}' is not a time such as 2026-03-02 or 2026-03-02T09:15."
        ) from None


def topic_of(work: Work, typed: str) -> Topic:
    """To those who may read the whole trail, also something that has been destroyed or deleted."""
    try:
        thing = thing_named(work, one_line(typed))
        return Topic(thing.kind, thing.stamp.id, thing.label)
    except NotFound:
        if work.actor.may(Permission.READ_AUDIT):
            query = select(_event.action, _event.object_id, _event.object_name).where(
                _event.object_id == one_line(typed), sees_event(work.actor)
            )
            last = work.db.execute(query.order_by(_event.sequence.desc()).limit(1)).first()
            if last and (kind := last.action.partition(".")[0]) in TABLES:
                name = last.object_name if kind == "item" else last.object_name.rpartition("/")[2]
                return Topic(kind, last.object_id, name)
        raise


def conditions_of(work: Work, selection: Selection) -> list[Condition]:
    """With the access rule. An item's history is open to all who see it; the rest needs a right."""
    topic = topic_of(work, selection.about) if selection.about else None
    if topic is None or topic.kind != "item" or selection.group:
        work.require(Permission.READ_AUDIT)
    conditions = [_about(work, topic)] if topic else []
    if not work.actor.may(Permission.READ_AUDIT):
        conditions.append(_event.action.not_in(VIEWS | REFUSALS))
    if selection.actions:
        action = _event.action if topic else by_action
        conditions.append(action.in_([event_named(each).value for each in selection.actions]))
    # With a topic, the planner must start from that and not from a person's many events.
    actor = _event.actor.concat("") if topic else _event.actor
    if name := one_line(selection.user):
        spelt = work.db.scalar(select(users.c.name).filter_by(name_key=name_key(name)))
        conditions.append(actor.in_({name, spelt or name}))
    if selection.group:
        inside = group_members.c.group_number.in_(group_numbers(work, [selection.group]))
        members = work.db.scalars(select(users.c.name).join(group_members).where(inside)).all()
        conditions += [actor.in_(members), _event.actor_kind == ActorKind.USER.value]
    ends = period_of(selection.since, selection.until, work.actor.zone)
    period = _during(work, *ends, narrow=topic is None)
    return [*conditions, *period, sees_event(work.actor)]


def _about(work: Work, topic: Topic) -> Condition:
    """A folder takes in its parts and all that has ever been in it, and a class its folders."""
    if topic.kind == "item":
        return _event.object_id == topic.id
    holders: CompoundSelect[Any] | list[str] = [topic.id]
    inner, filing = audit_events.alias().c, audit_events.alias().c
    found = []
    if topic.kind == "class":
        below = branches(select(classes.c.number).filter_by(id=topic.id))
        holders = union_all(
            *(
                select(table.c.id).where(table.c.class_number.in_(below), sees(work.actor, table))
                for table, sees in ((folders, sees_folder), (stubs, sees_stub))
            )
        )
        within = select(classes.c.id).where(classes.c.number.in_(below))
        found += [inner.object_id.in_(within), inner.object_id == topic.id]
    filed = select(filing.object_id).where(
        filing.folder_id.in_(holders), filing.action.startswith("item.")
    )
    found += [inner.object_id.in_(holders), inner.folder_id.in_(holders)]
    found.append(inner.object_id.in_(filed))
    return _event.sequence.in_(union_all(*(select(inner.sequence).where(each) for each in found)))


def _during(
    work: Work, start: datetime | None, end: datetime | None, *, narrow: bool
) -> list[Condition]:
    """A clock can be set back, so the sequences only narrow the search and the times decide."""

    def bounds(at: ColumnElement[str]) -> list[Condition]:
        return [
            *([at >= utc_text(start)] if start else []),
            *([at < utc_text(end)] if end else []),
        ]

    # As an expression, or the planner would take the events by time and have to sort them all.
    exact = bounds(_event.at.concat(""))
    if not (exact and narrow):
        return exact
    ends = select(func.min(_event.sequence + 0), func.max(_event.sequence + 0))
    first, last = work.db.execute(ends.where(*bounds(_event.at))).one()
    return [false()] if first is None else [_event.sequence.between(first, last), *exact]
