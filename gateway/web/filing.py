"""The form that files an item, wherever it appears."""

from collections.abc import Sequence
from typing import Any

from gateway.http.caller import Caller
from gateway.web.wording import counted
from repository.errors import Invalid
from repository.fileplan.folders import Folder, folder_named
from repository.records.declaration import declare
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.lookalikes import filing_warnings
from repository.suggestions import suggest_folders
from repository.suggestions.accepting import Filed, file_thread
from repository.suggestions.shortcuts import open_favourites, open_folders, recent_folders
from repository.work import Work

FOLDERS_OFFERED = 50


def folder_choices(work: Work) -> dict[str, Any]:
    """What the picker offers before anything is typed, and its note on each path."""
    favourites, recent = open_favourites(work), recent_folders(work)
    notes = {each.path: "Recent" for each in recent} | {f.path: "Favourite" for f in favourites}
    offered = (*recent, *favourites, *open_folders(work, FOLDERS_OFFERED))
    choices = list({each.path: each for each in offered}.values())
    return {"choices": choices, "choice_notes": notes, "favourites": favourites, "recent": recent}


def filing_choices(work: Work, items: Sequence[Item]) -> dict[str, Any]:
    """The values that `_filing.html` needs."""
    return {"suggestions": suggest_folders(work, items), **folder_choices(work)}


def chosen_folder(work: Work, typed: str) -> Folder:
    if not typed.strip():
        raise Invalid("Choose a folder first.")
    return folder_named(work, typed)


def file_into(caller: Caller, item_id: str, typed: str, with_thread: bool) -> str:
    """Declare an item into the folder whose path or title was typed. Returns the notice to show."""
    with caller.write() as work:
        folder = chosen_folder(work, typed)
        warnings = filing_warnings(work, get_item(work, item_id), [folder])
        record = declare(work, item_id, folder.stamp.id)
    sentences = [each.message for each in warnings]
    if with_thread:
        rest = file_thread(caller.repository, caller.actor, item_id, folder.stamp.id)
        sentences.insert(0, filed_notice(rest, "more of its thread"))
    return ". ".join(filter(None, [f"Filed in {folder.path}: {record.title}", " ".join(sentences)]))


def filed_notice(filed: Filed, what: str = "") -> str:
    count = len(filed.records)
    notice = f"Filed {f'{count} {what}' if what else counted(count, 'document')}."
    for error in list(filed.refused.values())[:1]:
        notice += f" {len(filed.refused)} could not be filed: {error}"
    return notice
