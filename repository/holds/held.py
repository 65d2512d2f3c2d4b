"""What is held. The access rule is not applied: a hold binds those who cannot see it too."""

from typing import Any

from sqlalchemy import ColumnElement, exists, select

from repository.access import tree
from repository.errors import Conflict
from repository.fileplan.folder import Folder
from repository.holds.tables import held_folders
from repository.work import Work


def folder_is_held(number: ColumnElement[Any] | int) -> ColumnElement[bool]:
    held = held_folders.alias()
    return exists().where(held.c.folder_number == number).correlate_except(held)


def item_is_held(number: ColumnElement[Any] | int) -> ColumnElement[bool]:
    """A record in several folders is held if any of them is."""
    placed, held = tree.placements.alias(), held_folders.alias()
    under = (placed.c.item_number == number, placed.c.folder_number == held.c.folder_number)
    return exists().where(*under).correlate_except(placed, held)


def require_unheld(work: Work, folder: Folder) -> None:
    if work.db.scalar(select(folder_is_held(folder.stamp.number))):
        raise Conflict(f"{folder.path} is on hold, so nothing can leave it until that is lifted.")
