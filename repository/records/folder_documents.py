"""Documents kept in the file plan's folders, beside the records, until they are declared."""

from collections.abc import Sequence

from sqlalchemy import delete, insert, select

from repository.access import inheritance
from repository.access.rule import owns
from repository.access.sections import may_in, require_in
from repository.errors import Conflict, Forbidden
from repository.fileplan.folders import (
    Folder,
    all_folders_where,
    get_folder,
    numbered_folders,
    require_takes_records,
)
from repository.fileplan.tables import folders
from repository.holds.held import require_unheld
from repository.records.changes import changed, save
from repository.records.check_out import require_free
from repository.records.fixity import metadata_digest
from repository.records.item import Item, State
from repository.records.items import Page, count_items, get_item, page_of
from repository.records.tables import folder_documents, items
from repository.storage.schema import in_groups
from repository.work import Event, Permission, Work

_kept = folder_documents.c


def keep_in_folder(work: Work, item_id: str, folder_id: str) -> Item:
    """Put a document in one folder, whose readers then see it. Repeating it changes nothing."""
    item, folder = get_item(work, item_id), get_folder(work, folder_id)
    if item.state is State.RECORD:
        raise Conflict(f"'{item.title}' is a record. File it in the folder instead.")
    require_in(work, Permission.DECLARE, folder)
    if _keepers(work, [item]).get(item.stamp.number) == folder.stamp.number:
        return item
    _require_a_hand(work, item)
    require_takes_records(folder)
    leave_folders(work, [item], folder)
    marking = inheritance.filed(work, folder, [item])[item.stamp.number]
    if marking != item.marking:
        item = changed(work, item, marking=marking)
        save(work, [item])
    row = {"item_number": item.stamp.number, "folder_number": folder.stamp.number}
    work.db.execute(insert(folder_documents), row | {"kept_at": work.now})
    digest = metadata_digest(item)
    work.record(Event.ITEM_KEPT, item, folder=folder, marking=marking, metadata_sha256=digest)
    return item


def take_out_of_folder(work: Work, item_id: str) -> None:
    """Send a document back to its owner's inbox. Repeating it changes nothing."""
    item = get_item(work, item_id)
    if _keepers(work, [item]):
        _require_a_hand(work, item)
        leave_folders(work, [item], None)


def may_rehome(work: Work, item: Item) -> bool:
    """Its owner may, and once it is in a folder so may those who move that folder's records."""
    return (
        work.actor.sees_everything
        or bool(count_items(work, items.c.number == item.stamp.number, owns(work.actor, items)))
        or (bool(_keepers(work, [item])) and may_in(work, Permission.MOVE_RECORD, item))
    )


def _require_a_hand(work: Work, item: Item) -> None:
    if not may_rehome(work, item):
        raise Forbidden(f"Only its owner or a records officer can choose where '{item.title}' is.")
    require_free(work, item)


def leave_folders(work: Work, documents: Sequence[Item], target: Folder | None) -> None:
    """Before documents are declared or kept in `target`, or with None go back to their inbox.

    One that goes to another folder takes along the lists that guarded it, as a record would.
    """
    if not (keepers := _keepers(work, documents)):
        return
    # An owner still has their document when they have lost sight of its folder.
    for folder in all_folders_where(work, folders.c.number.in_(set(keepers.values()))):
        number = folder.stamp.number
        if target is None or target.stamp.number != number:
            require_unheld(work, folder)
            leaving = [each for each in documents if keepers.get(each.stamp.number) == number]
            if target is not None:
                inheritance.leaving(work, leaving, folder, target)
            for each in leaving:
                work.record(Event.ITEM_UNKEPT, each, folder=folder)
    for numbers in in_groups(keepers):
        work.db.execute(delete(folder_documents).where(_kept.item_number.in_(numbers)))


def _keepers(work: Work, documents: Sequence[Item]) -> dict[int, int]:
    query = select(_kept.item_number, _kept.folder_number)
    return {
        item: folder
        for group in in_groups(each.stamp.number for each in documents)
        for item, folder in work.db.execute(query.where(_kept.item_number.in_(group)))
    }


def folders_keeping(work: Work, found: Sequence[Item]) -> dict[int, Folder]:
    """By item number, for the documents that are in a folder which the actor sees."""
    keepers = _keepers(work, [each for each in found if each.state is State.DOCUMENT])
    seen = numbered_folders(work, set(keepers.values())) if keepers else {}
    return {item: seen[folder] for item, folder in keepers.items() if folder in seen}


def documents_in(work: Work, folder: Folder, *, limit: int = 50, after: int | None = None) -> Page:
    kept = select(_kept.item_number).where(_kept.folder_number == folder.stamp.number)
    return page_of(work, items.c.number.in_(kept), limit=limit, after=after)
