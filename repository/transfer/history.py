"""The events that travel with an object.

Each one that is imported becomes the details of an event in our own trail. So the chain and the
checkpoints guard it, the access rule applies to it, and it never passes for one of ours.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, replace
from datetime import datetime
from typing import Any

from sqlalchemy import select

from repository.audit.sight import Told, sees_event, without_hidden_paths
from repository.audit.tables import audit_events
from repository.protection.things import TABLES, Kind
from repository.text import canonical_json, utc_text
from repository.transfer.model import Id, PastEvent
from repository.work import Event, Permission, Work
from repository.work.events import PendingEvent, Use
from repository.work.installation import installation
from repository.work.rows import rows_for
from repository.work.unit import Subject

_CARRIERS: dict[Kind, Event] = {
    "class": Event.CLASS_HISTORY_IMPORTED,
    "folder": Event.FOLDER_HISTORY_IMPORTED,
    "item": Event.ITEM_HISTORY_IMPORTED,
}
_PROVENANCE = frozenset(Event.used_for(Use.PROVENANCE))


def installation_id(work: Work) -> Id:
    return Id(work.db.execute(select(installation.c.id)).scalar_one())


def history_of(work: Work, ids: Iterable[str]) -> dict[str, list[PastEvent]]:
    """By id, oldest first, for objects that the actor sees. Imported events are as they came.

    Provenance is for everybody, and the rest for those who may read the audit trail.
    """
    here, found = installation_id(work), defaultdict(list)
    seen = sees_event(work.actor).label("is_seen")
    query = select(audit_events, seen).order_by(audit_events.c.sequence)
    for row in rows_for(work, query, audit_events.c.object_id, ids):
        if row.action in _CARRIERS.values():
            event = _unwrapped(row)
            if not row.is_seen and _tells_of_nothing_here(work, event):
                # What happened is known. Where is not shown, since nothing says who may know it.
                found[row.object_id].append(replace(event, details="{}"))
        else:
            values = row._asdict() | {"installation": here, "at": datetime.fromisoformat(row.at)}
            event = PastEvent(**{name: values[name] for name in PastEvent.__slots__})
        if row.is_seen:
            found[row.object_id].append(event)
    if not work.actor.may(Permission.READ_AUDIT):
        for events in found.values():
            events[:] = (each for each in events if each.action in _PROVENANCE)
    return found if work.actor.sees_everything else _without_hidden_paths(work, found)


def imported_history(work: Work, subject: Subject) -> list[PastEvent]:
    """What happened to an object that the actor sees, before it came here. That leads its trail."""
    its_own = select(audit_events.c.action).filter_by(object_id=subject.stamp.id)
    if work.db.scalar(its_own.order_by("sequence").limit(1)) not in _CARRIERS.values():
        return []
    here, events = installation_id(work), history_of(work, [subject.stamp.id])[subject.stamp.id]
    return sorted((each for each in events if each.installation != here), key=lambda e: e.at)


def record_history(work: Work, kind: Kind, subject: Subject, events: Iterable[PastEvent]) -> None:
    for event in events:
        details = asdict(event) | {"at": utc_text(event.at)}
        if other := _other_id(event):
            details["other_id"] = other
        about = subject.stamp.id, subject.label, event.folder_id
        work.events.append(PendingEvent(_CARRIERS[kind], *about, canonical_json(details)))


def _unwrapped(row: Any) -> PastEvent:
    details = json.loads(row.details)
    details["at"] = datetime.fromisoformat(details["at"])
    return PastEvent(**{name: details[name] for name in PastEvent.__slots__})


def _other_id(event: PastEvent) -> str | None:
    other = json.loads(event.details).get("other_id")
    return other if isinstance(other, str) else None


def _tells_of_nothing_here(work: Work, event: PastEvent) -> bool:
    """Whether it is hidden only because the other things that it names were never imported."""
    others = [each for each in (event.folder_id, _other_id(event)) if each]
    held = {
        each
        for table in TABLES.values()
        for each in work.db.scalars(select(table.c.id).where(table.c.id.in_(others)))
    }
    return len(held) < len(set(others))


def _without_hidden_paths(
    work: Work, found: dict[str, list[PastEvent]]
) -> dict[str, list[PastEvent]]:
    events = [event for its_own in found.values() for event in its_own]
    told = [Told(each.action, each.object_name, json.loads(each.details)) for each in events]
    shown = {
        event: replace(event, object_name=cut.object_name, details=canonical_json(cut.details))
        for event, cut in zip(events, without_hidden_paths(work, told), strict=True)
    }
    return defaultdict(list, {key: [shown[e] for e in its_own] for key, its_own in found.items()})
