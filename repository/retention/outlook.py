"""What will happen to a folder, part or record, when, and why."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from sqlalchemy import select

from repository.fileplan.folders import Folder
from repository.fileplan.tables import folders
from repository.holds.held import folder_is_held, item_is_held
from repository.records.tables import items
from repository.retention import wording
from repository.retention.facts import FactFinder
from repository.retention.model import Action, Kind, Schedule
from repository.retention.reckoning import Facts, Step, next_step
from repository.retention.rulebook import Chain, Rulebook
from repository.retention.targets import Target, folder_target, parts_in
from repository.text import name_key
from repository.work import Work
from repository.work.rows import rows_for


@dataclass(frozen=True, slots=True)
class Outlook:
    target: Target
    chain: Chain
    #: None if nothing is to be done to it by itself.
    step: Step | None
    facts: Facts
    is_held: bool
    #: Whether the date has come. A hold does not change this.
    is_due: bool
    sentence: str

    @property
    def schedule(self) -> Schedule | None:
        return self.chain[0].schedule if self.chain else None

    @property
    def action(self) -> Action | None:
        return self.step.action if self.step else None

    @property
    def due_on(self) -> date | None:
        return self.step.due_on if self.step else None

    @property
    def is_own(self) -> bool:
        """Whether the schedule was allocated to the target itself."""
        return bool(self.chain) and self.chain[0].number == self.target.number


def _goes_by_parts(chain: Chain) -> bool:
    return bool(chain) and chain[0].schedule.terms.trigger.is_of_parts


def _goes_with_folder(target: Target, chain: Chain) -> bool:
    is_own = bool(chain) and chain[0].number == target.number
    return target.kind is Kind.PART and not is_own and not _goes_by_parts(chain)


def _held(work: Work, targets: Sequence[Target]) -> set[int]:
    """The numbers of the held folders and records that these are, or are parts of."""
    held: set[int] = set()
    for number, is_held, among in (
        (folders.c.number, folder_is_held, {t.folder.stamp.number for t in targets if t.folder}),
        (items.c.number, item_is_held, {t.number for t in targets if not t.folder}),
    ):
        rows = rows_for(work, select(number).where(is_held(number)), number, among)
        held.update(row.number for row in rows)
    return held


def outlooks(book: Rulebook, targets: Sequence[Target]) -> list[Outlook]:
    """For some hundreds of folders, parts and records, in a fixed number of statements."""
    if not targets:
        return []
    chains, today = book.chains(targets), book.work.now.date()
    governing = {chain[0].schedule.terms for chain in chains.values() if chain}
    fields = {terms.field for terms in governing if terms.field}
    events = {name_key(terms.event) for terms in governing if terms.event}
    finder, held = FactFinder(book, targets, fields, events), _held(book.work, targets)
    found = []
    for target in targets:
        chain, facts, step = chains[target.number], finder.about(target), None
        by_parts = target.kind is Kind.FOLDER and _goes_by_parts(chain)
        with_folder = _goes_with_folder(target, chain)
        if chain and not by_parts and not with_folder:
            terms, *overridden = (each.schedule.terms for each in chain)
            # A record's own schedule simply replaces its type's: the precedence of actions is
            # a rule of the file plan.
            step = next_step(terms, overridden if target.folder else (), facts)
        if step:
            sentence = wording.step_words(book.catalogue, target, chain, step, today)
        elif with_folder:
            sentence = "This part follows its folder."
        else:
            sentence = wording.idle_words(target, chain, by_parts=by_parts)
        is_held = (target.folder or target).stamp.number in held
        is_due = bool(step and step.due_on and step.due_on <= today)
        sentence += wording.HELD * is_held
        found.append(Outlook(target, chain, step, facts, is_held, is_due, sentence))
    return found


def outlook_of(work: Work, target: Target) -> Outlook:
    return outlooks(Rulebook(work), [target])[0]


def folder_outlooks(book: Rulebook, chosen: Sequence[Folder]) -> list[Outlook]:
    """Each folder, followed by those of its parts that are disposed of separately."""
    parts = parts_in(book.work, chosen)
    targets = [t for each in chosen for t in (folder_target(each), *parts[each.stamp.number])]
    chains = book.chains(targets)
    return outlooks(book, [t for t in targets if not _goes_with_folder(t, chains[t.number])])
