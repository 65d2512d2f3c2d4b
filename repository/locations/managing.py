"""Adding, amending, retiring and deleting locations."""

from dataclasses import replace

from sqlalchemy import delete, exists, insert, select, update

from repository.errors import Conflict, Invalid, concerning
from repository.locations.finding import (
    Location,
    checked_path,
    get_location,
    location_key,
    locations_where,
    usable_location,
    within,
)
from repository.locations.tables import locations
from repository.storage.schema import metadata
from repository.text import checked_name
from repository.work import Event, Permission, Work

_LONGEST_NOTE = 500


def _at(work: Work, path: str) -> Location | None:
    return next(iter(locations_where(work, locations.c.path_key == location_key(path))), None)


def _checked_note(note: str) -> str | None:
    return checked_name(note, "A note", _LONGEST_NOTE, "note") if note.strip() else None


@concerning("path")
def _free(work: Work, typed: str, unless: Location | None = None) -> str:
    """The path, tidied, if nothing has it and what it is inside is in use."""
    path = checked_path(typed)
    if (taken := _at(work, path)) and taken != unless:
        raise Conflict(f"There is a location {taken.path} already.")
    above = path
    while above := above.rpartition("/")[0]:
        if _at(work, above):
            usable_location(work, above)
            break
    return path


def add_location(work: Work, path: str, note: str = "") -> Location:
    """Those that are missing above it are added too."""
    work.require(Permission.MANAGE_LOCATIONS)
    return ensure_location(work, _free(work, path), _checked_note(note))


def ensure_location(work: Work, path: str, note: str | None = None) -> Location:
    """The location at `path`, which is added if there is none. The caller checks permission."""
    if found := _at(work, path):
        return found
    parent, path = _parent_and_path(work, checked_path(path))
    new = Location(work.new_stamp(), parent, path, note)
    row = {"parent_number": parent, "path": path, "path_key": location_key(path), "note": note}
    work.db.execute(insert(locations), new.stamp.columns() | row)
    work.record(Event.LOCATION_ADDED, new)
    return new


def _parent_and_path(work: Work, path: str) -> tuple[int | None, str]:
    """The path takes the spelling of the locations above it."""
    above, _, name = path.rpartition("/")
    if not above:
        return None, name
    parent = ensure_location(work, above)
    return parent.stamp.number, f"{parent.path}/{name}"


def amend_location(
    work: Work, id_or_path: str, *, path: str | None = None, note: str | None = None
) -> Location:
    """A new `path` renames or moves it, with all that is in it. None leaves a value alone."""
    work.require(Permission.MANAGE_LOCATIONS)
    new = old = get_location(work, id_or_path)
    if note is not None:
        new = replace(new, note=_checked_note(note))
    if path is not None and path != old.path:
        if location_key(path).startswith(f"{location_key(old.path)}/"):
            raise Invalid("A location cannot be put inside itself.", field="path")
        parent, path = _parent_and_path(work, _free(work, path, unless=old))
        new = replace(new, parent_number=parent, path=path)
        for each in locations_where(work, within(old.path)):
            moved = checked_path(path + each.path.removeprefix(old.path))
            _save(work, each, path=moved, path_key=location_key(moved))
    if changed := [name for name in ("path", "note") if getattr(old, name) != getattr(new, name)]:
        _save(work, old, parent_number=new.parent_number, note=new.note)
        before, after = ({name: getattr(each, name) for name in changed} for each in (old, new))
        work.record(Event.LOCATION_AMENDED, new, before=before, after=after)
    return get_location(work, old.stamp.id)


def set_location_retired(work: Work, id_or_path: str, is_retired: bool) -> Location:
    """Those inside it follow."""
    work.require(Permission.MANAGE_LOCATIONS)
    location = get_location(work, id_or_path)
    if not is_retired and (above := location.path.rpartition("/")[0]):
        usable_location(work, above)
    for each in locations_where(work, within(location.path)):
        if bool(each.retired_at) != is_retired:
            _save(work, each, retired_at=work.now if is_retired else None)
            before, after = {"retired": not is_retired}, {"retired": is_retired}
            work.record(Event.LOCATION_AMENDED, each, before=before, after=after)
    return get_location(work, location.stamp.id)


def delete_location(work: Work, id_or_path: str) -> None:
    """Only one to which nothing refers, whether or not the actor sees that."""
    work.require(Permission.MANAGE_LOCATIONS)
    location = get_location(work, id_or_path)
    for key in (key for table in metadata.tables.values() for key in table.foreign_keys):
        is_used = exists().where(key.parent == location.stamp.number)
        if key.target_fullname == "locations.number" and work.db.scalar(select(is_used)):
            raise Conflict(f"{location.path} is not empty. Empty it first, or retire it.")
    work.db.execute(delete(locations).filter_by(number=location.stamp.number))
    work.record(Event.LOCATION_DELETED, location)


def _save(work: Work, location: Location, **columns: object) -> None:
    this = update(locations).filter_by(number=location.stamp.number)
    work.db.execute(this.values(**columns, **work.modified()))
