"""Reading the trail. An event shows only to those who may see what it tells of."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Row, Select, select

from repository.audit.selection import Selection, conditions_of
from repository.audit.sight import Told, sees_event, without_hidden_paths
from repository.audit.tables import audit_events, by_action
from repository.errors import NotFound
from repository.records.findings import CHECKS
from repository.records.items import get_item
from repository.work import ActorKind, Event, Permission, Work
from repository.work.events import Use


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
    folder_id: str | None = None
    #: Whether something in it has been withheld from this reader, so that its hash will not match.
    is_redacted: bool = False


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


def find_events(
    work: Work,
    selection: Selection,
    *,
    newest_first: bool = False,
    after: int | None = None,
    limit: int,
    use: Use | None = None,
) -> list[AuditEvent]:
    """`after` is the last sequence of the page before. `use` keeps only the events that have it."""
    sequence = audit_events.c.sequence
    query = select(audit_events).where(*conditions_of(work, selection))
    if after is not None:
        query = query.where(sequence < after if newest_first else sequence > after)
    if use is not None:
        query = query.where(audit_events.c.action.in_(Event.used_for(use)))
    return _events(work, query.order_by(sequence.desc() if newest_first else sequence).limit(limit))


def get_event(work: Work, sequence: int) -> AuditEvent:
    work.require(Permission.READ_AUDIT)
    this = audit_events.c.sequence == sequence
    for event in _events(work, select(audit_events).where(this, sees_event(work.actor))):
        return event
    raise NotFound("There is no such event.")


def provenance_of(work: Work, item_id: str, *, after: int = 0, limit: int) -> list[AuditEvent]:
    """Oldest first, without the checks and imported history, which are shown by themselves."""
    shown = set(Event.used_for(Use.PROVENANCE)) - {*CHECKS, Event.ITEM_HISTORY_IMPORTED}
    return find_events(work, Selection(item_id, actions=sorted(shown)), after=after, limit=limit)


def list_warnings(work: Work, limit: int) -> list[AuditEvent]:
    """The newest events by which somebody may have widened their own access."""
    work.require(Permission.READ_AUDIT)
    event = audit_events.c
    kinds = [each.value for each in Event if each.partition(".")[0] in ("user", "group", "role")]
    query = select(audit_events).where(
        by_action.in_(kinds), event.details.contains('"warning":"'), sees_event(work.actor)
    )
    return _events(work, query.order_by(event.sequence.desc()).limit(limit))


def _events(work: Work, query: Select[*tuple[Any, ...]]) -> list[AuditEvent]:
    return events_from(work, work.db.execute(query))


def events_from(work: Work, rows: Iterable[Row[*tuple[Any, ...]]]) -> list[AuditEvent]:
    """Rows that have been through the access rule, as this actor may read them."""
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
            folder_id=row.folder_id,
        )
        for row in rows
    ]
    if work.actor.sees_everything:
        return events
    shown = (_without_typed_words(each) for each in _without_hidden_paths(work, events))
    return [
        new if new == old else replace(new, is_redacted=True)
        for old, new in zip(events, shown, strict=True)
    ]


def _without_typed_words(event: AuditEvent) -> AuditEvent:
    """What somebody searched for can name things that the reader may not see."""
    if not event.action.startswith("list."):
        return event
    filters = dict.fromkeys(event.details.get("filters", ()), "withheld")
    return replace(
        event, details={**event.details, "filters": filters} if filters else event.details
    )


def _without_hidden_paths(work: Work, events: list[AuditEvent]) -> list[AuditEvent]:
    shown = without_hidden_paths(work, [Told(e.action, e.object_name, e.details) for e in events])
    return [
        replace(event, object_name=told.object_name, details=told.details)
        for event, told in zip(events, shown, strict=True)
    ]
