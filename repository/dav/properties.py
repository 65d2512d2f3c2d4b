"""Properties that clients set, and that mean nothing to the gateway."""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import delete, insert, select

from repository.dav.places import at, own, within
from repository.dav.tables import dav_properties
from repository.errors import TooLarge
from repository.storage.schema import in_groups
from repository.work import Work

_MOST = 200
_LONGEST_NAME = 400
_LONGEST_VALUE = 16 << 10


def properties_at(work: Work, places: Iterable[str]) -> dict[str, dict[str, bytes]]:
    """By place, and then by name."""
    found: dict[str, dict[str, bytes]] = defaultdict(dict)
    for group in in_groups(places):
        meant = own(work, dav_properties) & dav_properties.c.place.in_(group)
        for row in work.db.execute(select(dav_properties).where(meant)):
            found[row.place][row.name] = row.value
    return found


def check_property(name: str, value: bytes, count: int) -> None:
    """`count` is how many properties its place would then have."""
    if len(name.encode()) > _LONGEST_NAME or len(value) > _LONGEST_VALUE or count > _MOST:
        raise TooLarge(f"A file can have {_MOST} properties, each of {_LONGEST_VALUE:,} bytes.")


def set_property(work: Work, place: str, name: str, value: bytes | None) -> None:
    """None removes it."""
    work.db.execute(
        delete(dav_properties).where(at(work, dav_properties, place), dav_properties.c.name == name)
    )
    if value is not None:
        row = {"user_number": work.actor.user_number, "place": place, "name": name, "value": value}
        work.db.execute(insert(dav_properties), row)


def remove_properties_within(work: Work, place: str) -> None:
    work.db.execute(delete(dav_properties).where(within(work, dav_properties, place)))


def copy_properties(work: Work, source: str, target: str, *, deep: bool) -> None:
    """Those that `target` had are replaced."""
    meant = (within if deep else at)(work, dav_properties, source)
    rows = work.db.execute(select(dav_properties).where(meant)).mappings().all()
    remove_properties_within(work, target)
    if copies := [{**row, "place": target + row["place"][len(source) :]} for row in rows]:
        work.db.execute(insert(dav_properties), copies)
