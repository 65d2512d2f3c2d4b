"""Moving a placement, or removing one. The record's other placements stay as they are."""

from collections.abc import Sequence

from sqlalchemy import bindparam, delete, update

from repository.access import inheritance
from repository.access.sections import require_in
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.cut_off import parts_for
from repository.fileplan.folders import Folder, get_folder, require_open
from repository.holds.held import require_unheld
from repository.records.changes import changed, checked_reason, save
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item
from repository.records.items import get_item, get_items
from repository.records.placements import Placement, place_columns, placements_of
from repository.records.tables import placements
from repository.work import Event, Permission, Work

MOST_MOVED = 1000


def move_records(
    work: Work,
    item_ids: Sequence[str],
    from_folder_id: str,
    to_folder_id: str,
    reason: str,
    *,
    part: int | None = None,
) -> list[Item]:
    """Move all of the records or none, and return them as they now are.

    They go to the open part, unless `part` is the ordinal of one that has been reopened. The two
    folders can be the same.
    """
    source, target = get_folder(work, from_folder_id), get_folder(work, to_folder_id)
    require_in(work, Permission.MOVE_RECORD, source)
    require_in(work, Permission.MOVE_RECORD, target)
    reason = checked_reason(reason)
    if not 0 < len(item_ids) <= MOST_MOVED:
        raise Invalid(f"Choose between 1 and {MOST_MOVED:,} records to move.")
    records = get_items(work, item_ids)
    seen = placements_of(work, records)
    moving = [_placement_in(source, record, seen[record.stamp.id]) for record in records]
    require_open(source)
    folder_ids = all_folder_ids(work, records)
    parts = parts_for(work, target, len(records), part)
    for record, old, new in zip(records, moving, parts, strict=True):
        if source.stamp.id == target.stamp.id:
            if old.part == new.ordinal:
                raise Conflict(f"'{record.title}' is in part {old.part} of {target.path} already.")
        elif target.stamp.id in folder_ids[record.stamp.number]:
            raise Conflict(
                f"'{record.title}' is in {target.path} already. "
                f"Take it out of {source.path} instead."
            )
    if source.stamp.id != target.stamp.id:
        require_unheld(work, source)
        records = _protected(work, records, seen, source, target)
    rows = []
    for record, old, new in zip(records, moving, parts, strict=True):
        holders = folder_ids[record.stamp.number] - {source.stamp.id} | {target.stamp.id}
        work.record(
            Event.ITEM_MOVED,
            record,
            folder=target,
            part=new.ordinal,
            other_id=source.stamp.id,
            other=source.path,
            other_part=old.part,
            placement=old.stamp.id,
            reason=reason,
            marking=record.marking,
            metadata_sha256=metadata_digest(record, holders),
        )
        rows.append(place_columns(work, target, new) | work.modified() | {"this": old.stamp.number})
    work.db.execute(update(placements).where(placements.c.number == bindparam("this")), rows)
    return records


def _protected(
    work: Work,
    records: Sequence[Item],
    seen: dict[str, list[Placement]],
    source: Folder,
    target: Folder,
) -> list[Item]:
    """A record that is also filed elsewhere keeps its controls, for its readers there."""
    inheritance.placed(work, target, [each for each in records if len(seen[each.stamp.id]) > 1])
    alone = [each for each in records if len(seen[each.stamp.id]) == 1]
    inheritance.leaving(work, alone, source, target)
    markings = inheritance.filed(work, target, alone)
    raised = {
        each.stamp.number: changed(work, each, marking=markings[each.stamp.number])
        for each in alone
        if each.marking != markings[each.stamp.number]
    }
    save(work, list(raised.values()))
    return [raised.get(each.stamp.number, each) for each in records]


def remove_placement(work: Work, item_id: str, folder_id: str, reason: str) -> Item:
    """Take a record out of one of its folders.

    It must stay in one that the actor sees: counting hidden ones would give them away.
    """
    record, folder = get_item(work, item_id), get_folder(work, folder_id)
    require_in(work, Permission.MOVE_RECORD, folder)
    reason = checked_reason(reason)
    seen = placements_of(work, [record])[record.stamp.id]
    placement = _placement_in(folder, record, seen)
    if len(seen) == 1:
        raise Conflict(f"A record must stay in a folder. Move '{record.title}' instead.")
    require_open(folder)
    require_unheld(work, folder)
    work.db.execute(delete(placements).filter_by(number=placement.stamp.number))
    work.record(
        Event.ITEM_UNPLACED,
        record,
        folder=folder,
        part=placement.part,
        placement=placement.stamp.id,
        reason=reason,
        metadata_sha256=metadata_digest(
            record, all_folder_ids(work, [record])[record.stamp.number]
        ),
    )
    return record


def _placement_in(folder: Folder, record: Item, seen: Sequence[Placement]) -> Placement:
    for placement in seen:
        if placement.folder.stamp.id == folder.stamp.id:
            return placement
    raise NotFound(f"'{record.title}' is not in {folder.path}.")
