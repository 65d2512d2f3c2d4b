"""Carries out a confirmed run, one bounded transaction at a time.

All of its progress is in the database, so any process can carry on where another stopped.
"""

import time
from collections.abc import Iterator
from dataclasses import replace

from sqlalchemy import select

from repository.access.known_actors import actor_numbered
from repository.disposal.certificates import conclude
from repository.disposal.checking import REFUSALS, require_as_confirmed, require_exported
from repository.disposal.model import Deed, Entry, Outcome, Run, State
from repository.disposal.runs import AWAITS_PAPER, entries_of, runs_where, save_entry, save_run
from repository.disposal.tables import entries, runs
from repository.erasure.grounds import Grounds
from repository.erasure.items import erase_items
from repository.erasure.places import erase_empty, is_empty, next_batch, remove_from
from repository.erasure.scrubbing import scrub
from repository.errors import Unauthenticated
from repository.fileplan.parts import newest_part
from repository.records.items import get_item
from repository.retention.model import Action
from repository.retention.outlook import Outlook
from repository.retention.progress import record_stage
from repository.stubs.stub import Way
from repository.work import Actor, Event, Store, Work

_SCRUB_EVERY_SECONDS = 20


def running(store: Store) -> list[Run]:
    with store.read(Actor.service()) as work:
        return runs_where(work, runs.c.state == State.RUNNING.value)[::-1]


def carry_out(store: Store, run: Run, *, seconds: float = float("inf")) -> Run:
    """Go on until the run finishes or must wait, or the time is up. Returns it as it then is."""
    started = scrubbed = time.monotonic()
    for _ in steps(store, run, scrub_seconds=seconds):
        if (now := time.monotonic()) - started > seconds:
            break
        if now - scrubbed > _SCRUB_EVERY_SECONDS:
            scrub(store)
            scrubbed = time.monotonic()
    with store.read(Actor.service()) as work:
        return _afresh(work, run)


def steps(store: Store, run: Run, scrub_seconds: float = float("inf")) -> Iterator[Entry]:
    """Yields after each transaction, with the entry that it worked on."""
    while True:
        with store.read(Actor.service()) as work:
            run = _afresh(work, run)
            if (entry := _next(work, run)) is None:
                break
        _try(store, run, entry)
        yield entry
    scrub(store, scrub_seconds)
    with store.write(Actor.service()) as work:
        _come_to_rest(work, _afresh(work, run))


def _afresh(work: Work, run: Run) -> Run:
    return runs_where(work, runs.c.number == run.stamp.number)[0]


def _next(work: Work, run: Run) -> Entry | None:
    ready = [entries.c.outcome == Outcome.WAITING.value, ~AWAITS_PAPER]
    if not run.step(Deed.RECEIPT_CONFIRMED):
        ready.append(entries.c.action == Action.DESTROY.value)
    found = entries_of(work, run, *ready, limit=1) if run.state is State.RUNNING else []
    return found[0] if found else None


def _come_to_rest(work: Work, run: Run) -> None:
    if run.state is State.RUNNING and _next(work, run) is None:
        if entries_of(work, run, AWAITS_PAPER, limit=1):
            save_run(work, run, state=State.AWAITING_PAPER)
        elif entries_of(work, run, entries.c.outcome == Outcome.WAITING.value, limit=1):
            save_run(work, run, state=State.AWAITING_RECEIPT)
        else:
            conclude(work, save_run(work, run, state=State.FINISHED), Event.DISPOSAL_FINISHED)


def _carrier(store: Store, run: Run) -> Actor:
    """Whoever last confirmed it, with the rights that they have now."""
    with store.read(Actor.service()) as work:
        number = work.db.scalar(select(runs.c.user_number).filter_by(number=run.stamp.number))
        if number is None:
            return replace(Actor.operator(), name=run.steps[-1].by)
        return actor_numbered(work, number)


def _try(store: Store, run: Run, entry: Entry) -> None:
    try:
        with store.write(_carrier(store, run)) as work:
            # It may have been cancelled, set aside or taken further by another process.
            run = _afresh(work, run)
            if (current := _next(work, run)) and current.position == entry.position:
                _advance(work, run, current)
    except Unauthenticated:
        _skip(store, run, entry, "The account that confirmed the run has been deactivated.")
    except REFUSALS as refusal:
        _skip(store, run, entry, str(refusal))


def _skip(store: Store, run: Run, entry: Entry, why: str) -> None:
    with store.write(Actor.service()) as work:
        save_entry(work, run, entry, outcome=Outcome.SKIPPED, note=why)


def _advance(work: Work, run: Run, entry: Entry) -> None:
    outlook = require_as_confirmed(work, run, entry)
    if entry.needs_bag:
        require_exported(work, run, entry, outlook.target)
    if entry.action is Action.EXPORT:
        _note_stage(work, run, entry, outlook)
        save_entry(work, run, entry, outcome=Outcome.EXPORTED)
        return
    way = Way.TRANSFERRED if entry.needs_bag else Way.DESTROYED
    grounds = Grounds(way, f"Schedule {entry.schedule}", run.stamp.id, entry.paper)
    folder, part = outlook.target.folder, outlook.target.part
    if folder is None:
        erase_items(work, [get_item(work, entry.subject_id)], grounds)
        save_entry(work, run, entry, outcome=Outcome(way), erased=1)
        return
    batch = next_batch(work, folder, part)
    if part and not batch and not entry.paper and newest_part(work, folder) == part:
        # An empty one would take its place, and fall due in its turn.
        _note_stage(work, run, entry, outlook)
        save_entry(work, run, entry, outcome=Outcome.SKIPPED, note="It is empty, and the newest.")
        return
    erased = len(remove_from(work, folder, batch, grounds))
    taken_out = entry.taken_out + len(batch) - erased
    save_entry(work, run, entry, erased=entry.erased + erased, taken_out=taken_out)
    if is_empty(work, folder, part):
        erase_empty(work, folder, part, grounds)
        save_entry(work, run, entry, outcome=Outcome(way))


def _note_stage(work: Work, run: Run, entry: Entry, outlook: Outlook) -> None:
    record_stage(work, outlook, as_of=run.bag.made_at if run.bag and entry.needs_bag else None)
    told = {"other_id": entry.guard_id, "other": entry.label, "stage": entry.action.value}
    work.record(Event.DISPOSAL_STAGE_DONE, run, folder=None, **told)
