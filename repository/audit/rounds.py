"""All that `verify` checks, a slice at a time, so that a round of it can be spread over days."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from sqlalchemy import func, select

from repository.audit.chain import START, Head, head_of
from repository.audit.checkpoints import Checkpoint, Checkpoints
from repository.audit.restores import not_lost, restores_in
from repository.audit.safeguards import SUBJECTS
from repository.audit.tables import audit_events, by_action
from repository.audit.trail import AuditEvent, events_from
from repository.audit.verify_items import item_faults
from repository.audit.verify_plan import plan_faults, vanished_from_plan
from repository.audit.verify_safeguards import safeguard_faults
from repository.audit.verify_setup import setup_faults
from repository.audit.verify_signatures import trust_faults
from repository.audit.verify_trail import chain_faults
from repository.work import Actor, Event, Permission, Store, Work

_event = audit_events.c


class Position(NamedTuple):
    """How far a round has got: through objects, events, and bytes of the checkpoints' file."""

    number: int = 0
    sequence: int = 0
    offset: int = 0


_SLICE = Position(100, 5000, 1 << 16)


def check_slice(
    store: Store, checkpoints: Checkpoints, actor: Actor, done: Position, share: float
) -> tuple[Position, list[str]]:
    """Check a little more, up to `share` of everything. Returns the new position, and faults.

    The position stays as it was once that share has been checked.
    """
    size = checkpoints.size  # Before the snapshot, so that none can be newer than the trail.
    with store.read(actor) as work:
        work.require(Permission.VERIFY)
        columns = (name.table.c.number for name in SUBJECTS.values())
        highest = (work.db.scalar(select(func.max(each))) or 0 for each in columns)
        ends = Position(max(highest), head_of(work.db).sequence, size)
        steps = zip(done, _SLICE, ends, strict=True)
        new = Position(*(max(at, min(at + step, int(end * share))) for at, step, end in steps))
        if new == done:
            return done, []
        numbers = range(done.number + 1, new.number + 1)
        sequences = range(done.sequence + 1, new.sequence + 1)
        return new, [
            *_checkpoint_faults(work, list(checkpoints.read(range(done.offset, new.offset)))),
            *_link_faults(work, sequences),
            *plan_faults(work, numbers),
            *vanished_from_plan(work, sequences),
            *item_faults(work, lambda items_done: None, numbers, sequences),
            *safeguard_faults(work, numbers, sequences),
            *(chain(setup_faults(work), trust_faults(work)) if done == Position() else ()),
        ]


def _checkpoint_faults(work: Work, lines: Sequence[Checkpoint | None]) -> Iterator[str]:
    if None in lines:
        yield "The checkpoints' file holds a line that this installation did not sign."
    signed = not_lost((each for each in lines if each and each.sequence), restores_in(work))
    wanted = _event.sequence.in_([each.sequence for each in signed])
    stored = {
        Head(*row) for row in work.db.execute(select(_event.sequence, _event.hash).where(wanted))
    }
    if unmatched := [each.sequence for each in signed if (each.sequence, each.hash) not in stored]:
        yield f"The audit trail does not match the checkpoint signed at event {min(unmatched)}."


def _link_faults(work: Work, sequences: range) -> Iterator[str]:
    earlier = select(_event.sequence, _event.hash).where(_event.sequence < sequences.start)
    last = work.db.execute(earlier.order_by(_event.sequence.desc()).limit(1)).first()
    these = select(audit_events).where(_event.sequence.between(sequences.start, sequences.stop - 1))
    rows = work.db.execute(these.order_by(_event.sequence))
    return chain_faults(rows, (), Head(*last) if last else START)


def latest_check(work: Work) -> AuditEvent | None:
    """The newest word on the store's integrity: a pass of `verify`, a round's end, or an alert."""
    work.require(Permission.READ_AUDIT)
    kinds = (Event.REPOSITORY_VERIFIED, Event.FIXITY_FINISHED, Event.AUDIT_ALERTED)
    query = select(audit_events).where(by_action.in_(kinds)).order_by(_event.sequence.desc())
    return next(iter(events_from(work, work.db.execute(query.limit(1)))), None)
