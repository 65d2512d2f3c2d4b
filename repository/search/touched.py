"""What the events since some moment have touched, for whatever search keeps in memory."""

from typing import NamedTuple

from sqlalchemy import bindparam, select

from repository.records.findings import CHECKS
from repository.records.tables import items
from repository.storage.schema import Number
from repository.work import Event, Work
from repository.work.events import QUIET
from repository.work.trail_head import Head, trail

_MOST_EVENTS = 20_000
_FIRST = bindparam("sequence", type_=Number)
# Most of an import's events are these, which change nothing about an item that was there before.
_OF_ARRIVING = frozenset({Event.ITEM_CAPTURED, *CHECKS})
_CHANGES = trail.c.action.not_in(sorted(map(str, QUIET | _OF_ARRIVING)))
_IS_OLD = items.c.number.is_(None) | (items.c.number <= bindparam("last", type_=Number))
_HASH = select(trail.c.hash).where(trail.c.sequence == _FIRST)
_SINCE = (
    select(trail.c.action, items.c.number)
    .outerjoin(items, items.c.id == trail.c.object_id)
    .where(trail.c.sequence > _FIRST, _CHANGES, _IS_OLD)
    .limit(_MOST_EVENTS + 1)
)


class Touched(NamedTuple):
    items: set[int]
    #: The actions that happened to anything else, or to an item that is gone.
    actions: set[str]


def touched_since(work: Work, old: Head, last: int) -> Touched | None:
    """Leaves out items numbered above `last`, and perhaps those captured since.

    None if there is too much to follow, or the trail no longer holds that event.
    """
    if work.db.scalar(_HASH, {"sequence": old.sequence}) != old.hash:
        return None
    rows = work.db.execute(_SINCE, {"sequence": old.sequence, "last": last}).all()
    if len(rows) > _MOST_EVENTS:
        return None
    return Touched(
        {row.number for row in rows if row.number is not None},
        {row.action for row in rows if row.number is None},
    )
