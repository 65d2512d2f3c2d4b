"""The form that files an item, wherever it appears."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from gateway.http.caller import Caller
from repository.errors import Invalid, NotFound
from repository.fileplan.folders import Folder, folder_named
from repository.records.declaration import declare
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.lookalikes import filing_warnings
from repository.suggestions import suggest_folders
from repository.suggestions.accepting import Filed, file_thread
from repository.suggestions.shortcuts import (
    open_favourites,
    open_folders,
    open_folders_in_view,
    recent_folders,
    reopened_parts,
)
from repository.text import counted
from repository.work import Work

FOLDERS_OFFERED = 50

_WITH_PART = re.compile(r"(.+), *part +([0-9]{1,9})", re.IGNORECASE)


class Destination(NamedTuple):
    """A folder to file in, and the ordinal of its part if one was named."""

    folder: Folder
    part: int | None = None

    @property
    def path(self) -> str:
        """As it is shown, and as it can be typed."""
        return self.folder.path if self.part is None else f"{self.folder.path}, part {self.part}"


def folder_choices(work: Work) -> dict[str, Any]:
    """What the picker offers before anything is typed, and its note on each path."""
    return _offering(work, open_folders(work, FOLDERS_OFFERED))


def _offering(
    work: Work, others: Sequence[Folder], late: Sequence[Destination] = ()
) -> dict[str, Any]:
    favourites, recent = open_favourites(work), recent_folders(work)
    notes = {each.path: "Recent" for each in recent} | {f.path: "Favourite" for f in favourites}
    notes |= {each.path: "Reopened" for each in late}
    offered: list[Folder | Destination] = [*recent, *favourites, *late, *others]
    choices = list({each.path: each for each in offered}.values())
    return {"choices": choices, "choice_notes": notes, "favourites": favourites, "recent": recent}


def destination_choices(work: Work) -> dict[str, Any]:
    """`folder_choices` for filing: within the user's view of the plan, and with reopened parts."""
    reopened = (Destination(*each) for each in reopened_parts(work))
    late = [each for each in reopened if chosen_destination(work, each.path).part]
    return _offering(work, open_folders_in_view(work, FOLDERS_OFFERED), late)


def filing_choices(work: Work, items: Sequence[Item]) -> dict[str, Any]:
    """The values that `_filing.html` needs."""
    return {"suggestions": suggest_folders(work, items), **destination_choices(work)}


def chosen_folder(work: Work, typed: str) -> Folder:
    if not typed.strip():
        raise Invalid("Choose a folder first.")
    return folder_named(work, typed)


def chosen_destination(work: Work, typed: str) -> Destination:
    """A folder's name can be followed by ", part 2". A folder that has the whole name wins."""
    try:
        return Destination(chosen_folder(work, typed))
    except (NotFound, Invalid):  # With its part, a long title is too long to be a folder's.
        if not (named := _WITH_PART.fullmatch(typed.strip())):
            raise
        return Destination(folder_named(work, named[1]), int(named[2]))


def file_into(caller: Caller, item_id: str, typed: str, with_thread: bool) -> str:
    """Declare an item into the folder whose path or title was typed. Returns the notice to show."""
    with caller.write() as work:
        folder, part = to = chosen_destination(work, typed)
        warnings = filing_warnings(work, get_item(work, item_id), [folder])
        record = declare(work, item_id, folder.stamp.id, part=part)
    sentences = [each.message for each in warnings]
    if with_thread:
        rest = file_thread(caller.repository, caller.actor, item_id, folder.stamp.id, part)
        sentences.insert(0, filed_notice(rest, "more of its thread"))
    return ". ".join(filter(None, [f"Filed in {to.path}: {record.title}", " ".join(sentences)]))


def filed_notice(filed: Filed, what: str = "") -> str:
    count = len(filed.records)
    notice = f"Filed {f'{count} {what}' if what else counted(count, 'document')}."
    for error in list(filed.refused.values())[:1]:
        notice += f" {len(filed.refused)} could not be filed: {error}"
    return notice
