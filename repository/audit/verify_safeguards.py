"""Checks schedules, holds and access controls, and recalls what changes have found altered."""

import json
from collections.abc import Iterator
from contextlib import suppress

from sqlalchemy import select

from repository.audit.safeguards import SUBJECTS, altered_safeguards
from repository.audit.tables import ALL, audit_events, by_action
from repository.audit.verify_relations import GARBLED
from repository.storage.schema import in_groups
from repository.work import Event, Work

FOUND_ALTERED = {
    "class": Event.CLASS_FOUND_ALTERED,
    "folder": Event.FOLDER_FOUND_ALTERED,
    "item": Event.ITEM_FOUND_ALTERED,
    "definition": Event.DEFINITION_FOUND_ALTERED,
}


def safeguard_faults(work: Work, numbers: range = ALL, sequences: range = ALL) -> Iterator[str]:
    """Of the objects with these numbers, and as these events found them."""
    for kind, name in SUBJECTS.items():
        number = name.table.c.number
        query = select(name.table.c.id, name).where(number.between(numbers.start, numbers.stop - 1))
        rows = work.db.execute(query.order_by(number).execution_options(yield_per=2000))
        for group in in_groups(rows):
            names = {row.id: row[1] for row in group}
            for object_id, fault in altered_safeguards(work, names):
                yield f"{kind.capitalize()} {object_id} ({names[object_id]}): {fault}."
    findings = select(audit_events).where(
        by_action.in_(FOUND_ALTERED.values()),
        audit_events.c.sequence.between(sequences.start, sequences.stop - 1),
    )
    for event in work.db.execute(findings.order_by(audit_events.c.sequence)):
        with suppress(*GARBLED):
            kind, found = event.action.partition(".")[0], json.loads(event.details)["found"]
            yield (
                f"{kind.capitalize()} {event.object_id} ({event.object_name}): "
                f"event {event.sequence} found, before it was changed, that {found}."
            )
