"""Declaration: a document becomes a record by being placed in a folder."""

from collections.abc import Sequence

from sqlalchemy import insert

from repository.access.markings import get_markings
from repository.fileplan.folders import Folder, get_folder, require_open
from repository.fileplan.parts import parts_of
from repository.records.changes import changed, retitle, save
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.tables import placements
from repository.work import Event, Permission, Work


def declare(work: Work, item_id: str, folder_id: str, *, title: str | None = None) -> Item:
    """Declare a document into a folder, under a new `title` if one is given.

    For a record, this files it in that folder as well. Repeating the call changes nothing.
    """
    item = get_item(work, item_id, permission=Permission.DECLARE)
    folder = get_folder(work, folder_id)
    if title is not None:
        item = retitle(work, item, title)
    return file_items(work, [item], folder)[0]


def file_items(work: Work, items: Sequence[Item], folder: Folder) -> list[Item]:
    """`declare` for many different items at once. Returns them as they now are.

    A document takes the folder's marking if that is the higher. A record keeps its own, so that
    filing it somewhere secret cannot take it away from the readers of its first folder.
    """
    work.require(Permission.DECLARE)
    folder_ids = all_folder_ids(work, items)
    arriving = [item for item in items if folder.stamp.id not in folder_ids[item.stamp.number]]
    if not arriving:
        return list(items)
    require_open(folder)
    markings, part = get_markings(work), parts_of(work, folder)[-1]
    filed: dict[int, Item] = {}
    for item in arriving:
        if item.state is State.RECORD:
            event, record = Event.ITEM_PLACED, item
        else:
            event = Event.ITEM_DECLARED
            record = changed(
                work,
                item,
                state=State.RECORD,
                declared_at=work.now,
                declared_by=work.actor.name,
                marking=markings.higher(item.marking, folder.marking),
            )
        digest = metadata_digest(record, {folder.stamp.id, *folder_ids[item.stamp.number]})
        work.record(
            event,
            record,
            folder=folder,
            part=part.ordinal,
            marking=record.marking,
            sha256=record.sha256,
            metadata_sha256=digest,
        )
        filed[item.stamp.number] = record
    save(work, [filed[item.stamp.number] for item in arriving if item.state is State.DOCUMENT])
    placement = {
        "folder_number": folder.stamp.number,
        "part_number": part.stamp.number,
        "placed_at": work.now,
        "placed_by": work.actor.name,
        "placer_number": work.actor.user_number,
    }
    work.db.execute(insert(placements), [placement | {"item_number": number} for number in filed])
    return [filed.get(item.stamp.number, item) for item in items]
