"""Closing and reopening a folder, and starting its next part."""

from datetime import datetime

from sqlalchemy import update

from repository.errors import Conflict
from repository.fileplan.folders import Folder, get_folder, require_open
from repository.fileplan.parts import Part, add_part, close_open_part
from repository.fileplan.tables import folders
from repository.work import Event, Permission, Work


def close_folder(work: Work, folder_id: str) -> Folder:
    """Stop a folder from taking records. Those in it can still be found and read."""
    folder = get_folder(work, folder_id, permission=Permission.CLOSE_FOLDER)
    require_open(folder)
    close_open_part(work, folder)
    work.record(Event.FOLDER_CLOSED, folder)
    return _save(work, folder, closed_at=folder.closed_at or work.now, reopened_at=None)


def reopen_folder(work: Work, folder_id: str) -> Folder:
    """Let a closed folder take records again, in a new part. Its closing date stays."""
    folder = get_folder(work, folder_id, permission=Permission.CLOSE_FOLDER)
    if not folder.is_closed:
        raise Conflict(f"{folder.path} is open already.")
    work.record(Event.FOLDER_REOPENED, folder)
    add_part(work, folder)
    return _save(work, folder, reopened_at=work.now)


def open_new_part(work: Work, folder_id: str) -> Part:
    """Close a folder's open part, and start the next."""
    folder = get_folder(work, folder_id, permission=Permission.OPEN_PART)
    require_open(folder)
    return add_part(work, folder)


def _save(work: Work, folder: Folder, **changes: datetime | None) -> Folder:
    this = folders.c.number == folder.stamp.number
    work.db.execute(update(folders).where(this).values(**changes, **work.modified()))
    return get_folder(work, folder.stamp.id)
