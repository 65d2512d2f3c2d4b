"""Sightings: each place where an item's bytes were found, and when."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import select

from repository.intake.arrivals import Origin, Route
from repository.intake.tables import sightings
from repository.records.fixity import metadata_digest
from repository.records.item import Item
from repository.storage.schema import in_groups, insert_rows
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class Sighting:
    origin: Origin
    at: datetime


def origin_details(origin: Origin) -> dict[str, Any]:
    details = {"route": origin.route.value, "place": origin.place}
    return details | {"source": origin.source} if origin.source else details


def record_capture(work: Work, item: Item, origin: Origin) -> None:
    work.record(
        Event.ITEM_CAPTURED,
        item,
        **origin_details(origin),
        size=item.size,
        sha256=item.sha256,
        metadata_sha256=metadata_digest(item),
    )


def add_sightings(
    work: Work, first: Sequence[tuple[Item, Origin]], later: Sequence[tuple[Item, Origin]]
) -> None:
    """Note where new items came from, and where items that were held have turned up again."""
    noted = list(first)
    known = {(item.stamp.number, origin) for item, origin in first} if later else set()
    for numbers in in_groups({item.stamp.number for item, _ in later}):
        for row in work.db.execute(select(sightings).where(sightings.c.item_number.in_(numbers))):
            known.add((row.item_number, Origin(Route(row.route), row.place, row.source)))
    for item, origin in later:
        if not origin.route.replays or (item.stamp.number, origin) not in known:
            known.add((item.stamp.number, origin))
            noted.append((item, origin))
            work.record(Event.ITEM_SIGHTED, item, **origin_details(origin))
    if noted:
        rows = [
            {"item_number": item.stamp.number, "source": None, "at": work.now}
            | origin_details(origin)
            for item, origin in noted
        ]
        insert_rows(work.db, sightings, rows)


def sightings_of(work: Work, item: Item) -> list[Sighting]:
    """Oldest first."""
    query = select(sightings).where(sightings.c.item_number == item.stamp.number)
    return [
        Sighting(Origin(Route(row.route), row.place, row.source), row.at)
        for row in work.db.execute(query.order_by(sightings.c.number))
    ]
