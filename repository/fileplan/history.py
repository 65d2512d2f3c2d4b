"""Where a class or folder used to be."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, select

from repository.fileplan.classes import classes_where
from repository.fileplan.folder import Folder
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, deleted_classes, plan_moves
from repository.storage.schema import in_groups
from repository.work import Work


@dataclass(frozen=True, slots=True)
class Move:
    moved_at: datetime
    moved_by: str
    #: It did not move by itself: a class above it did.
    with_class: bool
    #: These three are withheld unless the actor may see every class on the former path.
    from_path: str | None = None
    from_reference: str | None = None
    reason: str | None = None


def note_moves(
    work: Work,
    moving: Iterable[tuple[PlanClass | Folder, list[int]]],
    reason: str | None,
    *,
    with_class: bool = False,
) -> None:
    """Each comes as it was before the move, with the numbers of the classes on its path."""
    same = {"moved_at": work.now, "moved_by": work.actor.name, "with_class": with_class}
    for group in in_groups(moving, 5000):
        rows = [
            {
                "subject_number": each.stamp.number,
                "from_classes": above,
                "from_path": each.path,
                "from_reference": each.reference,
                "reason": reason,
                **same,
            }
            for each, above in group
        ]
        work.db.execute(insert(plan_moves), rows)


def moves_of(work: Work, subject: PlanClass | Folder) -> list[Move]:
    """Oldest first."""
    query = select(plan_moves).filter_by(subject_number=subject.stamp.number).order_by("sequence")
    rows = work.db.execute(query).all()
    known = _known(work, {number for row in rows for number in row.from_classes or ()})
    return [
        Move(
            row.moved_at,
            row.moved_by,
            row.with_class,
            row.from_path,
            row.from_reference,
            row.reason,
        )
        if known.issuperset(row.from_classes or ())
        else Move(row.moved_at, row.moved_by, row.with_class)
        for row in rows
    ]


def _known(work: Work, numbers: set[int]) -> set[int]:
    actor, gone = work.actor, deleted_classes.c
    if actor.sees_everything or not numbers:
        return numbers
    known = {each.stamp.number for each in classes_where(work, classes.c.number.in_(numbers))}
    if actor.confined_to is None:
        open_to_them = ~gone.had_lists & gone.marking.in_(sorted(actor.markings))
        known.update(
            work.db.scalars(select(gone.number).where(gone.number.in_(numbers), open_to_them))
        )
    return known
