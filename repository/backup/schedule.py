"""When backups are due, and how they went. All of it is kept in the trail."""

import json
from collections.abc import Collection
from dataclasses import asdict, dataclass, replace
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import select

from repository.audit.tables import audit_events, by_action
from repository.backup.layout import Element
from repository.errors import Invalid
from repository.work import ActorKind, Event, Permission, Work

_RETRY_AFTER = timedelta(minutes=30)
_LONGEST_HOURS, _MOST_KEPT = 24 * 366, 10_000
_event = audit_events.c


@dataclass(frozen=True, slots=True)
class Schedule:
    #: With 0, only when somebody asks.
    every_hours: int = 24
    keep: int = 7
    without: tuple[Element, ...] = ()


@dataclass(frozen=True, slots=True)
class Happening:
    sequence: int
    at: datetime
    by: str
    event: Event
    details: dict[str, Any]


def _latest(work: Work, *kinds: Event, limit: int = 1, own: bool = False) -> list[Happening]:
    """Newest first. With `own`, only what the service did."""
    query = select(audit_events).where(by_action.in_([each.value for each in kinds]))
    if own:
        query = query.where(_event.actor_kind == ActorKind.SERVICE.value)
    return [
        Happening(
            row.sequence,
            datetime.fromisoformat(row.at),
            row.actor,
            Event(row.action),
            json.loads(row.details),
        )
        for row in work.db.execute(query.order_by(_event.sequence.desc()).limit(limit))
    ]


def get_schedule(work: Work) -> Schedule:
    work.require(Permission.BACK_UP)
    for each in _latest(work, Event.BACKUP_SCHEDULED):
        after = each.details["after"]
        return Schedule(after["every_hours"], after["keep"], tuple(map(Element, after["without"])))
    return Schedule()


def set_schedule(
    work: Work,
    every_hours: int | None = None,
    keep: int | None = None,
    without: Collection[Element] | None = None,
) -> Schedule:
    """None leaves a thing as it is."""
    before = after = get_schedule(work)
    if every_hours is not None:
        if not 0 <= every_hours <= _LONGEST_HOURS:
            raise Invalid(
                f"The hours between backups must be from 0 to {_LONGEST_HOURS:,}.",
                field="every_hours",
            )
        after = replace(after, every_hours=every_hours)
    if keep is not None:
        if not 1 <= keep <= _MOST_KEPT:
            raise Invalid(
                f"The number of backups to keep must be from 1 to {_MOST_KEPT:,}.", field="keep"
            )
        after = replace(after, keep=keep)
    if without is not None:
        after = replace(after, without=tuple(sorted(set(without))))
    if after != before:
        work.record(Event.BACKUP_SCHEDULED, before=asdict(before), after=asdict(after))
    return after


def ask_for_backup(work: Work) -> None:
    """The service takes it within moments."""
    work.require(Permission.BACK_UP)
    work.record(Event.BACKUP_ASKED)


def last_scheduled(work: Work) -> Happening | None:
    """How the service's latest backup ended."""
    work.require(Permission.BACK_UP)
    return next(iter(_latest(work, Event.BACKUP_FINISHED, Event.BACKUP_FAILED, own=True)), None)


def next_due(work: Work) -> datetime | None:
    """A backup that an operator takes by hand, perhaps to another place, does not put it off."""
    hours, last = get_schedule(work).every_hours, last_scheduled(work)
    fresh_starts = (Event.REPOSITORY_RESTORED, Event.JOURNAL_BEGUN) if hours else ()
    for cause in _latest(work, Event.BACKUP_ASKED, *fresh_starts):
        if last is None or cause.sequence > last.sequence:
            return min(cause.at, work.now)
    if not hours:
        return None
    if last is None or last.at > work.now:
        return work.now
    return last.at + (_RETRY_AFTER if last.event is Event.BACKUP_FAILED else timedelta(hours=hours))


def last_good(work: Work) -> Happening | None:
    """The latest backup that was finished, whoever took it."""
    work.require(Permission.BACK_UP)
    return next(iter(_latest(work, Event.BACKUP_FINISHED)), None)


def recent_backups(work: Work) -> list[Happening]:
    work.require(Permission.BACK_UP)
    return _latest(work, Event.BACKUP_FINISHED, Event.BACKUP_FAILED, limit=20)


def journal_begun(work: Work) -> Happening | None:
    work.require(Permission.BACK_UP)
    return next(iter(_latest(work, Event.JOURNAL_BEGUN)), None)


def recent_restores(work: Work) -> list[Happening]:
    work.require(Permission.BACK_UP)
    return _latest(work, Event.REPOSITORY_RESTORED, limit=20)
