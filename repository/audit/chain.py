"""Appends events to the chain. docs/storage.md specifies the hash, which must never change."""

from collections.abc import Sequence

from sqlalchemy import Connection, select

from repository.audit.tables import audit_events
from repository.audit.vouching import vouch
from repository.storage.schema import insert_plain_rows
from repository.text import json_digest, utc_text
from repository.work import Work
from repository.work.trail_head import Head as Head

START = Head(0, "0" * 64)


def link(previous_hash: str, values: Sequence[object]) -> str:
    """An event's hash, from the hash before it and its own columns in the table's order."""
    return json_digest([previous_hash, *values])


def head_of(db: Connection) -> Head:
    query = select(audit_events.c.sequence, audit_events.c.hash)
    row = db.execute(query.order_by(audit_events.c.sequence.desc()).limit(1)).first()
    return Head(*row) if row else START


def append_events(work: Work, db: Connection) -> Head:
    """Write the work's events through `db`, which must be the writer."""
    vouch(work)
    (sequence, last_hash), rows = head_of(db), []
    who = (utc_text(work.now), work.actor.name, work.actor.kind.value)
    for each in work.events:
        sequence += 1
        what = (each.event.value, each.object_id, each.object_name, each.folder_id, each.details)
        last_hash = link(last_hash, values := (sequence, *who, *what))
        rows.append((*values, last_hash))
    insert_plain_rows(db, audit_events, rows)
    return Head(sequence, last_hash)
