"""Tells from the audit trail whether what a user sees can have changed."""

from sqlalchemy import Text, column, func, select, table

from repository.storage.schema import Number
from repository.work import Event, Work
from repository.work.events import QUIET

# Named and not imported, because the audit package lies above this one.
_events = table(
    "audit_events", column("sequence", Number), column("action", Text), column("object_id", Text)
)

_MOST_EVENTS = 3000
_MOST_ITEMS = 300

#: Any event that is in neither list, now or in a later release, has everything checked again.
_ONLY_ADDING = {Event.ITEM_DECLARED, Event.ITEM_FILED_AUTOMATICALLY, Event.ITEM_FILING_REVIEWED}
_HARMLESS = {
    *QUIET,
    Event.ITEM_CAPTURED,
    Event.ITEM_SIGHTED,
    Event.ITEM_FIXITY_CHECKED,
    Event.ITEM_FORMAT_IDENTIFIED,
    Event.ITEM_METADATA_EXTRACTED,
    Event.ITEM_VIRUS_SCANNED,
    Event.ITEM_SIGNATURES_CHECKED,
    Event.USER_SIGNED_IN,
    Event.USER_SIGNED_OUT,
    Event.SOURCE_EXCLUDED,
    Event.SOURCE_QUARANTINED,
    Event.SOURCE_FAILED,
    Event.SOURCE_RECOVERED,
}


def last_event(work: Work) -> int:
    return work.db.scalar(select(func.max(_events.c.sequence))) or 0


def items_filed(work: Work, after: int, until: int) -> set[str] | None:
    """The ids of the items filed between two events. None if more than that has happened."""
    if until - after > _MOST_EVENTS:
        return None
    query = select(_events.c.action, _events.c.object_id).where(_events.c.sequence > after)
    rows = [row for row in work.db.execute(query) if row.action not in _HARMLESS]
    if len(rows) > _MOST_ITEMS or any(row.action not in _ONLY_ADDING for row in rows):
        return None
    return {row.object_id for row in rows}
