"""The digests of what decides how long an object is kept, and who sees it.

An event holds one only when it has changed. Old events hold digests made here, so the same rows
must give the same value in every release. docs/storage.md specifies the form.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from sqlalchemy import (
    Column,
    ColumnElement,
    Select,
    bindparam,
    exists,
    literal,
    or_,
    select,
    union_all,
)

from repository.access.control_tables import controls, list_entries, shares
from repository.audit.stored_rows import as_stored, digest_of_rows
from repository.audit.tables import audit_events
from repository.audit.verify_relations import GARBLED
from repository.fileplan.tables import classes, folders, parts
from repository.holds.tables import held_folders, holds
from repository.metadata.tables import definitions
from repository.records.tables import folder_document_rules, items
from repository.retention.tables import (
    allocations,
    external_events,
    notices,
    reviews,
    schedules,
    stages_done,
)
from repository.storage.schema import in_groups
from repository.work import Work

RETENTION, ACCESS = "retention_sha256", "access_sha256"
FAULTS = {
    RETENTION: "its schedule, holds or other retention rules differ",
    ACCESS: "its access controls differ",
}
#: By id and then by key. What has no rows has no entry.
Digests = dict[str, dict[str, str | None]]

#: What can have safeguards, with the column that names it.
SUBJECTS = {
    "class": classes.c.title,
    "folder": folders.c.title,
    "item": items.c.title,
    "schedule": schedules.c.code_key,
    "record type": definitions.c.key,
    "external event": external_events.c.name,
}
_FIND = union_all(
    *(
        select(*name.table.c["id", "number"], literal(kind), name).where(
            name.table.c.id.in_(bindparam("ids"))
        )
        for kind, name in SUBJECTS.items()
    )
)
_PARTS = select(parts.c.number, parts.c.folder_number).where(
    parts.c.folder_number.in_(bindparam("numbers"))
)
_COMMITTED = (
    select(audit_events.c.object_id, audit_events.c.details)
    .where(audit_events.c.object_id.in_(bindparam("ids")))
    .where(or_(*(audit_events.c.details.contains(f'"{k}":', autoescape=True) for k in FAULTS)))
    .order_by(audit_events.c.sequence)
)


class Subject(NamedTuple):
    id: str
    number: int
    kind: str
    name: str


def _rows(owner: Column[Any], names: str, *more: Column[Any]) -> Select[*tuple[Any, ...]]:
    columns = (owner, *(owner.table.c[name] for name in names.split()), *more)
    return as_stored(*columns).where(owner.in_(bindparam("numbers")))


_NOTICE = notices.c["id", "event_key", "effective_on"]
_ROWS = {
    RETENTION: (
        _rows(schedules.c.number, "code_key terms"),
        _rows(allocations.c.subject_number, "kind schedule_number how"),
        _rows(stages_done.c.subject_number, "schedule_number action months done_at"),
        _rows(reviews.c.subject_number, "schedule reviewed_at reviewed_by reason"),
        _rows(notices.c.folder_number, "", *_NOTICE),
        _rows(external_events.c.number, "", *_NOTICE).where(
            notices.c.event_key == external_events.c.name_key, notices.c.folder_number.is_(None)
        ),
        _rows(held_folders.c.folder_number, "", *holds.c["id", "reason"]).where(
            held_folders.c.hold_number == holds.c.number
        ),
        _rows(folder_document_rules.c.folder_number, "action days"),
    ),
    ACCESS: (
        _rows(controls.c.object_number, "descriptors custodian_number custodian_only stands_alone"),
        _rows(list_entries.c.object_number, "list_number principal_number kind on_class"),
        _rows(shares.c.object_number, "principal_number"),
    ),
}
_OF_ITEMS = (
    *(table.c.subject_number for table in (allocations, stages_done, reviews)),
    *(table.c.object_number for table in (controls, list_entries, shares)),
)
#: True of an item that has any rows here, as few have.
HAS_SAFEGUARDS: ColumnElement[bool] = or_(
    *(exists().where(owner == items.c.number) for owner in _OF_ITEMS)
)
_GUARDED = select(items.c.id).where(items.c.id.in_(bindparam("ids")), HAS_SAFEGUARDS)


def subjects_of(work: Work, ids: Collection[str]) -> list[Subject]:
    """Those of these few that exist. The access rule is not applied."""
    return [Subject(*row) for row in work.db.execute(_FIND, {"ids": list(ids)})]


def items_with_safeguards(work: Work, ids: Collection[str]) -> list[str]:
    """One statement for a whole batch of the intake."""
    return [each for group in in_groups(ids) for each in work.db.scalars(_GUARDED, {"ids": group})]


def present_safeguards(work: Work, these: Collection[Subject]) -> Digests:
    """A part's rows count as its folder's."""
    owners = {each.number: each.id for each in these}
    if numbers := [each.number for each in these if each.kind == "folder"]:
        owners |= {p: owners[folder] for p, folder in work.db.execute(_PARTS, {"numbers": numbers})}
    rows = defaultdict(list)
    for key, queries in _ROWS.items():
        for group in in_groups(owners):
            for row in (row for q in queries for row in work.db.execute(q, {"numbers": group})):
                rows[owners[row[0]], key].append(row)
    found: Digests = defaultdict(dict)
    for (object_id, key), its_own in rows.items():
        found[object_id][key] = digest_of_rows(its_own)
    return found


def changed_safeguards(work: Work, these: Collection[Subject]) -> Digests:
    """The digests that are not those which the trail last committed to. None stands for no rows."""
    present, committed = present_safeguards(work, these), defaultdict[str, dict[str, Any]](dict)
    for object_id, text in work.db.execute(_COMMITTED, {"ids": [each.id for each in these]}):
        with suppress(*GARBLED):
            details = json.loads(text)
            committed[object_id] |= {key: details[key] for key in FAULTS if key in details}
    changes = {
        each.id: {
            key: present[each.id].get(key)
            for key in FAULTS
            if present[each.id].get(key) != committed[each.id].get(key)
        }
        for each in these
    }
    return {object_id: digests for object_id, digests in changes.items() if digests}


def altered_safeguards(work: Work, ids: Collection[str]) -> Iterator[tuple[str, str]]:
    """Of a few objects: the id of each that is wrong, with what is."""
    for object_id, digests in changed_safeguards(work, subjects_of(work, ids)).items():
        for key in digests:
            yield object_id, f"{FAULTS[key]} from what the audit trail recorded"
