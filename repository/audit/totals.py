"""How often each statistic event has happened. Only what the reader may see is counted."""

from collections import Counter
from enum import StrEnum
from typing import NamedTuple

from sqlalchemy import func, select

from repository.audit.selection import Selection, conditions_of
from repository.audit.tables import audit_events, by_action
from repository.storage.spans import day_of_span, span_of
from repository.work import Event, Permission, Work
from repository.work.events import Use


class Step(StrEnum):
    DAY = "day"
    MONTH = "month"
    YEAR = "year"


_LENGTHS = {Step.DAY: 10, Step.MONTH: 7, Step.YEAR: 4}


class Total(NamedTuple):
    #: In the actor's zone: 2026-03-02, 2026-03 or 2026.
    period: str
    action: Event
    number: int


def totals_of(work: Work, selection: Selection, step: Step) -> list[Total]:
    """In the order of time. A period in which an event did not happen has no total for it."""
    work.require(Permission.READ_AUDIT)
    event = audit_events.c
    span = span_of(event.at, work.actor.zone)
    action = event.action if selection.about or selection.user or selection.group else by_action
    query = select(span, event.action, func.count()).where(
        action.in_([each.value for each in Event.used_for(Use.STATISTIC)]),
        *conditions_of(work, selection),
    )
    sums: Counter[tuple[str, str]] = Counter()
    for when, name, number in work.db.execute(query.group_by(span, event.action)):
        sums[day_of_span(when, work.actor.zone).isoformat()[: _LENGTHS[step]], name] += number
    return sorted(Total(period, Event(name), number) for (period, name), number in sums.items())
