"""Checks that what is kept of signatures, and the trust store, are as the trail recorded them."""

import hashlib
import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress

from sqlalchemy import select

from repository.audit.tables import audit_events, by_action
from repository.audit.verify_relations import GARBLED
from repository.records.item import Item
from repository.signatures.rows import row_digest
from repository.signatures.tables import signature_checks, trust_entries
from repository.work import Event, Work

_event = audit_events.c


def signature_faults(work: Work, these: Sequence[Item]) -> Iterator[tuple[Item, str]]:
    recorded, kept = defaultdict(set), defaultdict(set)
    query = select(_event.object_id, _event.details).where(
        _event.object_id.in_([item.stamp.id for item in these]),
        _event.action.in_([Event.ITEM_SIGNATURES_CHECKED, Event.ITEM_SIGNATURES_CARRIED]),
    )
    for item_id, details in work.db.execute(query):
        with suppress(*GARBLED):
            recorded[item_id].add(json.loads(details)["check_sha256"])
    theirs = signature_checks.c.item_number.in_([item.stamp.number for item in these])
    for row in work.db.execute(select(signature_checks).where(theirs)).mappings():
        kept[row["item_number"]].add(row_digest(row))
    for item in these:
        if kept[item.stamp.number] != recorded[item.stamp.id]:
            yield item, "the checks of its signatures differ from what the audit trail recorded"


def trust_faults(work: Work) -> Iterator[str]:
    recorded = {}
    query = select(_event.action, _event.details).order_by(_event.sequence)
    changing = by_action.in_([Event.TRUST_ADDED, Event.TRUST_REMOVED])
    for action, details in work.db.execute(query.where(changing)):
        with suppress(*GARBLED):
            told = json.loads(details)
            recorded[told["fingerprint"], told["kind"]] = told["name"]
            if action == Event.TRUST_REMOVED:
                del recorded[told["fingerprint"], told["kind"]]
    for kind, name, der in work.db.execute(select(*trust_entries.c["kind", "name", "der"])):
        digest = hashlib.sha256(der if isinstance(der, bytes) else b"").hexdigest()
        if recorded.pop((digest, kind), None) != name:
            yield f"The trust store's entry for {name} is not one that the audit trail recorded."
    for name in recorded.values():
        yield f"The trust store's entry for {name} has gone, and the audit trail does not say so."
