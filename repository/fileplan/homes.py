"""Where the paper of a folder, and of each of its parts, is kept when nobody has it out."""

from collections.abc import Sequence

from sqlalchemy import update

from repository.errors import Conflict
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.parts import Part, get_part, save_part
from repository.fileplan.tables import folders
from repository.locations.finding import Location, numbered_locations, usable_location
from repository.work import Event, Permission, Work


def require_paper(folder: Folder) -> None:
    if not folder.medium.has_paper:
        raise Conflict(f"{folder.path} is an electronic folder, so it has no paper.")


def homes_of(work: Work, folder: Folder, parts: Sequence[Part]) -> dict[int, Location | None]:
    """By ordinal. A part that has no location of its own is kept with its folder."""
    numbers = {each.ordinal: each.location_number or folder.location_number for each in parts}
    found = numbered_locations(work, numbers.values())
    return {ordinal: found.get(number or 0) for ordinal, number in numbers.items()}


def set_home(work: Work, folder_id: str, location: str | None, part: int | None = None) -> Folder:
    """`location` is an id or a path. Without one a folder has none, and a part is with its folder.

    A closed folder can be moved too.
    """
    folder = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
    require_paper(folder)
    return move_home(work, folder, usable_location(work, location) if location else None, part)


def move_home(work: Work, folder: Folder, new: Location | None, part: int | None = None) -> Folder:
    """`set_home`, for a caller that has checked the actor's right."""
    moving = folder if part is None else get_part(work, folder, part)
    number = new.stamp.number if new else None
    if number == moving.location_number:
        return folder
    old = numbered_locations(work, [moving.location_number]).get(moving.location_number or 0)
    before, after = ({"location": each and each.path} for each in (old, new))
    if isinstance(moving, Part):
        save_part(work, moving, location_number=number)
        work.record(Event.FOLDER_RELOCATED, folder, part=part, before=before, after=after)
    else:
        this = update(folders).filter_by(number=folder.stamp.number)
        work.db.execute(this.values(location_number=number, **work.modified()))
        work.record(Event.FOLDER_RELOCATED, folder, before=before, after=after)
    return get_folder(work, folder.stamp.id)
