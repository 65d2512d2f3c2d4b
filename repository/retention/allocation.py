"""Giving schedules to classes, folders, parts, record types and single records."""

from collections.abc import Iterable
from contextlib import nullcontext
from typing import Any

from sqlalchemy import delete, insert, select

from repository.access.tree import branches
from repository.errors import Conflict
from repository.fileplan.classes import classes_where
from repository.fileplan.folders import folders_where
from repository.fileplan.tables import classes, folders
from repository.retention.history import note_changes, noting_heirs
from repository.retention.model import How, Kind, Schedule
from repository.retention.rulebook import Allocation, Rulebook, code_of
from repository.retention.schedules import get_schedule, require_fit
from repository.retention.tables import allocations
from repository.retention.targets import (
    SCHEDULING,
    Target,
    class_target,
    folder_target,
    require_on,
)
from repository.storage.schema import in_groups
from repository.text import checked_name
from repository.work import Event, Work

_EVENTS = {
    Kind.CLASS: Event.CLASS_SCHEDULED,
    Kind.FOLDER: Event.FOLDER_SCHEDULED,
    Kind.PART: Event.FOLDER_SCHEDULED,
    Kind.RECORD: Event.ITEM_SCHEDULED,
    Kind.RECORD_TYPE: Event.RECORD_TYPE_SCHEDULED,
}


def allocate(
    work: Work, target: Target, code: str | None, reason: str = "", *, how: How = How.GIVEN
) -> None:
    """Give the target a schedule of its own, or with None let it inherit again.

    All that inherits from it follows. Once a record type has been through here, even with None,
    its records can be given schedules one by one.
    """
    require_on(work, SCHEDULING[target.kind], target)
    schedule = None if code is None else get_schedule(work, code)
    why = checked_name(reason, "A reason", 2000, field="reason") if reason.strip() else None
    book = Rulebook(work)
    if schedule:
        require_fit(work, schedule.terms, target.kind)
        if target.kind is Kind.RECORD and not takes_schedule(book, target):
            raise Conflict(
                f"'{target.label}' follows its folders: "
                "its record type does not allow schedules for single records."
            )
    row = work.db.execute(select(allocations).filter_by(subject_number=target.number)).first()
    stays = schedule is not None or target.kind is Kind.RECORD_TYPE
    if (row and (row.schedule_number, row.how)) == ((_number(schedule), how) if stays else None):
        return
    before, is_class = code_of(book.chain(target)), target.kind is Kind.CLASS
    with noting_heirs(work, target.number, How.INHERITED, why) if is_class else nullcontext():
        drop_own(work, [target.number])
        if stays:
            set_own(work, [target], schedule, how)
    after = code_of(Rulebook(work).chain(target))
    note_changes(work, [(target.number, (before, after))], how if stays else How.INHERITED, why)
    record_change(work, target, before, after, inherited=not stays, reason=why)


def withdraw(work: Work, target: Target, reason: str = "") -> None:
    """Take away the target's own schedule. A record type then allows no more to be given."""
    had_one = bool(Rulebook(work).chain(target))
    if target.kind is not Kind.RECORD_TYPE or had_one:
        allocate(work, target, None, reason)
    require_on(work, SCHEDULING[target.kind], target)
    if target.kind is Kind.RECORD_TYPE and allows_schedules(work, target):
        drop_own(work, [target.number])
        record_change(work, target, None, None, single_records=False)


def allows_schedules(work: Work, record_type: Target) -> bool:
    query = select(allocations.c.kind).filter_by(subject_number=record_type.number)
    return work.db.scalar(query) is not None


def takes_schedule(book: Rulebook, record: Target) -> bool:
    return book.types_of([record.number]).get(record.number) in book.types


def _number(schedule: Schedule | None) -> int | None:
    return schedule.stamp.number if schedule else None


def set_own(work: Work, targets: Iterable[Target], schedule: Schedule | None, how: How) -> None:
    same = {"schedule_number": _number(schedule), "how": how.value}
    rows = [{"subject_number": each.number, "kind": each.kind.value, **same} for each in targets]
    work.db.execute(insert(allocations), rows)


def drop_own(work: Work, numbers: Iterable[int]) -> None:
    for group in in_groups(numbers):
        work.db.execute(delete(allocations).where(allocations.c.subject_number.in_(group)))


def record_change(
    work: Work, target: Target, before: str | None, after: str | None, **details: Any
) -> None:
    shift = {"before": {"schedule": before}, "after": {"schedule": after}}
    record_on(work, _EVENTS[target.kind], target, **shift, **details)


def record_on(work: Work, event: Event, target: Target, **details: Any) -> None:
    """What happens to a part is told of its folder."""
    if target.part:
        details["part"] = target.part.ordinal
    work.record(event, target.folder or target, **details)


def exceptions_under(work: Work, top: Target, limit: int = 200) -> list[tuple[Target, Allocation]]:
    """The classes and folders below a class that have their own schedules, so do not follow it."""
    below, own = branches([top.number]), select(allocations.c.subject_number)
    lower = classes.c.number.in_(below), classes.c.number != top.number, classes.c.number.in_(own)
    found = list(map(class_target, classes_where(work, *lower, limit=limit)))
    inside = folders.c.class_number.in_(below), folders.c.number.in_(own)
    found += map(folder_target, folders_where(work, *inside, limit=limit - len(found)))
    chains = Rulebook(work).chains(found)
    return [(each, chains[each.number][0]) for each in found]
