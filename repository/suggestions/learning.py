"""The learning that is done in the background, so that capture and import never wait for it."""

import time

from sqlalchemy import select, update

from repository.records.tables import items
from repository.suggestions.changes import last_event
from repository.suggestions.tables import suggestion_progress
from repository.suggestions.waking import awake
from repository.work import Actor, Store

_STUDIED_AT_ONCE = 250


def learn(store: Store, seconds: float) -> bool:
    """Work for about that long. Returns whether there is more to do."""
    deadline = time.monotonic() + seconds
    unfinished = train_minds(store, seconds)
    while _study_new_items(store):
        if time.monotonic() > deadline:
            return True
    return unfinished


def train_minds(store: Store, seconds: float) -> bool:
    """The part of `learn` that each process must do for itself."""
    deadline = time.monotonic() + seconds
    awake.trim()
    with store.read(Actor.service()) as work:
        event = last_event(work)
        minds = [each for each in awake.of_store(work) if each.trained_at < event or each.unsaved]
    for mind in sorted(minds, key=lambda each: each.trained_at):
        from repository.suggestions.lessons import train

        if not train(store, mind, deadline):
            mind.trained_at = event
        if time.monotonic() > deadline:
            break
    return any(each.trained_at < event or each.unsaved for each in minds)


def _study_new_items(store: Store) -> bool:
    """Store the links of the next few items, and say whether a whole batch was waiting."""
    with store.read(Actor.service()) as work:
        done = work.db.execute(select(suggestion_progress.c.item_number)).scalar_one()
        waiting = select(items.c.number).where(items.c.number > done).order_by(items.c.number)
        numbers = work.db.scalars(waiting.limit(_STUDIED_AT_ONCE)).all()
        if not numbers:
            return False
        from repository.suggestions import recall, stored

        # Only the newest are sure to be in somebody's memory, and so worth keeping whole.
        are_old = work.db.scalar(waiting.offset(recall.ROOM + len(numbers)).limit(1)) is not None
        studied = stored.study(work, numbers)
    with store.write(work.actor) as work:
        stored.save(work, studied, () if are_old else studied)
        behind = suggestion_progress.c.item_number < numbers[-1]
        work.db.execute(update(suggestion_progress).where(behind).values(item_number=numbers[-1]))
    return len(numbers) == _STUDIED_AT_ONCE
