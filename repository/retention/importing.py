"""Taking in a set of schedules, all of them or none."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from repository.errors import Conflict, Invalid, NotFound
from repository.retention.external import define_event, find_event
from repository.retention.model import Terms
from repository.retention.schedules import (
    amend_schedule,
    checked_terms,
    define_schedule,
    find_schedule,
)
from repository.work import Event, Permission, Work


@dataclass(frozen=True, slots=True)
class Imported:
    """Schedules by their codes, and the external events that had to be defined for them."""

    added: list[str] = field(default_factory=list)
    amended: list[str] = field(default_factory=list)
    unchanged: list[str] = field(default_factory=list)
    events: list[str] = field(default_factory=list)

    @property
    def words(self) -> str:
        counts = f"Added: {len(self.added):,}. Amended: {len(self.amended):,}."
        events = f" New external events: {', '.join(self.events)}." if self.events else ""
        return f"{counts} Unchanged: {len(self.unchanged):,}.{events}"


def import_schedules(work: Work, rows: Mapping[int, Terms], reason: str = "") -> Imported:
    """`rows` is by row number. Only with a `reason` is a schedule that exists changed."""
    work.require(Permission.DEFINE_SCHEDULES)
    outcome, faults = Imported(), []
    for row, terms in rows.items():
        try:
            _take(work, terms, reason, outcome)
        except (Invalid, Conflict, NotFound) as error:
            faults.append(f"Row {row}: {error}")
    if faults:
        raise Invalid(f"{' '.join(faults[:10])} Nothing was imported.")
    work.record(Event.SCHEDULE_IMPORTED, added=len(outcome.added), amended=len(outcome.amended))
    return outcome


def _take(work: Work, terms: Terms, reason: str, outcome: Imported) -> None:
    if terms.event and not find_event(work, terms.event):
        outcome.events.append(define_event(work, terms.event).name)
    found = find_schedule(work, terms.code)
    if found is None:
        outcome.added.append(define_schedule(work, terms, reason).code)
    elif checked_terms(work, replace(terms, code=found.code)) == found.terms:
        outcome.unchanged.append(found.code)
    elif reason.strip():
        outcome.amended.append(amend_schedule(work, terms, reason).code)
    else:
        raise Conflict(f"Schedule {found.code} exists with other terms. Give a reason to amend it.")
