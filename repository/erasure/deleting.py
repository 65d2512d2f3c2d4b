"""Deletion outside disposal: an administrator's own right, which needs a reason.

Each is all or nothing. Give it a unit of work from `erasing`.
"""

from collections.abc import Sequence
from dataclasses import replace

from repository.erasure.grounds import Grounds
from repository.erasure.items import erase_items
from repository.erasure.paper import note_paper_gone, paper_medium
from repository.erasure.places import erase_empty, next_batch, remove_from, require_erasable
from repository.errors import Conflict
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.parts import get_part
from repository.records.changes import checked_reason
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.stubs.stub import Way
from repository.work import Permission, Work


def _because(reason: str) -> Grounds:
    return Grounds(Way.DELETED, checked_reason(reason))


def delete_item(work: Work, item_id: str, reason: str) -> Item:
    """A record goes from all of its folders."""
    item = get_item(work, item_id, permission=Permission.DELETE_RECORD)
    erase_items(work, [item], _because(reason))
    return item


def delete_folder(
    work: Work,
    folder_id: str,
    reason: str,
    *,
    part: int | None = None,
    paper_destroyed: bool = False,
) -> Folder:
    """Or only the part with that ordinal. A record that is also in another folder stays there.

    One that has paper goes only with `paper_destroyed`, which is recorded as the actor's word.
    """
    folder = get_folder(work, folder_id, permission=Permission.DELETE_RECORD)
    grounds, which = _because(reason), None if part is None else get_part(work, folder, part)
    require_erasable(work, folder, which)
    if medium := paper_medium(folder, which):
        if not paper_destroyed:
            message = f"{folder.path} is {medium}. Confirm that its paper has been destroyed."
            raise Conflict(message, field="paper_destroyed")
        grounds = replace(
            grounds, paper=note_paper_gone(work, folder, which, "destroyed", None, None)
        )
    while batch := next_batch(work, folder, which):
        remove_from(work, folder, batch, grounds)
    erase_empty(work, folder, which, grounds)
    return folder


def delete_documents(work: Work, documents: Sequence[Item], reason: str) -> None:
    """For a caller that has checked the actor's right. Raises if any is a record, or is held."""
    for each in documents:
        if each.state is State.RECORD:
            raise Conflict(f"'{each.title}' is a record, so only an administrator can delete it.")
    erase_items(work, documents, _because(reason))
