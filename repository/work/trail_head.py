"""The newest audit event. Every change has its event, so it names the state of the whole store."""

from typing import NamedTuple

from sqlalchemy import column, select, table

from repository.work.unit import Work

#: Named here, not imported, because the trail's package is above this one.
trail = table("audit_events", *map(column, ("sequence", "hash", "action", "object_id")))
_NEWEST = select(trail.c.sequence, trail.c.hash).order_by(trail.c.sequence.desc()).limit(1)


class Head(NamedTuple):
    """The newest event. Its hash commits to every event before it."""

    sequence: int
    hash: str


def trail_head(work: Work) -> Head | None:
    """None once the work has events of its own, which are not in the trail and may never be."""
    row = None if work.events else work.db.execute(_NEWEST).first()
    return Head(*row) if row else None
