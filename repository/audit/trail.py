"""Reading the trail. An event shows only to those who may see what it tells of."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Select, select

from repository.audit.sight import sees_event, shown_paths
from repository.audit.tables import audit_events
from repository.records.findings import CHECKS
from repository.records.items import get_item
from repository.work import ActorKind, Event, Permission, Work


@dataclass(frozen=True, slots=True)
class AuditEvent:
    sequence: int
    at: datetime
    actor: str
    actor_kind: ActorKind
    action: Event
    object_id: str | None
    object_name: str | None
    details: Mapping[str, Any]
    hash: str


def list_events(
    work: Work,
    *,
    item_id: str | None = None,
    with_checks: bool = True,
    after: int = 0,
    limit: int | None = None,
) -> list[AuditEvent]:
    """Oldest first. An item's history is open to all who see it; the whole trail needs a right."""
    query = select(audit_events).where(sees_event(work.actor), audit_events.c.sequence > after)
    if not with_checks:
        query = query.where(audit_events.c.action.not_in(CHECKS))
    if item_id is None:
        work.require(Permission.READ_AUDIT)
    else:
        query = query.where(audit_events.c.object_id == get_item(work, item_id).stamp.id)
    return _events(work, query.order_by(audit_events.c.sequence).limit(limit))


def list_warnings(work: Work, limit: int) -> list[AuditEvent]:
    """The newest events by which somebody may have widened their own access."""
    work.require(Permission.READ_AUDIT)
    event = audit_events.c
    kinds = [each.value for each in Event if each.partition(".")[0] in ("user", "group", "role")]
    query = select(audit_events).where(
        event.action.in_(kinds), event.details.contains('"warning":"'), sees_event(work.actor)
    )
    return _events(work, query.order_by(event.sequence.desc()).limit(limit))


def _events(work: Work, query: Select[*tuple[Any, ...]]) -> list[AuditEvent]:
    events = [
        AuditEvent(
            sequence=row.sequence,
            at=datetime.fromisoformat(row.at),
            actor=row.actor,
            actor_kind=ActorKind(row.actor_kind),
            action=Event(row.action),
            object_id=row.object_id,
            object_name=row.object_name,
            details=json.loads(row.details),
            hash=row.hash,
        )
        for row in work.db.execute(query)
    ]
    return events if work.actor.sees_everything else _without_hidden_paths(work, events)


def _without_hidden_paths(work: Work, events: list[AuditEvent]) -> list[AuditEvent]:
    """A path is recorded as it was, and may run through a class that the reader cannot see."""

    def own_path(event: AuditEvent) -> str | None:
        return event.object_name if event.action.startswith(("class.", "folder.")) else None

    def detailed(event: AuditEvent) -> dict[str, str]:
        names = ("folder", "other") if event.action.endswith(".moved") else ("folder",)
        return {name: event.details[name] for name in names if event.details.get(name)}

    paths = {path for e in events for path in (own_path(e), *detailed(e).values()) if path}
    shown = shown_paths(work, paths)
    return [
        replace(
            event,
            object_name=shown.get(own_path(event) or "", event.object_name),
            details={**event.details, **{k: shown[path] for k, path in detailed(event).items()}},
        )
        for event in events
    ]
