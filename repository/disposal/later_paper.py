"""Signs of paper that a confirmation cannot have been about.

Paper is added unseen, and a part that has been closed again shows no trace. So the trail is asked.
"""

from datetime import datetime

from sqlalchemy import select

from repository.audit.tables import audit_events
from repository.errors import Conflict
from repository.fileplan.parts import parts_of
from repository.retention.targets import Target
from repository.storage.schema import in_groups
from repository.stubs.stub import StubKind
from repository.stubs.tables import stubs
from repository.text import utc_text
from repository.work import Event, Work

_event = audit_events.c


def require_same_medium(work: Work, target: Target, since: datetime) -> None:
    """Even if it has been changed back: a new paper side is other paper."""
    assert target.folder is not None
    changes = select(_event.sequence).where(
        _event.object_id == target.folder.stamp.id,
        _event.action == Event.FOLDER_AMENDED.value,
        _event.at > utc_text(since),
        _event.details.startswith('{"after":{"medium":'),
    )
    if work.db.scalar(select(changes.exists())):
        raise Conflict("Its medium has been changed since the run was confirmed.")


def require_no_part_opened(work: Work, target: Target, since: datetime) -> None:
    """One that only takes the place of an erased part does not count."""
    assert target.folder is not None
    erasures = select(stubs.c.destroyed_at).filter_by(
        folder_id=target.folder.stamp.id, kind=StubKind.PART.value
    )
    erased_at = set(map(utc_text, work.db.scalars(erasures)))
    openings = select(_event.at).where(
        _event.action.in_([Event.PART_OPENED.value, Event.PART_REOPENED.value]),
        _event.at > utc_text(since),
    )
    these = [target.part] if target.part else parts_of(work, target.folder)
    for ids in in_groups(each.stamp.id for each in these):
        if set(work.db.scalars(openings.where(_event.object_id.in_(ids)))) - erased_at:
            raise Conflict(
                "A part has been opened since the run was confirmed, so it may have more paper."
            )
