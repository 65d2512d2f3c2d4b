"""Closing and reopening a folder and its parts."""

from datetime import datetime

from sqlalchemy import update

from repository.access.sections import require_in
from repository.errors import Conflict, Invalid
from repository.fileplan.folders import Folder, get_folder, require_open
from repository.fileplan.parts import Part, add_part, get_part, parts_of, save_part, shut
from repository.fileplan.tables import folders
from repository.text import utc_text
from repository.work import Event, Permission, Work


def close_folder(work: Work, folder_id: str) -> Folder:
    """Stop a folder from taking records. Those in it can still be found and read."""
    folder = get_folder(work, folder_id, permission=Permission.CLOSE_FOLDER)
    require_open(folder)
    for part in parts_of(work, folder):
        shut(work, folder, part)
    work.record(Event.FOLDER_CLOSED, folder)
    return _save(work, folder, closed_at=folder.closed_at or work.now, reopened_at=None)


def close_as_of(work: Work, folder: Folder, closed_at: datetime) -> None:
    """For a folder that has just been imported, and was closed where it came from."""
    require_in(work, Permission.CLOSE_FOLDER, folder)
    if not folder.opened_at.date() <= closed_at.date() <= work.now.date():
        raise Invalid("The closing date must lie between the opening date and today.")
    closed_at = max(closed_at, folder.opened_at)
    part = save_part(work, get_part(work, folder, 1), closed_at=closed_at, cut_off_at=None)
    work.record(Event.PART_CLOSED, part, folder=folder, closed_at=utc_text(closed_at))
    work.record(Event.FOLDER_CLOSED, folder, closed_at=utc_text(closed_at))
    work.db.execute(
        update(folders).filter_by(number=folder.stamp.number).values(closed_at=closed_at)
    )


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


def close_part(work: Work, folder_id: str, ordinal: int) -> Part:
    """Close a part and open no other. One that was reopened keeps its first closing date."""
    folder = get_folder(work, folder_id, permission=Permission.OPEN_PART)
    part = get_part(work, folder, ordinal)
    if part.is_closed:
        raise Conflict(f"Part {ordinal} of {folder.path} is closed already.")
    return shut(work, folder, part)


def reopen_part(work: Work, folder_id: str, ordinal: int) -> Part:
    """Let a closed part of an open folder take records until it is closed again."""
    folder = get_folder(work, folder_id, permission=Permission.OPEN_PART)
    require_open(folder)
    part = get_part(work, folder, ordinal)
    if not part.is_closed:
        raise Conflict(f"Part {ordinal} of {folder.path} is open already.")
    work.record(Event.PART_REOPENED, part, folder=folder)
    return save_part(work, part, reopened_at=work.now)


def _save(work: Work, folder: Folder, **changes: datetime | None) -> Folder:
    this = folders.c.number == folder.stamp.number
    work.db.execute(update(folders).where(this).values(**changes, **work.modified()))
    return get_folder(work, folder.stamp.id)
