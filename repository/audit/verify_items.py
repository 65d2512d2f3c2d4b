"""Checks that each item's content and metadata are the ones that the trail committed to."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence

from sqlalchemy import exists, select

from repository.audit.committed import committed_digests
from repository.audit.tables import ALL, audit_events
from repository.audit.verify_relations import GARBLED, relation_faults
from repository.audit.verify_renditions import rendition_faults
from repository.audit.verify_signatures import signature_faults
from repository.errors import Damaged
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.tables import items
from repository.records.texts import text_of
from repository.records.versions import digests_of, read_version
from repository.storage.schema import in_groups
from repository.work import Event, Work


def item_faults(
    work: Work, progress: Callable[[int], None], numbers: range = ALL, sequences: range = ALL
) -> Iterator[str]:
    """Of the items with these numbers, and of those that these events brought in."""
    these = items.c.number.between(numbers.start, numbers.stop - 1)
    query = select(items.c.id).where(these).order_by("number")
    ids = work.db.scalars(query.execution_options(yield_per=2000))
    for group in in_groups(ids, 200):
        yield from _faults_of(work, group)
        progress(len(group))
    ending = audit_events.alias()
    ended = ending.c.action.in_([Event.ITEM_DESTROYED.value, Event.ITEM_DELETED.value])
    back = select(items.c.id, items.c.title).where(items.c.id == ending.c.object_id, ended, these)
    for item_id, title in work.db.execute(back):
        yield f"Item {item_id} ({title}): it was destroyed, but is still in the database."
    captured = select(audit_events.c.object_id, audit_events.c.object_name).where(
        audit_events.c.sequence.between(sequences.start, sequences.stop - 1),
        audit_events.c.action.in_([Event.ITEM_CAPTURED.value, Event.ITEM_IMPORTED.value]),
        ~exists().where(items.c.id == audit_events.c.object_id),
        ~exists().where(ending.c.object_id == audit_events.c.object_id, ended),
    )
    for item_id, title in work.db.execute(captured):
        yield f"Item {item_id} ({title}): it was captured, but is missing from the database."


def _faults_of(work: Work, ids: Sequence[str]) -> Iterator[str]:
    try:
        found = items_where(work, items.c.id.in_(ids))[::-1]
        folder_ids = all_folder_ids(work, found)
        digests = [metadata_digest(item, folder_ids[item.stamp.number]) for item in found]
        astray = [*relation_faults(work, found), *rendition_faults(work, found)]
        astray += signature_faults(work, found)
    except GARBLED:
        if len(ids) == 1:
            yield f"Item {ids[0]}: its metadata has been altered, and can no longer be read."
        else:
            for item_id in ids:
                yield from _faults_of(work, [item_id])
        return
    committed = committed_digests(work, ids)
    for item, digest in zip(found, digests, strict=True):
        name = f"Item {item.stamp.id} ({item.title})"
        if item.stamp.id not in committed:
            yield f"{name}: the audit trail has no event for its capture."
        elif committed[item.stamp.id] != digest:
            yield f"{name}: its metadata differs from what the audit trail recorded."
        for damage in _damage(work, item):
            yield f"{name}: {damage[0].lower()}{damage[1:]}"
    for item, fault in astray:
        yield f"Item {item.stamp.id} ({item.title}): {fault}."


def _damage(work: Work, item: Item) -> Iterator[str]:
    digests = digests_of(item)
    for version in item.versions[:-1]:
        try:
            digests |= digests_of(read_version(work, item, version.ordinal)[0])
        except Damaged as error:
            yield str(error)
    for sha256 in digests:
        try:
            deque(work.stream_content(sha256), maxlen=0)
        except Damaged as error:
            yield str(error)
    try:
        text_of(work, item)
    except Damaged as error:
        yield str(error)
