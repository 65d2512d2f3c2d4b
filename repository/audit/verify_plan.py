"""Checks that classes, folders, parts and their field values are as the trail recorded them."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress

from sqlalchemy import ColumnElement, Table, exists, select

from repository.audit.seals import KEYS, Seal, events_of, seals_of
from repository.audit.tables import ALL, audit_events, by_action
from repository.audit.verify_relations import GARBLED
from repository.fileplan.tables import classes, folders
from repository.retention.tables import schedules
from repository.storage.schema import in_groups
from repository.work import Event, Work

_CREATING = (
    (Event.CLASS_CREATED, Event.CLASS_IMPORTED),
    (Event.FOLDER_CREATED, Event.FOLDER_IMPORTED),
    (Event.SCHEDULE_DEFINED,),
)
_ENDING = (
    Event.CLASS_DELETED,
    Event.FOLDER_DELETED,
    Event.FOLDER_DESTROYED,
    Event.SCHEDULE_DELETED,
)
_KINDS = {"Class": classes, "Folder": folders}


def plan_faults(work: Work, numbers: range = ALL) -> Iterator[str]:
    """Of the classes and folders that have these numbers."""
    for kind, table in _KINDS.items():
        query = select(table.c.id, table.c.title).where(_among(table, numbers)).order_by("number")
        for group in in_groups(work.db.execute(query.execution_options(yield_per=2000))):
            titles = {row.id: row.title for row in group}
            for object_id, fault in faults_in_plan(work, list(titles)):
                yield f"{kind} {object_id} ({titles[object_id]}): {fault}."
    above = classes.alias()
    astray = select(classes.c.id, classes.c.title).where(
        _among(classes, numbers),
        classes.c.parent_number == above.c.number,
        classes.c.path != above.c.path + "/" + classes.c.title,
    )
    for class_id, title in work.db.execute(astray.order_by(classes.c.number)):
        yield f"Class {class_id} ({title}): its path does not follow from the class above it."


def vanished_from_plan(work: Work, sequences: range = ALL) -> Iterator[str]:
    """The classes, folders and schedules that these events made, and that went without one."""
    event, later = audit_events.c, audit_events.alias().c
    ended = exists().where(later.object_id == event.object_id, later.action.in_(_ENDING))
    kinds = _KINDS | {"Schedule": schedules}
    for (kind, table), created in zip(kinds.items(), _CREATING, strict=True):
        query = select(event.object_id, event.object_name).where(
            by_action.in_(created),
            event.sequence.between(sequences.start, sequences.stop - 1),
            ~exists().where(table.c.id == event.object_id),
            ~ended,
        )
        for object_id, name in work.db.execute(query.order_by(event.sequence)):
            yield f"{kind} {object_id} ({name}): it was created, but is missing from the database."


def _among(table: Table, numbers: range) -> ColumnElement[bool]:
    return table.c.number.between(numbers.start, numbers.stop - 1)


def faults_in_plan(work: Work, ids: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Of a few classes and folders: the id of each that is wrong, with what is."""
    try:
        present = seals_of(work, ids)
    except GARBLED:
        if len(ids) == 1:
            yield ids[0], "its metadata has been altered, and can no longer be read"
        else:
            for object_id in ids:
                yield from faults_in_plan(work, [object_id])
        return
    committed = _committed(work, ids)
    for object_id, seal in present.items():
        if object_id not in committed:
            yield object_id, "the audit trail has no event for its creation"
            continue
        for key in (key for key in seal if seal[key] != committed[object_id].get(key)):
            what = "its parts differ" if key == "parts_sha256" else "its metadata differs"
            yield object_id, f"{what} from what the audit trail recorded"


def _committed(work: Work, ids: Sequence[str]) -> dict[str, Seal]:
    """The digests in the newest event of each class or folder that has any."""
    event, found = audit_events.c, {}
    query = select(event.action, event.object_id, event.folder_id, event.details)
    for row in work.db.execute(query.where(events_of(ids)).order_by(event.sequence)):
        with suppress(*GARBLED):
            details = json.loads(row.details)
            if seal := {key: details[key] for key in KEYS if key in details}:
                found[row.folder_id if row.action.startswith("part.") else row.object_id] = seal
    return found
