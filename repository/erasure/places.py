"""Emptying a folder or a part, a batch at a time, and then erasing it.

Callers check the actor's right, and call `scrub` once they have committed.
"""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import CompoundSelect, Select, delete, exists, insert, select

from repository.access import inheritance
from repository.access.rule import sees_item
from repository.erasure import leftovers
from repository.erasure.clearing import OF_FOLDERS, OF_PARTS, clear
from repository.erasure.grounds import Grounds, stub_row
from repository.erasure.items import BATCH, erase_items, require_none_held
from repository.erasure.paper import stub_columns
from repository.erasure.scrubbing import ask_for_scrub
from repository.errors import Conflict
from repository.fileplan.folder import Folder
from repository.fileplan.parts import Part, add_part, newest_part, parts_of, shut
from repository.holds.held import item_is_held, require_unheld
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.placements import placements_of
from repository.records.tables import folder_documents, items, placements
from repository.sources.directions import Directions
from repository.sources.tables import sources
from repository.stubs.stub import StubKind
from repository.stubs.tables import stubs
from repository.work import Event, Work

_HIDDEN = "{} holds more than you can see. Somebody who sees all of it must do this."


def inside(folder: Folder, part: Part | None) -> Select[Any] | CompoundSelect[Any]:
    """The numbers of a part's records, or of a folder's records and documents."""
    placed, kept = (
        select(each.c.item_number).filter_by(folder_number=folder.stamp.number)
        for each in (placements, folder_documents)
    )
    return placed.filter_by(part_number=part.stamp.number) if part else placed.union_all(kept)


def require_erasable(
    work: Work, folder: Folder, part: Part | None, among: Sequence[int] | None = None
) -> None:
    """Raises `Conflict` with whatever would stop the erasure halfway, or that of `among`."""
    require_unheld(work, folder)
    within = items.c.number.in_(inside(folder, part) if among is None else among)
    if work.db.scalar(select(exists().where(within, ~sees_item(work.actor, items)))):
        raise Conflict(_HIDDEN.format(folder.path))
    require_none_held(work, items_where(work, within, item_is_held(items.c.number), limit=1))
    if part is None:
        require_no_source(work, folder)


def require_no_source(work: Work, folder: Folder) -> None:
    """Without its folder, a source's mail would go to an inbox that other people see."""
    for number, stored in work.db.execute(select(sources.c.folder_number, sources.c.directions)):
        if number == folder.stamp.number or folder.stamp.id in Directions.of(stored).folder_ids:
            raise Conflict(f"A source still files in {folder.path}. Change or remove it first.")


def is_empty(work: Work, folder: Folder, part: Part | None) -> bool:
    return work.db.scalar(inside(folder, part).limit(1)) is None


def next_numbers(work: Work, folder: Folder, part: Part | None) -> Sequence[int]:
    """In order, so that the batch which has been checked is the one that goes."""
    return work.db.scalars(inside(folder, part).order_by("item_number").limit(BATCH)).all()


def next_batch(work: Work, folder: Folder, part: Part | None) -> list[Item]:
    """Empty only when the folder or part is."""
    numbers = next_numbers(work, folder, part)
    batch = items_where(work, items.c.number.in_(numbers))
    if len(batch) < len(numbers):
        raise Conflict(_HIDDEN.format(folder.path))
    return batch


def remove_from(work: Work, folder: Folder, batch: Sequence[Item], grounds: Grounds) -> list[Item]:
    """Erase the items, and return them. A record that is also in another folder only leaves."""
    require_none_held(work, batch)
    others = {n: ids - {folder.stamp.id} for n, ids in all_folder_ids(work, batch).items()}
    staying = [each for each in batch if others[each.stamp.number]]
    placed = placements_of(work, staying)
    for record in staying:
        here = next(p for p in placed[record.stamp.id] if p.folder.stamp.id == folder.stamp.id)
        work.db.execute(delete(placements).filter_by(number=here.stamp.number))
        work.record(
            Event.ITEM_UNPLACED,
            record,
            folder=folder,
            part=here.part,
            placement=here.stamp.id,
            metadata_sha256=metadata_digest(record, others[record.stamp.number]),
            **grounds.details,
        )
    going = [each for each in batch if not others[each.stamp.number]]
    erase_items(work, going, grounds)
    return going


def erase_empty(work: Work, folder: Folder, part: Part | None, grounds: Grounds) -> None:
    """Erase a folder, or one of its parts, that has been emptied."""
    require_unheld(work, folder)
    thing = part or folder
    own = {"created_at": thing.opened_at, "closed_at": thing.closed_at}
    own |= stub_columns(work, folder, part, grounds.paper)
    if part is None:
        require_no_source(work, folder)
        leftovers.guard_quarantine(work, folder)
        inheritance.destroyed(work, [folder.stamp.number], folder)
        clear(work, OF_PARTS, (each.stamp.number for each in parts_of(work, folder)))
        clear(work, OF_FOLDERS, [folder.stamp.number])
        row = stub_row(work, StubKind.FOLDER, folder, folder, grounds, title=folder.title, **own)
        event = Event.FOLDER_DELETED if grounds.is_deletion else Event.FOLDER_DESTROYED
        work.record(event, folder, **grounds.details)
    else:
        _make_way(work, folder, part)
        inheritance.destroyed(work, [part.stamp.number], folder)
        clear(work, OF_PARTS, [part.stamp.number])
        row = stub_row(work, StubKind.PART, part, folder, grounds, **own)
        event = Event.PART_DELETED if grounds.is_deletion else Event.PART_DESTROYED
        work.record(event, part, folder=folder, **grounds.details)
    work.db.execute(insert(stubs), row)
    ask_for_scrub(work)


def _make_way(work: Work, folder: Folder, part: Part) -> None:
    """A folder always has a newest part, and no ordinal is ever used twice."""
    if (newest := newest_part(work, folder)).stamp.id == part.stamp.id:
        following = add_part(work, folder)
        if newest.is_closed:
            shut(work, folder, following)
