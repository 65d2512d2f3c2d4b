"""The digests of a class's or folder's metadata, which each event that changes it commits to.

Old events hold digests made here, so the same rows must give the same value in every release. A
new column may join only if it is left out when empty. docs/storage.md specifies the form.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Row, Table, and_, exists, or_, select, true

from repository.audit.safeguards import HAS_SAFEGUARDS
from repository.audit.tables import audit_events, by_action
from repository.fileplan.tables import classes, folders, parts
from repository.metadata.values import Held, held_by
from repository.protection.things import Kind, things_where
from repository.storage.schema import in_groups
from repository.text import canonical_json, json_digest, utc_text
from repository.work import Event, Work
from repository.work.events import QUIET

#: The names under which an event's details hold the digests.
KEYS = ("class_sha256", "folder_sha256", "parts_sha256")
Seal = dict[str, str]
#: For digests that have no other event to hold them.
SEALED: dict[Kind, Event] = {
    "class": Event.CLASS_SEALED,
    "folder": Event.FOLDER_SEALED,
    "item": Event.ITEM_SEALED,
}

_STAMP = ("id", "number", "institution_code", "department", "created_by", "created_at")
_DATES = ("opened_at", "closed_at", "reopened_at")
_NAMING = ("title", "code", "marking", "cut_off")
# Not a class's path, reference or scheme, which follow from the classes above it.
_COLUMNS = {
    classes: (*_STAMP, *_NAMING, "parent_number", "inactive_at", "title_pattern"),
    folders: (*_STAMP, *_NAMING, *_DATES, "class_number", "medium", "location_number"),
    parts: (*_STAMP, *_DATES, "folder_number", "ordinal", "location_number"),
}
# An event that changes no metadata must not vouch for it: it may have been tampered with since.
_LEAVING_ALONE = QUIET | {
    Event.FOLDER_HELD,
    Event.FOLDER_RELEASED,
    *(Event.PAPER_CHECKED_OUT, Event.PAPER_PASSED_ON, Event.PAPER_RENEWED, Event.PAPER_CHECKED_IN),
    *(Event.FOLDER_REQUESTED, Event.FOLDER_REQUEST_MET, Event.FOLDER_REQUEST_CLOSED),
    Event.FOLDER_LINKED,
    Event.FOLDER_UNLINKED,
    Event.CLASS_FOUND_ALTERED,
    Event.FOLDER_FOUND_ALTERED,
}
_OF_PARTS = frozenset(each for each in Event if each.startswith("part."))
_SEALING = frozenset(
    each for each in Event if each.startswith(("class.", "folder.", "part."))
).difference(_LEAVING_ALONE)


def _described(work: Work, table: Table, which: ColumnElement[bool]) -> list[dict[str, Any]]:
    def fields(row: Row[*tuple[Any, ...]], held: dict[str, Held]) -> dict[str, Any]:
        return {
            name: utc_text(value) if isinstance(value, datetime) else value
            for name, value in (*zip(_COLUMNS[table], row, strict=True), ("metadata", held))
            if value
        }

    query = select(*table.c[_COLUMNS[table]]).where(which).order_by(table.c.number)
    rows = work.db.execute(query).all()
    held = held_by(work, (row.number for row in rows))
    return [fields(row, held[row.number]) for row in rows]


def seals_of(work: Work, ids: Collection[str]) -> dict[str, Seal]:
    """The digests, as things stand, of those of these few classes and folders that exist."""
    found = {
        each["id"]: {"class_sha256": json_digest(each)}
        for each in _described(work, classes, classes.c.id.in_(ids))
    }
    these, inside = _described(work, folders, folders.c.id.in_(ids)), defaultdict(list)
    numbers = [each["number"] for each in these]
    for part in _described(work, parts, parts.c.folder_number.in_(numbers)):
        inside[part["folder_number"]].append(part)
    for each in these:
        its_parts = json_digest(inside[each["number"]])
        found[each["id"]] = {"folder_sha256": json_digest(each), "parts_sha256": its_parts}
    return found


def last_events(work: Work) -> dict[str, int]:
    """By the id of each class and folder that the work may have changed, its last event's index."""
    return {
        (each.folder_id if each.event in _OF_PARTS else each.object_id) or "": index
        for index, each in enumerate(work.events)
        if each.event in _SEALING
    }


def seal_events(work: Work) -> None:
    """Before the commit, give the last event of each class and folder its digests."""
    last = last_events(work)
    for ids in in_groups(last):
        for object_id, seal in seals_of(work, ids).items():
            event = work.events[index := last[object_id]]
            details = canonical_json(json.loads(event.details) | seal)
            work.events[index] = replace(event, details=details)


def events_of(ids: Sequence[str]) -> ColumnElement[bool]:
    """The events that may hold the digests of these classes and folders."""
    event = audit_events.c
    of_parts = event.action.in_(sorted(map(str, _OF_PARTS)))
    return or_(event.object_id.in_(ids), and_(event.folder_id.in_(ids), of_parts))


def seal_old_plan(work: Work) -> None:
    """In an upgrade from a release that sealed no plan and no safeguards, take them as they are."""
    event = audit_events.c
    is_sealed = or_(*(event.details.contains(f'"{key}":"', autoescape=True) for key in KEYS))
    if work.db.scalar(select(exists().where(by_action.in_(_SEALING), is_sealed))):
        return
    for kind, sealed in SEALED.items():
        for thing in things_where(work, kind, HAS_SAFEGUARDS if kind == "item" else true()):
            work.record(sealed, thing)
