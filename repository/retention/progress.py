"""Recording what has been done: stages that were carried out, and reviews."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import delete, insert, select

from repository.errors import Conflict, Invalid
from repository.retention import tables
from repository.retention.allocation import allocate, record_on
from repository.retention.model import Action, How, Kind
from repository.retention.outlook import Outlook, outlook_of
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.schedules import get_schedule
from repository.retention.targets import SCHEDULING, Target, require_on
from repository.storage.schema import in_groups
from repository.text import checked_name
from repository.work import Event, Permission, Work

_EVENTS = {
    Kind.CLASS: Event.CLASS_REVIEWED,
    Kind.FOLDER: Event.FOLDER_REVIEWED,
    Kind.PART: Event.FOLDER_REVIEWED,
    Kind.RECORD: Event.ITEM_REVIEWED,
}


@dataclass(frozen=True, slots=True)
class Review:
    #: The code of the schedule that it left in force.
    schedule: str
    reviewed_at: datetime
    reviewed_by: str
    reason: str


def record_stage(work: Work, outlook: Outlook, *, as_of: datetime | None = None) -> None:
    """Note that the outlook's step was carried out, so that the next stage comes into force.

    Give `as_of` if the contents were read earlier: a record added since then makes the stage due
    again. The caller records the event.
    """
    require_on(work, Permission.DISPOSE, outlook.target)
    if outlook.action is Action.REVIEW:
        raise Conflict("A review needs a reason and an outcome.")
    if not outlook.is_due or outlook.is_held:
        raise Conflict(outlook.sentence)
    _note_done(work, outlook, min(as_of or work.now, work.now))


def _note_done(work: Work, outlook: Outlook, at: datetime) -> None:
    if outlook.step and outlook.schedule:
        row = {
            "subject_number": outlook.target.number,
            "schedule_number": outlook.schedule.stamp.number,
            "action": outlook.step.action.value,
            "months": outlook.step.stage.months,
            "done_at": at,
        }
        work.db.execute(insert(tables.stages_done), row)


def record_review(work: Work, target: Target, reason: str, code: str | None = None) -> Review:
    """The outcome is the schedule that applies from now on: another, or with None the same.

    A review destroys nothing. A schedule that destroys at once only makes the target due.
    """
    if target.kind not in _EVENTS:
        raise Invalid("A record type is not reviewed. Give it another schedule instead.")
    require_on(work, SCHEDULING[target.kind], target)
    reason = checked_name(reason, "The reason for the outcome", 2000, field="finding")
    before = code_of(Rulebook(work).chain(target))
    after = before if code is None else get_schedule(work, code).code
    if after is None:
        raise Invalid(f"{target.label} has no schedule. Choose one as the review's outcome.")
    outlook = None if target.kind is Kind.CLASS else outlook_of(work, target)
    if outlook and outlook.is_held:
        raise Conflict(f"{target.label} is on hold, so it cannot be reviewed.")
    answers = outlook is not None and outlook.is_due and outlook.action is Action.REVIEW
    if answers and outlook:
        _note_done(work, outlook, work.now)
    if after != before:
        allocate(work, target, after, reason, how=How.REVIEW)
    review = Review(after, work.now, work.actor.name, reason)
    insert_review(work, target, review)
    if answers:
        _require_settled(outlook_of(work, target), is_same=after == before)
    record_on(work, _EVENTS[target.kind], target, reason=reason, schedule=after, previous=before)
    return review


def _require_settled(outlook: Outlook, *, is_same: bool) -> None:
    """Otherwise it would drop out of every list, and nobody would look at it again."""
    by_parts = outlook.schedule and outlook.schedule.terms.trigger.is_of_parts
    if outlook.step is None and (is_same or not by_parts):
        raise Conflict(
            "That schedule has no stage left after this review. "
            "Choose another, to say what happens next."
        )


def insert_review(work: Work, target: Target, review: Review) -> None:
    row = {name: getattr(review, name) for name in Review.__slots__}
    work.db.execute(insert(tables.reviews), row | {"subject_number": target.number})


def reviews_of(work: Work, target: Target) -> list[Review]:
    """Oldest first."""
    query = select(tables.reviews).filter_by(subject_number=target.number).order_by("sequence")
    return [
        Review(row.schedule, row.reviewed_at, row.reviewed_by, row.reason)
        for row in work.db.execute(query)
    ]


def forget(work: Work, numbers: Iterable[int]) -> None:
    """For folders, parts and items that are being erased."""
    columns = (
        tables.allocations.c.subject_number,
        tables.allocation_history.c.subject_number,
        tables.stages_done.c.subject_number,
        tables.reviews.c.subject_number,
        tables.activity.c.subject_number,
        tables.notices.c.folder_number,
    )
    for group in in_groups(numbers):
        for column in columns:
            work.db.execute(delete(column.table).where(column.in_(group)))
