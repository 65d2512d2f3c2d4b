"""When things were last retrieved and added to.

This is kept apart from the audit trail, which can be set not to track reading. It is also kept for
each folder, so that a record's going does not bring the rest of its folder due sooner.
"""

from collections.abc import Collection, Iterator
from datetime import datetime

from sqlalchemy import Select, bindparam, delete, exists, insert, select

from repository.fileplan.dates import start_of
from repository.fileplan.tables import folders
from repository.records.tables import items, placements
from repository.retention.tables import activity
from repository.storage.schema import in_groups
from repository.work import Event, Work

ADDED, RETRIEVED = "added", "retrieved"
_FILED = select(placements.c.item_number, placements.c.folder_number).join(items)
_NOTED = exists().where(
    activity.c.subject_number == items.c.number,
    activity.c.kind == RETRIEVED,
    activity.c.at >= bindparam("today"),
)
_ADDITIONS = frozenset({Event.ITEM_DECLARED, Event.ITEM_PLACED, Event.ITEM_MOVED})
_RETRIEVALS = frozenset(
    {
        Event.ITEM_VIEWED,
        Event.ITEM_DOWNLOADED,
        Event.ITEM_PRINTED,
        Event.ITEM_ATTACHMENT_SENT,
        Event.ITEM_ATTACHMENTS_SENT,
        Event.ITEM_DRAFT_DOWNLOADED,
    }
)


def _retrieved(work: Work) -> Iterator[Select[int, int]]:
    """Queries for the records that the work read, each with its folders."""
    for ids in in_groups({each.object_id for each in work.events if each.event in _RETRIEVALS}):
        yield _FILED.where(items.c.id.in_(ids))


def has_new_retrieval(work: Work) -> bool:
    """Periods count from days, so only a record's first retrieval of the day needs a write."""
    today = {"today": start_of(work.now.date())}
    return any(work.db.scalar(query.where(~_NOTED).limit(1), today) for query in _retrieved(work))


def note_activity(work: Work) -> None:
    """Call before each commit, while the work still has the events that the trail leaves out."""
    for ids in in_groups({each.folder_id for each in work.events if each.event in _ADDITIONS}):
        numbers = work.db.scalars(select(folders.c.number).where(folders.c.id.in_(ids))).all()
        note(work, ADDED, numbers, work.now)
    for query in _retrieved(work):
        note(work, RETRIEVED, {n for row in work.db.execute(query) for n in row}, work.now)


def note(work: Work, kind: str, numbers: Collection[int], at: datetime) -> None:
    """The time never goes back, even if the clock does."""
    for group in in_groups(numbers):
        these = activity.c.subject_number.in_(group), activity.c.kind == kind
        work.db.execute(delete(activity).where(*these, activity.c.at < at))
        later = set(work.db.scalars(select(activity.c.subject_number).where(*these)))
        rows = [{"subject_number": n, "kind": kind, "at": at} for n in group if n not in later]
        if rows:
            work.db.execute(insert(activity), rows)
