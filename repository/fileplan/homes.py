"""Where the paper of a folder, and of each of its parts, is kept when nobody has it out."""

from collections.abc import Sequence

from sqlalchemy import update

from repository.errors import Conflict
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.parts import Part, get_part, parts_of, save_part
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


def is_placeholder(part: Part) -> bool:
    """It was made, closed, to follow a newest part that was erased. So it never had paper.

    One that a batch of records filled was also closed as it was made, but by a cut-off.
    """
    never_open = part.closed_at == part.stamp.created_at == part.stamp.modified_at
    return part.ordinal > 1 and never_open and part.cut_off_at is None


def shelving(work: Work, folder: Folder, only: Part | None = None) -> dict[str | None, list[int]]:
    """The ordinals of the parts that have paper, by the path of the location that it is in."""
    found: dict[str | None, list[int]] = {}
    if folder.medium.has_paper:
        real = [p for p in ([only] if only else parts_of(work, folder)) if not is_placeholder(p)]
        for ordinal, home in homes_of(work, folder, real).items():
            found.setdefault(home.path if home else None, []).append(ordinal)
    return found


def whereabouts(work: Work, folder: Folder, only: Part | None = None) -> str | None:
    """Every location that has some of its paper, as one text."""
    return "; ".join(filter(None, shelving(work, folder, only))) or None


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
