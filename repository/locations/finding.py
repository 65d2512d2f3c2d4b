"""Locations, such as `Annex/Room 2/Shelf 14`. Every user may read the list."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import ColumnElement, ScalarSelect, select

from repository.errors import Conflict, Invalid, NotFound, concerning
from repository.locations.tables import locations
from repository.storage.schema import in_groups
from repository.text import checked_name, name_key, one_line
from repository.work import Stamp, Work

_LONGEST_NAME, _LONGEST_PATH = 100, 400


@dataclass(frozen=True, slots=True)
class Location:
    stamp: Stamp
    parent_number: int | None
    path: str
    note: str | None = None
    #: Nothing more can be put in it. What is there stays.
    retired_at: datetime | None = None

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    @property
    def label(self) -> str:
        return self.path


def checked_path(typed: str) -> str:
    names = typed.strip().strip("/").split("/")
    path = "/".join(checked_name(each, "A location's name", _LONGEST_NAME) for each in names)
    if len(path) > _LONGEST_PATH:
        raise Invalid(f"A location's path can have {_LONGEST_PATH} characters at most.")
    return path


def location_key(path: str) -> str:
    """Case and spacing do not tell two paths apart."""
    return "/".join(map(name_key, path.strip().strip("/").split("/")))


def within(path: str) -> ColumnElement[bool]:
    """The location at `path`, and all inside it."""
    key = location_key(path)
    return (locations.c.path_key + "/").startswith(f"{key}/", autoescape=True)


def path_of(number: ColumnElement[int]) -> ScalarSelect[str]:
    """For a query over things that have a location."""
    return select(locations.c.path).where(locations.c.number == number).scalar_subquery()


def locations_where(work: Work, *conditions: ColumnElement[bool]) -> list[Location]:
    """Each comes just before those inside it."""
    rows = work.db.execute(select(locations).where(*conditions))
    return [
        Location(Stamp.of(row), row.parent_number, row.path, row.note, row.retired_at)
        for row in sorted(rows, key=lambda row: row.path_key.split("/"))
    ]


def list_locations(work: Work, *, with_retired: bool = False) -> list[Location]:
    return locations_where(work, *(() if with_retired else [locations.c.retired_at.is_(None)]))


def numbered_locations(work: Work, numbers: Iterable[int | None]) -> dict[int, Location]:
    return {
        each.stamp.number: each
        for group in in_groups(set(filter(None, numbers)))
        for each in locations_where(work, locations.c.number.in_(group))
    }


@concerning("location")
def get_location(work: Work, id_or_path: str) -> Location:
    meant = locations.c.id == one_line(id_or_path)
    if found := locations_where(work, meant | (locations.c.path_key == location_key(id_or_path))):
        return found[0]
    raise NotFound(f"There is no location {one_line(id_or_path)[:_LONGEST_PATH]}.")


def usable_location(work: Work, id_or_path: str) -> Location:
    """One in which something more can be put."""
    location = get_location(work, id_or_path)
    if location.retired_at:
        raise Conflict(f"The location {location.path} is no longer in use.", field="location")
    return location
