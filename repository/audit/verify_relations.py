"""Checks items' placements and links against the events that made them."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.fileplan.tables import folders, parts
from repository.records.item import Item
from repository.records.links import LINKING
from repository.records.tables import item_links, items, placements
from repository.records.threads import unindexed
from repository.text import utc_text
from repository.work import Event, Work

#: What reading a row can raise once somebody has put nonsense in it.
GARBLED = (ValueError, TypeError, KeyError, AttributeError)

_PLACING = (Event.ITEM_DECLARED, Event.ITEM_PLACED, Event.ITEM_MOVED, Event.ITEM_PLACEMENT_IMPORTED)
#: By item id, and then by what tells one placement or link from another.
_Facts = dict[str, dict[Any, tuple[Any, ...]]]


def relation_faults(work: Work, these: Sequence[Item]) -> Iterator[tuple[Item, str]]:
    """Which folders hold an item is not checked here, since its metadata digest covers that."""
    placed, stamps, linked = _replayed(work, [item.stamp.id for item in these])
    numbers, lost = [item.stamp.number for item in these], unindexed(work, these)
    placements_now, links_now = _placements(work, numbers), _links(work, numbers)
    for item in these:
        item_id = item.stamp.id
        for folder_id, (place, stamp) in placements_now[item_id].items():
            # The first releases gave placements no identity, so their events name none.
            if placed[item_id].get(folder_id, place) != place or (
                stamps[item_id].get(folder_id, stamp) != stamp
            ):
                yield item, f"its placement in folder {folder_id} differs from the audit trail"
        if linked[item_id] != links_now[item_id]:
            yield item, "its links differ from what the audit trail recorded"
        if item.stamp.number in lost:
            yield item, "it is missing from the index of threads"


def _replayed(work: Work, ids: Sequence[str]) -> tuple[_Facts, _Facts, _Facts]:
    placed: _Facts = defaultdict(dict)
    stamps: _Facts = defaultdict(dict)
    linked: _Facts = defaultdict(dict)
    actions = [*_PLACING, *LINKING, Event.ITEM_UNLINKED]
    query = select(audit_events).where(
        audit_events.c.object_id.in_(ids), audit_events.c.action.in_(actions)
    )
    for event in work.db.execute(query.order_by(audit_events.c.sequence)):
        with suppress(*GARBLED):
            details, item_id = json.loads(event.details), event.object_id
            # What was imported keeps the time and the name that it was made with.
            made = tuple(details.get("made", (event.at, event.actor)))
            if event.action in _PLACING:
                placed[item_id][event.folder_id] = (details["part"], *made)
                if event.action == Event.ITEM_MOVED:
                    stamps[item_id][event.folder_id] = stamps[item_id].pop(details["other_id"])
                else:
                    stamps[item_id][event.folder_id] = (
                        details["placement"],
                        *details.get("first_made", made),
                    )
            elif event.action == Event.ITEM_UNLINKED:
                del linked[item_id][details["relation"], details["other_id"]]
            else:
                key = details["relation"], details["other_id"]
                linked[item_id][key] = (details["reason"], *made)
    return placed, stamps, linked


def _placements(work: Work, numbers: Sequence[int]) -> _Facts:
    query = (
        select(placements, items.c.id.label("item"), folders.c.id.label("folder"), parts.c.ordinal)
        .join(items, items.c.number == placements.c.item_number)
        .join(folders, folders.c.number == placements.c.folder_number)
        .outerjoin(
            parts,
            (parts.c.number == placements.c.part_number)
            & (parts.c.folder_number == placements.c.folder_number),
        )
        .where(placements.c.item_number.in_(numbers))
    )
    found: _Facts = defaultdict(dict)
    for row in work.db.execute(query):
        found[row.item][row.folder] = (
            (row.ordinal, utc_text(row.placed_at), row.placed_by),
            (row.id, utc_text(row.created_at), row.created_by),
        )
    return found


def _links(work: Work, numbers: Sequence[int]) -> _Facts:
    other = items.alias()
    query = (
        select(item_links, items.c.id.label("item"), other.c.id.label("other"))
        .join(items, items.c.number == item_links.c.item_number)
        .outerjoin(other, other.c.number == item_links.c.other_number)
        .where(item_links.c.item_number.in_(numbers))
    )
    found: _Facts = defaultdict(dict)
    for row in work.db.execute(query):
        made = utc_text(row.linked_at), row.linked_by
        found[row.item][row.relation, row.other] = (row.reason, *made)
    return found
