"""The groups and users that a class, a folder or an item used to be limited to."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.protection.controls import AccessList
from repository.protection.reading import Access
from repository.protection.things import EVENTS
from repository.work import Work

_DECIDING = ("groups", "users", "custodian", "custodian_group", "custodian_only")


@dataclass(frozen=True, slots=True)
class PreviousList:
    listed: AccessList
    changed_at: datetime
    changed_by: str


def _list_of(controls: dict[str, Any]) -> AccessList:
    groups, users = tuple(controls["groups"]), tuple(controls["users"])
    keeper = controls["custodian"] or controls["custodian_group"]
    is_limited = groups or users or controls["custodian_only"]
    return AccessList(groups, users, keeper if is_limited else None)


def previous_lists(work: Work, access: Access) -> list[PreviousList]:
    """Oldest first. An event holds only what changed, so they are worked back from the present."""
    thing, event = access.thing, audit_events.c
    query = select(event.at, event.actor, event.details).where(
        event.object_id == thing.stamp.id, event.action == EVENTS[thing.kind].value
    )
    then = {name: getattr(access.controls, name) for name in _DECIDING}
    later, found = _list_of(then), []
    for at, actor, details in work.db.execute(query.order_by(event.sequence.desc())):
        before = json.loads(details).get("before", {})
        then |= {name: before[name] for name in _DECIDING if name in before}
        listed = _list_of(then)
        if listed not in (later, AccessList()):
            found.append(PreviousList(listed, datetime.fromisoformat(at), actor))
        later = listed
    return found[::-1]
