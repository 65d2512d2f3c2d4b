"""The schedules that a subject has had, by inheritance too."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, literal, select

from repository.access.tree import branches
from repository.fileplan.tables import folders
from repository.retention.model import How, Kind
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.tables import allocation_history, allocations
from repository.retention.targets import Target
from repository.storage.schema import in_groups
from repository.work import Work

#: The codes of the schedule before a change and after it.
Shift = tuple[str | None, str | None]


@dataclass(frozen=True, slots=True)
class Change:
    #: The code of the schedule that it has had since, if any.
    schedule: str | None
    how: How
    made_at: datetime
    made_by: str
    reason: str | None = None


def history_of(work: Work, target: Target) -> list[Change]:
    """Oldest first. What it inherited on creation has no row, but shows in the first change."""
    query = select(allocation_history).filter_by(subject_number=target.number).order_by("sequence")
    rows = work.db.execute(query).all()
    first = rows[0].before if rows else code_of(Rulebook(work).chain(target))
    changes = [Change(r.after, How(r.how), r.made_at, r.made_by, r.reason) for r in rows]
    if first is None or target.kind in (Kind.PART, Kind.RECORD):
        return changes
    return [
        Change(first, How.INHERITED, target.stamp.created_at, target.stamp.created_by),
        *changes,
    ]


def _row(work: Work, shift: Shift, how: How, reason: str | None) -> dict[str, object]:
    made = {"made_at": work.now, "made_by": work.actor.name, "reason": reason}
    return {"before": shift[0], "after": shift[1], "how": how.value, **made}


def note_changes(
    work: Work, shifts: Iterable[tuple[int, Shift]], how: How, reason: str | None = None
) -> None:
    for group in in_groups(shifts):
        rows = [_row(work, shift, how, reason) | {"subject_number": n} for n, shift in group]
        work.db.execute(insert(allocation_history), rows)


@contextmanager
def noting_heirs(work: Work, top: int, how: How, reason: str | None = None) -> Iterator[None]:
    """Note what the block does to the classes and folders that inherit through class `top`."""
    below = work.db.scalars(branches([top])).all()
    before = Rulebook(work).of_classes(below)
    yield
    after = Rulebook(work).of_classes(below)
    shifted: dict[Shift, list[int]] = defaultdict(list)
    for number in below:
        if (old := code_of(before[number])) != (new := code_of(after[number])):
            shifted[old, new].append(number)
    has_own = select(allocations).where(allocations.c.subject_number == folders.c.number).exists()
    for shift, numbers in shifted.items():
        note_changes(work, ((n, shift) for n in numbers if n != top), how, reason)
        row = _row(work, shift, how, reason)
        same = [literal(value, allocation_history.c[name].type) for name, value in row.items()]
        for group in in_groups(numbers):
            heirs = select(folders.c.number, *same).where(
                folders.c.class_number.in_(group), ~has_own
            )
            work.db.execute(insert(allocation_history).from_select(["subject_number", *row], heirs))
