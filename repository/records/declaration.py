"""Declaration: a document becomes a record by being placed in a folder."""

from collections.abc import Iterable, Sequence

from repository.access import inheritance
from repository.access.markings import get_markings
from repository.access.sections import require_in
from repository.errors import Invalid
from repository.fileplan.cut_off import parts_for
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.parts import newest_part
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import declared_values, save_values
from repository.records.changes import changed, retitle, save_declared
from repository.records.check_out import end_check_out
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.folder_documents import leave_folders
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.placements import place_columns
from repository.records.tables import placements
from repository.records.texts import index_again
from repository.storage.schema import insert_rows
from repository.work import Event, Permission, Work

MOST_FOLDERS = 100


def declare(
    work: Work,
    item_id: str,
    *folder_ids: str,
    title: str | None = None,
    part: int | None = None,
) -> Item:
    """Declare a document into one or more folders, under a new `title` if one is given.

    For a record, this files it in those folders as well. Repeating the call changes nothing.
    `part` is the ordinal of a part that has been reopened.
    """
    item = get_item(work, item_id)
    if not work.actor.may_somewhere(Permission.DECLARE):
        work.require(Permission.DECLARE)
    folders = folders_to_file_in(work, folder_ids)
    if not folders:
        raise Invalid("Choose a folder first.")
    if part is not None and len(folders) > 1:
        raise Invalid("A part can be chosen only when filing in one folder.")
    if title is not None:
        item = retitle(work, item, title)
    for folder in folders:
        [item] = file_items(work, [item], folder, part=part)
    return item


def folders_to_file_in(work: Work, folder_ids: Iterable[str]) -> list[Folder]:
    """The most highly marked first, so that a record's marking does not depend on their order."""
    distinct = list(dict.fromkeys(folder_ids))
    if len(distinct) > MOST_FOLDERS:
        raise Invalid(f"File it in at most {MOST_FOLDERS} folders at a time.")
    folders = [get_folder(work, each) for each in distinct]
    if len(folders) > 1:
        levels = get_markings(work).names
        folders.sort(key=lambda folder: -levels.index(folder.marking))
    return folders


def file_items(
    work: Work,
    items: Sequence[Item],
    folder: Folder,
    *,
    part: int | None = None,
    late: bool = False,
) -> list[Item]:
    """`declare` for many different items at once. Returns them as they now are.

    A document takes the folder's marking if that is the higher. A record keeps its own, so that
    filing it somewhere secret cannot take it away from the readers of its first folder.
    With `late`, for documents that were left in it, a closed folder's last part takes them.
    """
    require_in(work, Permission.DECLARE, folder)
    folder_ids = all_folder_ids(work, items)
    arriving = [item for item in items if folder.stamp.id not in folder_ids[item.stamp.number]]
    if not arriving:
        return list(items)
    if late and (last := newest_part(work, folder)).is_closed:
        parts = [last] * len(arriving)
    else:
        parts = parts_for(work, folder, len(arriving), part)
    if records := [item for item in arriving if item.state is State.RECORD]:
        inheritance.placed(work, folder, records)
    declared = _declared(work, [item for item in arriving if item.state is State.DOCUMENT], folder)
    rows = []
    for item, taker in zip(arriving, parts, strict=True):
        number, stamp = item.stamp.number, work.new_stamp()
        record = declared.get(number, item)
        work.record(
            Event.ITEM_DECLARED if number in declared else Event.ITEM_PLACED,
            record,
            folder=folder,
            part=taker.ordinal,
            placement=stamp.id,
            marking=record.marking,
            sha256=record.sha256,
            metadata_sha256=metadata_digest(record, {folder.stamp.id, *folder_ids[number]}),
        )
        rows.append(stamp.columns() | place_columns(work, folder, taker) | {"item_number": number})
    insert_rows(work.db, placements, rows)
    return [declared.get(item.stamp.number, item) for item in items]


def _declared(work: Work, documents: Sequence[Item], folder: Folder) -> dict[int, Item]:
    """Save the documents as records, and give those by number."""
    if not documents:
        return {}
    leave_folders(work, documents, folder)
    catalogue = Catalogue(work)
    values = declared_values(catalogue, documents, folder.stamp.number)
    markings = inheritance.filed(work, folder, documents)
    records, described = {}, {}
    for document, metadata in zip(documents, values, strict=True):
        number = document.stamp.number
        records[number] = changed(
            work,
            end_check_out(work, document),
            state=State.RECORD,
            declared_at=work.now,
            declared_by=work.actor.name,
            marking=markings[number],
            metadata=metadata,
        )
        if metadata != document.metadata:
            described[number] = document.metadata, metadata
            index_again(work, document, records[number])
    save_declared(work, list(records.values()))
    save_values(catalogue, described)
    return records
