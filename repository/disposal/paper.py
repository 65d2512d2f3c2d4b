"""The paper of a run's physical and hybrid entries: finding it, and confirming its disposal."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from sqlalchemy import select

from repository.circulation.loans import Loan
from repository.disposal.checking import REFUSALS, paper_out, require_as_confirmed
from repository.disposal.model import Deed, Entry, Run, State
from repository.disposal.runs import (
    AWAITS_PAPER,
    entries_of,
    run_to_change,
    runs_where,
    save_entry,
    take_step,
)
from repository.disposal.tables import entries, runs
from repository.erasure.paper import note_paper_gone
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.folder import Folder
from repository.fileplan.homes import shelving
from repository.fileplan.parts import parts_of
from repository.retention.model import Action
from repository.retention.targets import get_target, part_target
from repository.text import checked_name, one_line
from repository.work import Permission, Work

MOST_AT_ONCE = 200
FATES = {Action.DESTROY: "destroyed", Action.EXPORT: "exported", Action.TRANSFER: "transferred"}
_CONFIRMED = entries.c.paper.is_not(None)


@dataclass(frozen=True, slots=True)
class Pick:
    """The paper of one entry."""

    entry: Entry
    #: The ordinals of its parts, by location. Empty once the folder or part has gone.
    shelves: Mapping[str | None, list[int]]
    reference: str | None = None
    #: Those on which some of it is out, and so not on its shelf.
    loans: Sequence[Loan] = ()

    @property
    def location(self) -> str | None:
        if self.entry.paper:
            return self.entry.paper.location
        return "; ".join(filter(None, self.shelves)) or None


def pick_list(work: Work, run: Run) -> list[Pick]:
    """What waits, in the order of its locations, and then what has been confirmed."""
    picks = [_pick(work, each) for each in entries_of(work, run, AWAITS_PAPER | _CONFIRMED)]
    return sorted(picks, key=lambda p: (bool(p.entry.paper), (p.location or "").casefold()))


def _pick(work: Work, entry: Entry) -> Pick:
    with suppress(NotFound):
        target = get_target(work, entry.kind, entry.subject_id)
        folder, part = target.folder, target.part
        assert folder is not None
        return Pick(entry, shelving(work, folder, part), folder.reference, paper_out(work, target))
    return Pick(entry, {})


def objection_to(work: Work, run: Run, entry: Entry) -> str | None:
    """Why paper that the run waits for must now be left alone: a new hold, for one."""
    may_confirm = work.actor.may_somewhere(Permission.DISPOSE)
    if run.state is State.AWAITING_PAPER and may_confirm and not entry.paper:
        try:
            require_as_confirmed(work, run, entry)
        except REFUSALS as refusal:
            return str(refusal)
    return None


def paper_awaited(work: Work, run: Run) -> Counter[Action]:
    """How many entries wait for their paper."""
    query = select(entries.c.action).filter_by(run_number=run.stamp.number).where(AWAITS_PAPER)
    return Counter(map(Action, work.db.scalars(query)))


def confirm_paper(work: Work, run_id: str, subject_ids: Collection[str], note: str = "") -> Run:
    """Say that their paper has had each entry's action: all of them or none. Then `carry_out`.

    A folder answers for those of its parts that are listed for the same action.
    """
    run, ids = run_to_change(work, run_id, State.AWAITING_PAPER), set(map(one_line, subject_ids))
    said = checked_name(note, "A note", 1000, field="note") if note.strip() else None
    if not 0 < len(ids) <= MOST_AT_ONCE:
        raise Invalid(f"Choose between 1 and {MOST_AT_ONCE} folders or parts.")
    named = entries_of(work, run, AWAITS_PAPER, entries.c.subject_id.in_(ids))
    if lacking := sorted(ids - {each.subject_id for each in named}):
        raise NotFound(f"{run.label} is not waiting for the paper of {lacking[0][:40]}.")
    wholes = {(each.subject_id, each.action) for each in named}
    inside = entries_of(work, run, AWAITS_PAPER, entries.c.guard_id.in_(ids))
    chosen = {
        e.position: e for e in (*named, *inside) if e in named or (e.guard_id, e.action) in wholes
    }
    for entry in chosen.values():
        try:
            target = require_as_confirmed(work, run, entry).target
        except REFUSALS as refusal:
            raise Conflict(f"{entry.label} cannot go ahead, so set it aside. {refusal}") from None
        assert target.folder is not None
        fate = FATES[entry.action]
        paper = note_paper_gone(work, target.folder, target.part, fate, said, run.stamp.id)
        save_entry(work, run, entry, paper=paper)
    return take_step(work, run, Deed.PAPER_CONFIRMED, State.RUNNING, said)


def paper_gone_from(work: Work, folder: Folder) -> list[Entry]:
    """For a folder that is still here: the confirmations that its paper, or a part's, has left.

    They have today's labels, as an earlier path may run through a class that the actor cannot see.
    """
    labels = {each.stamp.id: part_target(folder, each).label for each in parts_of(work, folder)}
    labels[folder.stamp.id] = folder.path
    these = _CONFIRMED & entries.c.subject_id.in_(labels)
    having = runs_where(work, runs.c.number.in_(select(entries.c.run_number).where(these)))
    found = (entry for run in having for entry in entries_of(work, run, these))
    return [replace(each, label=labels[each.subject_id]) for each in found]
