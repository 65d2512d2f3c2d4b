"""The digests of the store's set-up: users, groups, roles, markings, policy and definitions.

An event holds, for each entry that its transaction changed, the digest before and the one after.
So a later change cannot cover tampering up: it starts from a digest that the trail never reached.
The same rows must give the same value in every release. docs/storage.md specifies the form.
"""

import json
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from sqlalchemy import Column, Connection, Select, exists, select

from repository.access.control_tables import (
    access_groups,
    access_options,
    descriptors,
    group_members,
    role_groups,
    roles,
    sections,
)
from repository.access.tables import markings, user_roles, users
from repository.audit.stored_rows import as_stored, digest_of_rows
from repository.audit.tables import audit_events, by_action
from repository.metadata.tables import definitions, terms
from repository.text import canonical_json
from repository.work import Event, Work

SETUP = "setup_sha256"
#: These take the set-up as it stands, if no event has yet.
FOUNDING = frozenset({Event.REPOSITORY_CREATED, Event.REPOSITORY_MIGRATED})
#: The kinds of entry that each event may change.
_CHANGES = {
    Event.USER_CREATED: ("user",),
    Event.USER_AMENDED: ("user", "group"),
    Event.USER_DEACTIVATED: ("user",),
    Event.USER_REACTIVATED: ("user",),
    Event.USER_DELETED: ("user", "group"),
    Event.REPOSITORY_CONFIGURED: ("policy",),
    **{each: ("group", "role") for each in Event if each.startswith("group.")},
    **{each: ("role",) for each in Event if each.startswith("role.")},
    **{each: ("markings",) for each in Event if each.startswith("marking.")},
    **{
        each: ("definition", "vocabulary")
        for each in Event
        if each.startswith(("field.", "vocabulary.", "record-type."))
    },
}
CARRYING = FOUNDING | frozenset(_CHANGES)

_Query = Select[*tuple[Any, ...]]


def _rows(first: Column[Any], names: str) -> _Query:
    return as_stored(first, *(first.table.c[name] for name in names.split()))


def _sections_of(holder: Column[Any]) -> _Query:
    return _rows(sections.c.holder_number, "class_number").where(sections.c.holder_number == holder)


_OF_A_USER = "name name_key clearance follows_roles active deleted_at heir_number"
#: A row belongs to the entry that its first column names, unless its kind has only one.
_SINGLE = ("markings", "policy")
_ROWS = {
    "user": (
        _rows(users.c.number, _OF_A_USER),
        _rows(user_roles.c.user_number, "role"),
        _sections_of(users.c.number),
    ),
    "group": (
        _rows(access_groups.c.number, "name name_key active"),
        _rows(group_members.c.group_number, "user_number"),
        _sections_of(access_groups.c.number),
    ),
    "role": (
        _rows(roles.c.name, "granted withheld clearance"),
        _rows(role_groups.c.role, "group_number"),
    ),
    "markings": (_rows(markings.c.name, "level"), _rows(descriptors.c.name, "name_key")),
    "policy": (_rows(access_options.c.name, "chosen"),),
    "definition": (_rows(definitions.c.number, "sort key definition"),),
    "vocabulary": (_rows(terms.c.vocabulary, "name_key definition"),),
}


def _entries(db: Connection, kinds: Iterable[str]) -> dict[str, list[Any]]:
    found = defaultdict(list)
    for kind in kinds:
        for row in (row for query in _ROWS[kind] for row in db.execute(query)):
            found[kind if kind in _SINGLE else f"{kind} {row[0]}"].append(row)
    return found


def present_setup(work: Work) -> dict[str, str]:
    """By entry, such as `user 12` or `policy`. What has no rows has none."""
    return {name: digest_of_rows(rows) for name, rows in _entries(work.db, _ROWS).items()}


def seal_setup(work: Work) -> None:
    """Before the commit, give the last event that may have changed the set-up its digests."""
    carrying = [index for index, each in enumerate(work.events) if each.event in CARRYING]
    if not carrying:
        return
    event = work.events[carrying[-1]]
    if event.event in FOUNDING:
        unsealed = {} if _is_founded(work) else present_setup(work)
        changes = {name: [None, digest] for name, digest in unsealed.items()}
    else:
        changes = _changes(work, {k for each in work.events for k in _CHANGES.get(each.event, ())})
    if changes:
        details = canonical_json(json.loads(event.details) | {SETUP: changes})
        work.events[carrying[-1]] = replace(event, details=details)


def _is_founded(work: Work) -> bool:
    """Only the trail can say so: the store's format could be set back, to bring on an upgrade."""
    is_sealed = audit_events.c.details.contains(f'"{SETUP}":', autoescape=True)
    return bool(work.db.scalar(select(exists().where(by_action.in_(FOUNDING), is_sealed))))


def _changes(work: Work, kinds: set[str]) -> dict[str, list[str | None]]:
    # Writers take turns, so another connection sees just what this work started from.
    with work.db.engine.connect() as db:
        before = _entries(db, kinds)
    after = _entries(work.db, kinds)
    digests = {
        name: [digest_of_rows(side[name]) if name in side else None for side in (before, after)]
        for name in before.keys() | after.keys()
        if before.get(name) != after.get(name)
    }
    return {name: pair for name, pair in digests.items() if pair[0] != pair[1]}
