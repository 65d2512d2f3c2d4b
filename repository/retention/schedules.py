"""The rule base: defining schedules, and amending them with a history."""

import re
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from itertools import pairwise

from sqlalchemy import delete, func, insert, select, update

from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.tables import classes
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Kind as FieldKind
from repository.metadata.model import Level
from repository.retention.external import get_event
from repository.retention.model import Kind, Schedule, Terms, Trigger
from repository.retention.periods import checked_months
from repository.retention.rulebook import Rulebook
from repository.retention.tables import allocations, schedule_revisions, schedules, stages_done
from repository.retention.wording import trigger_words
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work

MOST_STAGES = 10
_CODE = re.compile(r"\w[\w .:-]*")
# A record can be in several folders and outlive them, so their dates cannot start its period.
_FOR_RECORDS = (
    Trigger.DECLARED,
    Trigger.LAST_RETRIEVAL,
    Trigger.LAST_REVIEW,
    Trigger.EVENT,
    Trigger.FIELD,
)


@dataclass(frozen=True, slots=True)
class Revision:
    revision: int
    terms: Terms
    made_at: datetime
    made_by: str
    reason: str | None


def list_schedules(work: Work) -> list[Schedule]:
    """In the order of their codes. Anyone may read them."""
    return list(Rulebook(work).schedules.values())


def find_schedule(work: Work, code: str) -> Schedule | None:
    """By its code in any letter case, or by its id."""
    key = name_key(code)
    query = select(schedules).where((schedules.c.code_key == key) | (schedules.c.id == key))
    row = work.db.execute(query).first()
    return Schedule(Stamp.of(row), Terms.of(row.terms)) if row else None


def get_schedule(work: Work, code: str) -> Schedule:
    if found := find_schedule(work, code):
        return found
    raise NotFound(f"There is no schedule '{one_line(code)[:60]}'.")


def _optional(text: str, what: str) -> str:
    return checked_name(text, what, 2000) if text.strip() else ""


def checked_terms(work: Work, terms: Terms) -> Terms:
    code, stages = checked_name(terms.code, "A schedule's code", 40, field="code"), terms.stages
    if not _CODE.fullmatch(code):
        raise Invalid(
            "A schedule's code can have letters, digits, spaces and . : _ - only.", field="code"
        )
    if not 0 < len(stages) <= MOST_STAGES:
        raise Invalid(f"A schedule needs between 1 and {MOST_STAGES} stages.")
    for stage in stages:
        checked_months(stage.months)
    for first, second in pairwise(stages):
        if first.action.is_final:
            raise Invalid(f"No stage can follow {first.action}, which leaves nothing.")
        if second.months < first.months:
            raise Invalid("Each period counts from the trigger, so none is shorter than the last.")
    if len(set(stages)) < len(stages):
        raise Invalid("Two stages are the same.")
    for trigger, given in ((Trigger.EVENT, terms.event), (Trigger.FIELD, terms.field)):
        if terms.trigger is trigger and not given.strip():
            raise Invalid(f"Say which {trigger} starts the period.")
        if terms.trigger is not trigger and given.strip():
            raise Invalid(f"The {trigger} would be ignored, as the trigger is {terms.trigger}.")
    return replace(
        terms,
        code=code,
        name=checked_name(terms.name, "A schedule's name", field="name"),
        event=get_event(work, terms.event).name if terms.trigger is Trigger.EVENT else "",
        field=_date_field(work, terms.field) if terms.trigger is Trigger.FIELD else "",
        description=_optional(terms.description, "A description"),
        authority=_optional(terms.authority, "The authority"),
    )


def _date_field(work: Work, typed: str) -> str:
    field = Catalogue(work).field(typed)
    if field.kind is not FieldKind.DATE:
        raise Invalid(f"The field '{field.name}' does not hold dates.")
    return field.key


def fits(catalogue: Catalogue, terms: Terms, kind: Kind) -> bool:
    """Whether the trigger could ever fire for that kind of subject."""
    if terms.trigger is Trigger.FIELD:
        level = Level.ITEM if kind.is_of_records else Level.FOLDER
        levels = catalogue.field(terms.field).levels
        return level in levels or (kind is Kind.PART and Level.PART in levels)
    if kind.is_of_records:
        return terms.trigger in _FOR_RECORDS
    return terms.trigger is not Trigger.DECLARED


def require_fit(work: Work, terms: Terms, kind: Kind) -> None:
    if not fits(catalogue := Catalogue(work), terms, kind):
        what = "single records" if kind.is_of_records else "folders"
        raise Conflict(
            f"Schedule {terms.code} cannot govern {what}, "
            f"since it counts from {trigger_words(catalogue, terms)}."
        )


def define_schedule(work: Work, terms: Terms, reason: str = "") -> Schedule:
    work.require(Permission.DEFINE_SCHEDULES)
    terms = checked_terms(work, terms)
    if taken := find_schedule(work, terms.code):
        raise Conflict(f"There is a schedule {taken.label} already.")
    schedule = Schedule(work.new_stamp(), terms)
    row = schedule.stamp.columns() | {"code_key": name_key(terms.code), "terms": asdict(terms)}
    work.db.execute(insert(schedules), row)
    _add_revision(work, schedule, _optional(reason, "A reason") or None)
    work.record(Event.SCHEDULE_DEFINED, schedule, **asdict(terms))
    return schedule


def amend_schedule(work: Work, terms: Terms, reason: str) -> Schedule:
    """Replace the terms of the schedule with that code. All that it governs follows at once."""
    work.require(Permission.DEFINE_SCHEDULES)
    schedule = get_schedule(work, terms.code)
    terms = checked_terms(work, replace(terms, code=schedule.code))
    if terms == schedule.terms:
        return schedule
    reason = checked_name(reason, "The reason for the change", 2000, field="reason")
    for kind in _kinds_using(work, schedule):
        require_fit(work, terms, kind)
    this = update(schedules).filter_by(number=schedule.stamp.number)
    work.db.execute(this.values(terms=asdict(terms), **work.modified()))
    amended = get_schedule(work, schedule.code)
    _add_revision(work, amended, reason)
    old, new = asdict(schedule.terms), asdict(terms)
    before, after = ({k: side[k] for k in new if old[k] != new[k]} for side in (old, new))
    work.record(Event.SCHEDULE_AMENDED, amended, before=before, after=after, reason=reason)
    return amended


def delete_schedule(work: Work, code: str) -> None:
    """Only one that nothing has, and under which nothing that remains was dealt with."""
    work.require(Permission.DEFINE_SCHEDULES)
    schedule = get_schedule(work, code)
    mine = {"schedule_number": schedule.stamp.number}
    acted_on = work.db.scalar(select(select(stages_done).filter_by(**mine).exists()))
    if acted_on or _kinds_using(work, schedule):
        raise Conflict(f"Schedule {schedule.label} is in use, so it cannot be deleted.")
    for table in (allocations, schedule_revisions):
        work.db.execute(delete(table).filter_by(**mine))
    work.db.execute(delete(schedules).filter_by(number=schedule.stamp.number))
    work.record(Event.SCHEDULE_DELETED, schedule)


def _kinds_using(work: Work, schedule: Schedule) -> list[Kind]:
    """A deleted class leaves its row behind, since the file plan knows nothing of schedules."""
    column = allocations.c
    lives = (column.kind != Kind.CLASS) | column.subject_number.in_(select(classes.c.number))
    query = select(column.kind).where(column.schedule_number == schedule.stamp.number, lives)
    return list(map(Kind, work.db.scalars(query.distinct())))


def _add_revision(work: Work, schedule: Schedule, reason: str | None) -> None:
    mine = {"schedule_number": schedule.stamp.number}
    count = work.db.scalar(select(func.count()).select_from(schedule_revisions).filter_by(**mine))
    made = {"made_at": work.now, "made_by": work.actor.name, "reason": reason}
    row = {"revision": (count or 0) + 1, "terms": asdict(schedule.terms), **mine, **made}
    work.db.execute(insert(schedule_revisions), row)


def revisions_of(work: Work, schedule: Schedule) -> list[Revision]:
    """Oldest first."""
    query = select(schedule_revisions).filter_by(schedule_number=schedule.stamp.number)
    return [
        Revision(row.revision, Terms.of(row.terms), row.made_at, row.made_by, row.reason)
        for row in work.db.execute(query.order_by("revision"))
    ]
