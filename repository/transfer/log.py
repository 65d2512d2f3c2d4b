"""Bags in the audit trail. Their events hold no paths or counts, which not all may know."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import select

from repository.audit.tables import audit_events, by_action
from repository.work import Event, Stamp, Work


class BagName(NamedTuple):
    """A bag, as the subject of an event."""

    stamp: Stamp
    label: str


@dataclass(frozen=True, slots=True)
class LoggedBag:
    name: str
    is_export: bool
    at: datetime
    #: Nothing failed or was left out.
    complete: bool
    sha256: str


def bag_name(bag_id: str, made_at: datetime) -> str:
    return f"records-{made_at:%Y%m%d}-{bag_id[-8:]}"


def own_bags(work: Work, limit: int) -> list[LoggedBag]:
    """Those that the actor has exported or imported, newest first."""
    event = audit_events.c
    query = select(audit_events).where(
        by_action.in_((Event.BAG_EXPORTED, Event.BAG_IMPORTED)),
        # As an expression, so that the planner goes by the action, which is far rarer.
        event.actor.concat("") == work.actor.name,
        event.actor_kind == work.actor.kind,
    )
    found = []
    for row in work.db.execute(query.order_by(event.sequence.desc()).limit(limit)):
        details, at = json.loads(row.details), datetime.fromisoformat(row.at)
        is_export = row.action == Event.BAG_EXPORTED
        found.append(
            LoggedBag(row.object_name, is_export, at, details["complete"], details["sha256"])
        )
    return found
