"""Reading the trail. An event shows only to those who may see what it tells of."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Table, and_, exists, or_, select, true

from repository.access.rule import sees_class, sees_folder, sees_item
from repository.audit.tables import audit_events
from repository.fileplan.tables import classes, folders
from repository.records.findings import CHECKS
from repository.records.items import get_item
from repository.records.tables import items
from repository.work import Actor, ActorKind, Event, Permission, Work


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


def _seen_by(actor: Actor) -> ColumnElement[bool]:
    if actor.sees_everything:
        return true()
    event = audit_events.c

    def if_about(kind: str, table: Table, seen: ColumnElement[bool]) -> ColumnElement[bool]:
        return ~event.action.startswith(f"{kind}.") | exists().where(
            table.c.id == event.object_id, seen
        )

    return and_(
        if_about("item", items, sees_item(actor, items)),
        if_about("folder", folders, sees_folder(actor, folders)),
        if_about("class", classes, sees_class(actor, classes)),
        or_(
            event.folder_id.is_(None),
            exists().where(folders.c.id == event.folder_id, sees_folder(actor, folders)),
        ),
        # An import's counts and paths cover items of any marking.
        event.action != Event.IMPORT_FINISHED.value,
    )


def list_events(
    work: Work,
    *,
    item_id: str | None = None,
    with_checks: bool = True,
    after: int = 0,
    limit: int | None = None,
) -> list[AuditEvent]:
    """Oldest first. An item's history is open to all who see it; the whole trail needs a right."""
    query = select(audit_events).where(_seen_by(work.actor), audit_events.c.sequence > after)
    if not with_checks:
        query = query.where(audit_events.c.action.not_in(CHECKS))
    if item_id is None:
        work.require(Permission.READ_AUDIT)
    else:
        query = query.where(audit_events.c.object_id == get_item(work, item_id).stamp.id)
    return [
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
        for row in work.db.execute(query.order_by(audit_events.c.sequence).limit(limit))
    ]
