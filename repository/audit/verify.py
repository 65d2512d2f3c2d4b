"""Verifies the whole repository, and records that it did."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from repository.audit.chain import head_of
from repository.audit.checkpoints import Checkpoint, Checkpoints
from repository.audit.restores import binding, restores_in
from repository.audit.verify_items import item_faults
from repository.audit.verify_plan import plan_faults, vanished_from_plan
from repository.audit.verify_safeguards import safeguard_faults
from repository.audit.verify_setup import setup_faults
from repository.audit.verify_signatures import trust_faults
from repository.audit.verify_trail import checkpoint_faults, trail_faults
from repository.records.items import count_items
from repository.work import Actor, Event, Permission, Store


@dataclass(frozen=True, slots=True)
class Verification:
    items: int
    events: int
    checkpoints: int
    #: One line for each thing that is wrong.
    faults: list[str]


def verify(
    store: Store,
    checkpoints: Checkpoints,
    actor: Actor,
    progress: Callable[[int], None] = lambda items_done: None,
    outside: Sequence[Checkpoint] = (),
) -> Verification:
    """Check the trail, the plan, and every item's content and metadata, while other work goes on.

    `outside` holds checkpoints that were kept elsewhere, whose signatures have been checked.
    """
    # Read before the snapshot is taken, so that none can be newer than the trail that we see.
    lines = list(checkpoints.read())
    signed = {checkpoint for checkpoint in (*lines, *outside) if checkpoint}
    with store.read(actor) as work:
        work.require(Permission.VERIFY)
        faults = [
            *checkpoint_faults(lines, checkpoints.place),
            *trail_faults(work, binding(signed, restores_in(work))),
            *plan_faults(work),
            *vanished_from_plan(work),
            *item_faults(work, progress),
            *safeguard_faults(work),
            *setup_faults(work),
            *trust_faults(work),
        ]
        result = Verification(count_items(work), head_of(work.db).sequence, len(signed), faults)
        if not faults:
            # A damaged store is evidence, and is left exactly as it was found.
            work.record(Event.REPOSITORY_VERIFIED, events=result.events)
    return result
