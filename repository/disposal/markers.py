"""The physical records that a run leaves for people to deal with: those of its markers."""

from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import func, or_, select

from repository.access.rule import sees_item
from repository.disposal.model import Outcome, Run
from repository.disposal.tables import entries
from repository.erasure.places import inside
from repository.fileplan.tables import folders, parts
from repository.records.items import IS_MARKER, items_where
from repository.records.tables import items, placements
from repository.retention.model import Action
from repository.retention.targets import Target
from repository.stubs.stub import StubKind, Way, list_stubs
from repository.work import Work

MARKERS = "markers"


@dataclass(frozen=True, slots=True)
class PhysicalRecord:
    #: Its marker's id and number.
    id: str
    number: int
    title: str
    location: str
    #: What is to be done with it: it is destroyed or transferred.
    action: Action
    #: Until its marker has gone, the run can still leave it out.
    marker_is_gone: bool


def physical_records_of(work: Work, run: Run) -> list[PhysicalRecord]:
    """By location. A marker that stays in another folder keeps its record, so is not listed."""
    found = {each.id: each for each in (*_waiting(work, run), *_gone(work, run))}
    return sorted(found.values(), key=lambda each: (each.location.casefold(), each.number))


def _gone(work: Work, run: Run) -> Iterator[PhysicalRecord]:
    for stub in list_stubs(work, run_id=run.stamp.id, kind=StubKind.MARKER):
        action = Action.TRANSFER if stub.way is Way.TRANSFERRED else Action.DESTROY
        yield PhysicalRecord(stub.id, stub.number, stub.title, stub.location or "", action, True)


def _waiting(work: Work, run: Run) -> Iterator[PhysicalRecord]:
    """A transfer comes last, and so decides for a marker that is due in both ways."""
    if run.state.is_over:
        return
    waiting = select(entries.c.subject_id).filter_by(
        run_number=run.stamp.number, outcome=Outcome.WAITING.value
    )
    going = waiting.where(entries.c.action.in_([Action.DESTROY.value, Action.TRANSFER.value]))
    placed = (
        select(placements.c.number)
        .join(folders, folders.c.number == placements.c.folder_number)
        .join(parts, parts.c.number == placements.c.part_number)
        .where(placements.c.item_number == items.c.number)
    )
    stays = placed.where(folders.c.id.not_in(going), parts.c.id.not_in(going)).exists()
    for action in (Action.DESTROY, Action.TRANSFER):
        these = waiting.filter_by(action=action.value)
        leaves = placed.where(or_(folders.c.id.in_(these), parts.c.id.in_(these))).exists()
        for each in items_where(work, IS_MARKER, leaves, ~stays):
            stamp = each.stamp
            yield PhysicalRecord(stamp.id, stamp.number, each.title, each.location, action, False)


def about_markers(work: Work, target: Target, action: Action) -> dict[str, str]:
    """The caution for a folder or part that holds markers."""
    if target.folder is None:
        return {}
    among = inside(target.folder, target.part)
    seen = (IS_MARKER, items.c.number.in_(among), sees_item(work.actor, items))
    if not (count := work.db.scalar(select(func.count()).select_from(items).where(*seen))):
        return {}
    some = "1 marker" if count == 1 else f"{count:,} markers"
    task = {
        Action.EXPORT: "The bag describes physical records, but has no copy of them.",
        Action.TRANSFER: "Somebody must hand over the physical records that this run lists.",
        Action.DESTROY: "Somebody must destroy the physical records that this run lists.",
    }[action]
    return {MARKERS: f"It holds {some}. {task}"}
