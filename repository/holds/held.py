"""What is held. The access rule is not applied: a hold binds those who cannot see it too."""

from typing import Any

from sqlalchemy import ColumnElement, exists, or_, select

from repository.access import tree
from repository.errors import Conflict
from repository.fileplan.folder import Folder
from repository.holds.tables import held_folders
from repository.work import Work

# An alias is slow to make, and a run asks these questions for every folder.
_HELD = held_folders.alias()
_PLACES = (tree.placements.alias(), tree.folder_documents.alias())


def folder_is_held(number: ColumnElement[Any] | int) -> ColumnElement[bool]:
    return exists().where(_HELD.c.folder_number == number).correlate_except(_HELD)


def item_is_held(number: ColumnElement[Any] | int) -> ColumnElement[bool]:
    """A record in several folders is held if any of them is. So is a document kept in one."""
    return or_(
        *(
            exists()
            .where(place.c.item_number == number, folder_is_held(place.c.folder_number))
            .correlate_except(place)
            for place in _PLACES
        )
    )


def require_unheld(work: Work, folder: Folder) -> None:
    if work.db.scalar(select(folder_is_held(folder.stamp.number))):
        raise Conflict(f"{folder.path} is on hold, so nothing can leave it until that is lifted.")
