"""The digests of items' metadata that the trail has committed to."""

import json
from collections.abc import Sequence
from contextlib import suppress

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.audit.verify_relations import GARBLED
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.item import Item
from repository.work import Work


def committed_digests(work: Work, ids: Sequence[str]) -> dict[str, str]:
    """The digest in the newest event of each item that has one."""
    event, digests = audit_events.c, {}
    query = select(event.object_id, event.details).where(event.object_id.in_(ids))
    for item_id, details in work.db.execute(query.order_by(event.sequence)):
        with suppress(*GARBLED):
            digests[item_id] = json.loads(details)["metadata_sha256"]
    return digests


def altered_items(work: Work, these: Sequence[Item]) -> set[int]:
    """The numbers of those whose metadata is not what the trail says that it is."""
    committed = committed_digests(work, [item.stamp.id for item in these])
    folder_ids = all_folder_ids(work, these)
    return {
        item.stamp.number
        for item in these
        if committed.get(item.stamp.id) != metadata_digest(item, folder_ids[item.stamp.number])
    }
