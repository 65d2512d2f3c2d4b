"""What people decide: to start a run, set an entry aside, confirm twice, or cancel.

Entries are examined in a snapshot, so that a long list keeps no writer waiting.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sqlalchemy import exists, insert, select, update

from repository.access.sections import may_in
from repository.disposal.certificates import conclude
from repository.disposal.checking import REFUSALS, as_it_stands, schedule_words
from repository.disposal.model import Deed, Entry, Outcome, Run, State
from repository.disposal.runs import (
    AWAITS_PAPER,
    entries_of,
    insert_entries,
    run_to_change,
    save_entry,
    save_run,
    take_step,
    waiting_entries,
)
from repository.disposal.tables import entries, runs
from repository.erasure.paper import paper_medium
from repository.errors import Conflict, NotFound
from repository.fileplan.classes import get_class, require_somewhere
from repository.records.changes import checked_reason
from repository.retention.due import find_due
from repository.retention.model import Action, Kind
from repository.text import one_line
from repository.work import Actor, Event, Permission, Store, Work

#: Of each outcome. What is left over stays due, for the next run.
MOST_ENTRIES = 10_000
# What is inside goes first, under its own schedule.
_ORDER = (Kind.RECORD, Kind.PART, Kind.FOLDER)
_UNDER_WAY = (State.RUNNING.value, State.AWAITING_PAPER.value, State.AWAITING_RECEIPT.value)


def start_run(store: Store, actor: Actor, class_id: str | None = None) -> Run:
    """List what is due, everywhere or under a class. Nothing is done to it yet."""
    with store.read(actor) as work:
        require_somewhere(work, Permission.DISPOSE)
        found = sorted(_due(work, class_id), key=lambda each: _ORDER.index(each.kind))
    if not found:
        raise Conflict("Nothing is due for disposal, other than what a run has in hand already.")
    with store.write(actor) as work:
        run = Run(work.new_stamp(), State.PROPOSED)
        work.db.execute(insert(runs).values(**run.stamp.columns(), state=run.state.value))
        insert_entries(work, run, [replace(e, position=n) for n, e in enumerate(found, 1)])
        work.record(Event.DISPOSAL_STARTED, run)
    return run


def _due(work: Work, class_id: str | None) -> Iterator[Entry]:
    listed = Counter[Outcome]()
    for outlook in find_due(work, under=None if class_id is None else get_class(work, class_id)):
        target, guard = outlook.target, outlook.target.folder or outlook.target
        if not may_in(work, Permission.DISPOSE, guard) or _is_in_hand(work, target.stamp.id):
            continue
        assert outlook.action is not None
        assert outlook.due_on is not None
        entry = Entry(
            position=0,
            kind=target.kind,
            subject_id=target.stamp.id,
            guard_id=guard.stamp.id,
            label=target.label,
            action=outlook.action,
            schedule=schedule_words(outlook),
            due_on=outlook.due_on,
            cautions={},
            outcome=Outcome.FOR_REVIEW,
            medium=paper_medium(target.folder, target.part),
        )
        if outlook.is_held or entry.action is not Action.REVIEW:
            entry = _examined(work, entry)
        listed[entry.outcome] += 1
        if listed[entry.outcome] <= MOST_ENTRIES:
            yield entry
        if listed[Outcome.WAITING] == MOST_ENTRIES:
            return


def _is_in_hand(work: Work, subject_id: str) -> bool:
    """A run that has not been confirmed twice claims nothing, since it may have been abandoned."""
    claimed = exists().where(
        entries.c.subject_id == subject_id,
        entries.c.outcome == Outcome.WAITING.value,
        runs.c.number == entries.c.run_number,
        runs.c.state.in_(_UNDER_WAY),
    )
    return bool(work.db.scalar(select(claimed)))


def _examined(work: Work, entry: Entry) -> Entry:
    try:
        return replace(as_it_stands(work, entry), outcome=Outcome.WAITING)
    except REFUSALS as refusal:
        return replace(entry, outcome=Outcome.SKIPPED, note=str(refusal))


def set_aside(work: Work, run_id: str, subject_id: str, reason: str) -> Entry:
    """Leave a folder, part or record out of this run. It stays due until it is rescheduled."""
    run, reason = run_to_change(work, run_id), checked_reason(reason)
    this = entries.c.subject_id == one_line(subject_id)
    if not (found := entries_of(work, run, this)):
        raise NotFound(f"That is not in {run.label.lower()}.")
    if (entry := found[0]).outcome is not Outcome.WAITING:
        raise Conflict(f"The run will do nothing more to {entry.label} as it is.")
    save_entry(work, run, entry, outcome=Outcome.SET_ASIDE, note=reason)
    told = {"other_id": entry.guard_id, "other": entry.label, "reason": reason}
    work.record(Event.DISPOSAL_SET_ASIDE, run, folder=None, **told)
    if run.state is State.AWAITING_PAPER and not entries_of(work, run, AWAITS_PAPER, limit=1):
        save_run(work, run, state=State.RUNNING)
    return entries_of(work, run, this)[0]


def confirm(store: Store, actor: Actor, run_id: str) -> Run:
    """The first confirmation. It examines every entry again, and fixes what the run may do."""
    with store.read(actor) as work:
        before = waiting_entries(work, run_to_change(work, run_id, State.PROPOSED))
        changed = [now for each in before if (now := _examined(work, each)) != each]
    with store.write(actor) as work:
        run = run_to_change(work, run_id, State.PROPOSED)
        for each in changed:
            found = {"cautions": each.cautions, "medium": each.medium}
            save_entry(work, run, each, outcome=each.outcome, note=each.note, **found)
        work.record(Event.DISPOSAL_CONFIRMED, run, confirmation=1)
        return take_step(work, run, Deed.CONFIRMED, State.CONFIRMED)


def confirm_again(work: Work, run_id: str) -> Run:
    """The second, which agrees to each caution too. `carry_out` then does the work."""
    run = run_to_change(work, run_id, State.CONFIRMED)
    work.record(Event.DISPOSAL_CONFIRMED, run, confirmation=2)
    return take_step(work, run, Deed.CONFIRMED_AGAIN, State.RUNNING)


def cancel(work: Work, run_id: str, reason: str = "") -> Run:
    """Stop at once. What has been destroyed stays so, and is certified."""
    run, why = run_to_change(work, run_id), checked_reason(reason) if reason.strip() else None
    rest = update(entries).filter_by(run_number=run.stamp.number, outcome=Outcome.WAITING.value)
    work.db.execute(rest.values(outcome=Outcome.SKIPPED.value, note="The run was cancelled."))
    cancelled = take_step(work, run, Deed.CANCELLED, State.CANCELLED, why)
    return conclude(work, cancelled, Event.DISPOSAL_CANCELLED)
