"""What the events since some moment have touched, for whatever search keeps in memory."""

from typing import NamedTuple

from sqlalchemy import bindparam, select

from repository.records.tables import items
from repository.storage.schema import Number
from repository.work import Work
from repository.work.events import QUIET
from repository.work.trail_head import Head, trail

_MOST_EVENTS = 20_000
_FIRST = bindparam("sequence", type_=Number)
_CHANGES = trail.c.action.not_in(sorted(map(str, QUIET)))
_SINCE = (
    select(trail.c.hash, trail.c.action, items.c.number)
    .outerjoin(items, items.c.id == trail.c.object_id)
    .where(trail.c.sequence >= _FIRST, (trail.c.sequence == _FIRST) | _CHANGES)
    .order_by(trail.c.sequence)
    .limit(_MOST_EVENTS + 1)
)


class Touched(NamedTuple):
    items: set[int]
    #: The actions that happened to anything else, or to an item that is gone.
    actions: set[str]


def touched_since(work: Work, old: Head) -> Touched | None:
    """None if there is too much to follow, or the trail no longer holds that event."""
    rows = work.db.execute(_SINCE, {"sequence": old.sequence}).all()
    if not rows or len(rows) > _MOST_EVENTS or rows[0].hash != old.hash:
        return None
    return Touched(
        {row.number for row in rows[1:] if row.number is not None},
        {row.action for row in rows[1:] if row.number is None},
    )
