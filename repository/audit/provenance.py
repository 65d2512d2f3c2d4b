"""The latest finding of each check on each of an item's files, as the trail has them."""

import json
from collections.abc import Sequence
from datetime import datetime
from operator import itemgetter

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.records.findings import CHECKS, Finding, record_findings
from repository.records.item import Item
from repository.work import Event, Permission, Work


def latest_findings(work: Work, item: Item) -> list[tuple[Finding, datetime]]:
    """In the order of the files, each with the time since which it has stood."""
    event = audit_events.c
    latest: dict[tuple[int, int], tuple[Finding, datetime]] = {}
    actions = (*CHECKS, Event.ITEM_VERSION_ADDED, Event.ITEM_HISTORY_IMPORTED)
    query = select(event.action, event.details, event.at).where(
        event.object_id == item.stamp.id, event.action.in_(actions)
    )
    for action, text, at in work.db.execute(query.order_by(event.sequence)):
        if action == Event.ITEM_HISTORY_IMPORTED:
            action, text, at = itemgetter("action", "details", "at")(json.loads(text))
        if action == Event.ITEM_VERSION_ADDED:
            latest.clear()
        elif action in CHECKS:
            found = itemgetter("component", "outcome", "tool")(json.loads(text))
            finding = Finding(Event(action), *found)
            latest[finding.position, CHECKS.index(action)] = finding, datetime.fromisoformat(at)
    return [latest[key] for key in sorted(latest)]


def record_new_findings(work: Work, item: Item, findings: Sequence[Finding]) -> list[Finding]:
    """Record, and return, only those whose outcome or tool differs from the last time."""
    work.require(Permission.MAINTAIN)
    standing = {(each.check, each.position): each for each, _ in latest_findings(work, item)}
    new = [
        each
        for each in findings
        if standing.get((each.check, each.position)) != each._replace(objection=None)
    ]
    record_findings(work, item, new)
    return new
