"""The newest audit event. Every change has its event, so it names the state of the whole store."""

from typing import NamedTuple

from sqlalchemy import bindparam, column, exists, or_, select, table

from repository.work.events import QUIET
from repository.work.unit import Work

#: Named here, not imported, because the trail's package is above this one.
trail = table("audit_events", *map(column, ("sequence", "hash", "action", "object_id")))
_NEWEST = select(trail.c.sequence, trail.c.hash).order_by(trail.c.sequence.desc()).limit(1)
_MOST_PASSED_OVER = 1000
_STILL_THERE = exists().where(
    trail.c.sequence == bindparam("sequence"), trail.c.hash == bindparam("hash")
)
_CHANGE = exists().where(
    trail.c.sequence > bindparam("sequence"), trail.c.action.not_in(sorted(map(str, QUIET)))
)
_HAS_CHANGED = select(or_(~_STILL_THERE, _CHANGE))


class Head(NamedTuple):
    """The newest event. Its hash commits to every event before it."""

    sequence: int
    hash: str


def trail_head(work: Work) -> Head | None:
    """None once the work has changes of its own, which are not in the trail and may never be."""
    has_changes = any(each.event not in QUIET for each in work.events)
    row = None if has_changes else work.db.execute(_NEWEST).first()
    return Head(*row) if row else None


def is_unchanged(work: Work, old: Head, new: Head) -> bool:
    """Whether it is known that nothing but views, refusals and the like lies between two heads."""
    if not 0 < new.sequence - old.sequence <= _MOST_PASSED_OVER:
        return old == new
    return not work.db.scalar(_HAS_CHANGED, old._asdict())
