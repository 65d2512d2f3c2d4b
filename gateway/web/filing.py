"""The form that files an item, wherever it appears."""

from collections.abc import Sequence
from typing import Any

from gateway.http.caller import Caller
from repository.errors import Invalid
from repository.fileplan.folders import folder_named, list_folders
from repository.records.declaration import declare
from repository.records.item import Item
from repository.suggestions import suggest_folders
from repository.work import Work

FOLDERS_OFFERED = 50


def filing_choices(work: Work, items: Sequence[Item]) -> dict[str, Any]:
    """Suggestions, and the first folders to offer. Typing fetches others."""
    return {
        "suggestions": suggest_folders(work, items),
        "choices": list_folders(work, only_open=True, limit=FOLDERS_OFFERED),
    }


def file_into(caller: Caller, item_id: str, path: str, title: str | None = None) -> str:
    """Declare an item into the folder whose path or title was typed. Returns the notice to show."""
    if not path.strip():
        raise Invalid("Choose a folder first.")
    with caller.write() as work:
        folder = folder_named(work, path)
        record = declare(work, item_id, folder.stamp.id, title=title)
    return f"Filed in {folder.path}: {record.title}"
