"""Checks that users, groups, roles, markings, policy and definitions are as the trail left them."""

import json
from collections.abc import Iterator
from contextlib import suppress

from sqlalchemy import Text, cast, select

from repository.access.control_tables import access_groups
from repository.access.tables import users
from repository.audit.setup_digests import CARRYING, SETUP, present_setup
from repository.audit.tables import audit_events, by_action
from repository.audit.verify_relations import GARBLED
from repository.metadata.tables import definitions
from repository.work import Work

_NAMES = {"user": users.c.name, "group": access_groups.c.name, "definition": definitions.c.key}
_SPELT = {"markings": "The markings and descriptors", "policy": "The access policy"}


def setup_faults(work: Work) -> Iterator[str]:
    recorded: dict[str, str | None] = {}
    query = select(audit_events.c.sequence, audit_events.c.details).where(by_action.in_(CARRYING))
    for sequence, details in work.db.execute(query.order_by(audit_events.c.sequence)).all():
        with suppress(*GARBLED):
            for entry, (before, after) in json.loads(details).get(SETUP, {}).items():
                if before != recorded.get(entry):
                    yield f"{_named(work, entry)}: event {sequence} found this already altered."
                recorded[entry] = after
    present = present_setup(work)
    for entry in sorted(present.keys() | recorded.keys()):
        if present.get(entry) != recorded.get(entry):
            yield f"{_named(work, entry)}: not as the audit trail recorded."


def _named(work: Work, entry: str) -> str:
    kind, _, key = entry.partition(" ")
    if (name := _NAMES.get(kind)) is not None:
        key = work.db.scalar(select(name).where(cast(name.table.c.number, Text) == key)) or key
    return _SPELT.get(entry) or f"{kind.capitalize()} {key}"
