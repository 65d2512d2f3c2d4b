"""Each user's favourite folders. They are private, and give no access."""

from sqlalchemy import Column, ForeignKey, Table, delete, insert, select

from repository.errors import Conflict, Invalid
from repository.fileplan.folders import Folder, folders_where, get_folder
from repository.fileplan.tables import folders
from repository.storage.schema import Number, metadata
from repository.work import Event, Work

MOST_FAVOURITES = 100

favourites = Table(
    "favourites",
    metadata,
    Column("user_number", Number, ForeignKey("users.number", ondelete="CASCADE"), primary_key=True),
    Column(
        "folder_number", Number, ForeignKey("folders.number", ondelete="CASCADE"), primary_key=True
    ),
)


def favourite_folders(work: Work, user_number: int | None = None) -> list[Folder]:
    """The actor's, or another user's, that the actor sees. In path order, closed ones too."""
    whose = work.actor.user_number if user_number is None else user_number
    theirs = select(favourites.c.folder_number).filter_by(user_number=whose)
    return folders_where(work, folders.c.number.in_(theirs))


def set_favourite(work: Work, folder_id: str, wanted: bool) -> Folder:
    """Add a folder to the actor's favourites, or take it out. Repeating it changes nothing."""
    if work.actor.user_number is None:
        raise Invalid("Only a user has favourite folders.")
    folder, present = get_folder(work, folder_id), favourite_folders(work)
    if any(each.stamp.id == folder.stamp.id for each in present) == wanted:
        return folder
    row = {"user_number": work.actor.user_number, "folder_number": folder.stamp.number}
    if not wanted:
        work.db.execute(delete(favourites).filter_by(**row))
    elif len(present) >= MOST_FAVOURITES:
        raise Conflict(f"You have {MOST_FAVOURITES} favourite folders. Take one out first.")
    else:
        work.db.execute(insert(favourites).values(row))
    work.record(Event.USER_PREFERENCES_CHANGED, folder=folder, favourite=wanted)
    return folder
