"""Just before a commit: the events vouch for what was changed, and for nothing else.

A new digest would hide whatever had been done to its object behind the product's back. So the state
that the change started from is checked first, and a difference becomes an event of its own. The
change is not refused, or one damaged record could stop a hold, an import or a chore.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator
from copy import copy
from dataclasses import replace

from repository.audit.committed import altered_items
from repository.audit.safeguards import (
    altered_safeguards,
    changed_safeguards,
    items_with_safeguards,
    subjects_of,
)
from repository.audit.seals import SEALED, last_events, seal_events
from repository.audit.setup_digests import seal_setup
from repository.audit.verify_plan import faults_in_plan
from repository.audit.verify_safeguards import FOUND_ALTERED
from repository.protection.things import TABLES, things_where
from repository.records.items import items_where
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.text import canonical_json
from repository.work import Actor, Event, Work
from repository.work.events import QUIET, PendingEvent

_ARRIVALS = frozenset({Event.ITEM_CAPTURED, Event.ITEM_IMPORTED})
_ENDINGS = frozenset({Event.ITEM_DESTROYED, Event.ITEM_DELETED})
_OTHERS = ("class.", "folder.", "schedule.", "trigger.", "record-type.scheduled")
#: These may change their own object's safeguards.
_CHANGING = frozenset(
    {
        *(each for each in Event if each.startswith(_OTHERS) and each not in QUIET),
        *_ENDINGS,
        Event.ITEM_ACCESS_CHANGED,
        Event.ITEM_DECLARED,
        Event.ITEM_KEPT,
        Event.ITEM_MOVED,
        Event.ITEM_REVIEWED,
        Event.ITEM_SCHEDULED,
        Event.ITEM_SEALED,
    }
)
#: These may change their folder's.
_IN_A_FOLDER = frozenset(each for each in Event if each.startswith(("part.", "trigger.")))


def vouch(work: Work) -> None:
    new = {each.object_id or "" for each in work.events if each.event in _ARRIVALS}
    old = [each for each in work.events if each.object_id not in new]
    touched = {object_id for each in old for object_id in _touched_by(each) if object_id}
    # In an upgrade, no other connection can read the tables yet.
    is_upgrade = all(each.event in SEALED.values() for each in work.events)
    _seal_safeguards(work, {*touched, *(items_with_safeguards(work, new) if new else ())})
    revised = {
        each.object_id or ""
        for each in old
        if each.event in _ENDINGS or '"metadata_sha256":' in each.details
    }
    if (touched or revised) and not is_upgrade:
        # Writers take turns, so another connection sees just what this work started from.
        with work.db.engine.connect() as db:
            before = copy(work)
            before.db, before.actor = db, Actor.operator()
            work.events[:0] = _findings(before, touched, last_events(work).keys(), revised)
    seal_events(work)
    seal_setup(work)


def _touched_by(event: PendingEvent) -> Iterator[str | None]:
    if event.event in _CHANGING:
        yield event.object_id
    if event.event in _IN_A_FOLDER:
        yield event.folder_id
    if event.event is Event.DISPOSAL_STAGE_DONE:
        yield json.loads(event.details)["other_id"]


def _seal_safeguards(work: Work, ids: Collection[str]) -> None:
    """An object's last event takes its new digests. One that has no event is given one."""
    if not ids:
        return
    carrying = _CHANGING | _ARRIVALS
    last = {e.object_id: index for index, e in enumerate(work.events) if e.event in carrying}
    for group in in_groups(sorted(ids)):
        changes = changed_safeguards(work, subjects_of(work, group))
        if eventless := changes.keys() - last.keys():
            for kind, table in TABLES.items():
                for thing in things_where(work, kind, table.c.id.in_(eventless)):
                    last[thing.stamp.id] = len(work.events)
                    work.record(SEALED[kind], thing)
        for object_id, digests in changes.items():
            event = work.events[index := last[object_id]]
            details = canonical_json(json.loads(event.details) | digests)
            work.events[index] = replace(event, details=details)


def _findings(
    before: Work, touched: Collection[str], in_plan: Collection[str], revised: Collection[str]
) -> list[PendingEvent]:
    found = defaultdict(list)
    for check, ids in (
        (faults_in_plan, in_plan),
        (_altered, revised),
        (altered_safeguards, touched),
    ):
        for group in in_groups(ids, 200):
            for object_id, fault in check(before, group):
                found[object_id].append(fault)
    return [
        PendingEvent(
            FOUND_ALTERED.get(each.kind, Event.DEFINITION_FOUND_ALTERED),
            each.id,
            each.name,
            None,
            canonical_json({"found": "; ".join(found[each.id])}),
        )
        for group in in_groups(sorted(found))
        for each in subjects_of(before, group)
    ]


def _altered(work: Work, ids: Collection[str]) -> Iterator[tuple[str, str]]:
    these = items_where(work, items.c.id.in_(ids))
    altered = altered_items(work, these)
    for item in (each for each in these if each.stamp.number in altered):
        yield item.stamp.id, "its metadata differs from what the audit trail recorded"
