"""Checks that items' renditions are the ones that the trail committed to."""

import json
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from contextlib import suppress

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.audit.verify_relations import GARBLED
from repository.errors import Damaged
from repository.records.item import Item
from repository.renditions.tables import renditions
from repository.work import Event, Work


def rendition_faults(work: Work, these: Sequence[Item]) -> Iterator[tuple[Item, str]]:
    event, column = audit_events.c, renditions.c
    recorded, kept = defaultdict(set), defaultdict(set)
    query = select(event.object_id, event.details).where(
        event.object_id.in_([item.stamp.id for item in these]), event.action == Event.ITEM_RENDERED
    )
    for item_id, details in work.db.execute(query):
        with suppress(*GARBLED):
            told = json.loads(details)
            recorded[item_id].add(
                (told["source_sha256"], told["sha256"], told["size"], told["tool"])
            )
    rows = select(column.item_number, column.source_sha256, column.sha256, column.size, column.tool)
    theirs = column.item_number.in_([item.stamp.number for item in these])
    for row in work.db.execute(rows.where(theirs, column.sha256.is_not(None))):
        kept[row.item_number].add(tuple(row[1:]))
    for item in these:
        if kept[item.stamp.number] != recorded[item.stamp.id]:
            yield item, "its renditions differ from what the audit trail recorded"
        for _, sha256, *_ in kept[item.stamp.number]:
            try:
                deque(work.stream_content(sha256), maxlen=0)
            except Damaged as error:
                yield item, f"a rendition is damaged. {str(error).removesuffix('.')}"
