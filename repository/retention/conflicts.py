"""The conflict rules: whether a step may be carried out now, and what it means for each record.

They weigh what the actor cannot see as well, but neither name nor count it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from sqlalchemy import Select, select

from repository.access.rule import sees_item
from repository.fileplan.folders import all_folders_where
from repository.fileplan.tables import folders
from repository.records.tables import items, placements
from repository.retention.due import batches, schedules_records, separately_scheduled
from repository.retention.facts import holders_by_record
from repository.retention.model import Action, Kind, Trigger
from repository.retention.outlook import Outlook, folder_outlooks, outlooks
from repository.retention.periods import day_words
from repository.retention.rulebook import Rulebook
from repository.retention.targets import RECORDS, Target, get_target, record_target
from repository.retention.wording import moderation_words
from repository.text import name_key
from repository.work import Work


class Severity(StrEnum):
    #: It must not be carried out.
    BLOCKS = "blocks"
    #: It may be, once an authorised person has been shown this and has agreed.
    CONFIRM = "confirm"
    #: The rules have settled it, and the person should know.
    NOTICE = "notice"


@dataclass(frozen=True, slots=True)
class Clash:
    severity: Severity
    #: Stays the same when a date in the message changes.
    rule: str
    message: str


@dataclass(frozen=True, slots=True)
class Assessment:
    outlook: Outlook
    clashes: tuple[Clash, ...]

    def messages(self, severity: Severity) -> list[str]:
        return [each.message for each in self.clashes if each.severity is severity]

    @property
    def blocks(self) -> list[str]:
        return self.messages(Severity.BLOCKS)


class Fate(StrEnum):
    DESTROY = "destroy"
    REMOVE_POINTER = "remove-pointer"


def assess(
    work: Work, kind: Kind, target_id: str, among: Sequence[int] | None = None
) -> Assessment:
    """Read afresh. Within a write transaction, the answer holds until something there changes.

    With `among`, only those of its records are looked at.
    """
    book = Rulebook(work)
    [outlook] = outlooks(book, [get_target(work, kind, target_id)])
    return Assessment(outlook, (*_bars(outlook), *clashes_of(book, outlook, among=among)))


def _bars(outlook: Outlook) -> Iterator[Clash]:
    if outlook.is_held:
        yield Clash(Severity.BLOCKS, "held", "It is on hold.")
    if not outlook.is_due:
        until = f" until {day_words(outlook.due_on)}" if outlook.due_on else ""
        yield Clash(Severity.BLOCKS, "not-due", f"It is not due{until}.")


def clashes_of(
    book: Rulebook, outlook: Outlook, *, only_seen: bool = False, among: Sequence[int] | None = None
) -> Iterator[Clash]:
    """What stands against its next step, other than a hold and the date.

    `only_seen` leaves out the records that are hidden from the actor. It is for showing only.
    """
    target, step = outlook.target, outlook.step
    if step and step.moderated_by is not None:
        yield Clash(Severity.NOTICE, "precedence", moderation_words(target, outlook.chain, step))
    if step is None or not step.action.is_final:
        return
    yield from _doubts(outlook)
    if target.kind is Kind.RECORD:
        yield from _with_its_folders(book, outlook)
    else:
        yield from _with_its_parts(book, outlook)
        if schedules_records(book):
            yield from _with_its_records(book, outlook, only_seen, among)


def _doubts(outlook: Outlook) -> Iterator[Clash]:
    """The dates allow destruction, but someone should look before it happens."""
    target, facts, due = outlook.target, outlook.facts, outlook.due_on
    if not outlook.is_due or due is None or outlook.schedule is None:
        return
    terms, place = outlook.schedule.terms, target.part or target.folder
    if place and not place.is_closed:
        yield Clash(Severity.CONFIRM, "open", f"The {target.kind} is still open.")
    if terms.trigger in (Trigger.FOLDER_CLOSED, Trigger.PART_CLOSED):
        closed = facts.moments[terms.trigger]
        if facts.added_at and closed and facts.added_at > closed:
            message = (
                f"A record was added on {day_words(facts.added_at.date())}, after the closing "
                "date, so it has been kept for less than the whole period."
            )
            yield Clash(Severity.CONFIRM, "late-addition", message)
    known = facts.reported.get(name_key(terms.event)) or target.declared_at
    known_on = (known or target.stamp.created_at).date()
    if outlook.step and outlook.step.stage.months and due <= known_on:
        what = "the event was reported" if terms.event else f"the {target.kind} came here"
        message = f"Its whole period had passed when {what}, on {day_words(known_on)}."
        yield Clash(Severity.CONFIRM, "back-dated", f"{message} Check the date it counts from.")


def _may_go_with(whole: Outlook, inner: Outlook) -> bool:
    """Whether what has a schedule of its own may be destroyed along with what holds it.

    Before the whole is due this is a forecast, which warns as soon as the dates show a conflict.
    """
    if whole.is_due:
        return inner.is_due and inner.action in (Action.DESTROY, whole.action)
    return whole.due_on is None or (inner.due_on or date.max) <= whole.due_on


def _with_its_parts(book: Rulebook, outlook: Outlook) -> Iterator[Clash]:
    if outlook.target.folder and not outlook.target.part:
        for each in folder_outlooks(book, [outlook.target.folder])[1:]:
            if each.target.part and not _may_go_with(outlook, each):
                message = f"{each.target.part.label} is kept under a schedule of its own."
                yield Clash(Severity.BLOCKS, "part-kept", message)


def _contents(target: Target) -> Select[int]:
    folder = target.folder or target
    query = select(placements.c.item_number).filter_by(folder_number=folder.stamp.number)
    return query.filter_by(part_number=target.number) if target.part else query


_ABOUT_RECORDS = {
    "record-kept": (Severity.BLOCKS, "kept for longer and in no other folder, so it has to wait"),
    "record-kept-elsewhere": (
        Severity.CONFIRM,
        "kept for longer, which will remain in another folder",
    ),
    "record-back-dated": (Severity.CONFIRM, "whose whole period had passed on arrival"),
}


def _with_its_records(
    book: Rulebook, outlook: Outlook, only_seen: bool, among: Sequence[int] | None
) -> Iterator[Clash]:
    work, found = book.work, set()
    scheduled = separately_scheduled(book, placements.c.item_number)
    if among is not None:
        scheduled &= placements.c.item_number.in_(among)
    records = RECORDS.where(sees_item(work.actor, items)) if only_seen else RECORDS
    for numbers in batches(work, _contents(outlook.target).where(scheduled)):
        holders = holders_by_record(work, numbers)
        rows = work.db.execute(records.where(items.c.number.in_(numbers)))
        for each in outlooks(book, list(map(record_target, rows))):
            is_alone = len(holders[each.target.number]) == 1
            if not _may_go_with(outlook, each):
                found.add("record-kept" if is_alone else "record-kept-elsewhere")
            elif is_alone and any(_doubts(each)):
                found.add("record-back-dated")
    for rule, (severity, words) in _ABOUT_RECORDS.items():
        if rule in found:
            yield Clash(severity, rule, f"It holds a record with a separate schedule, {words}.")


def _with_its_folders(book: Rulebook, outlook: Outlook) -> Iterator[Clash]:
    """A record's schedule goes first only where it is earlier than its folders' next steps."""
    work, due = book.work, outlook.due_on
    query = select(placements.c.folder_number, placements.c.part_number)
    rows = work.db.execute(query.filter_by(item_number=outlook.target.number)).all()
    places = {number for row in rows for number in row}
    holders = all_folders_where(work, folders.c.number.in_(places))
    earlier = {
        each.action
        for each in folder_outlooks(book, holders)
        if each.target.number in places and due and each.due_on and each.due_on <= due
    }
    for action in (Action.REVIEW, Action.EXPORT):
        if action in earlier:
            message = f"The {action} of a folder that holds it falls due first, and must be done."
            yield Clash(Severity.BLOCKS, f"folder-{action}", message)
    if Action.TRANSFER in earlier and outlook.action is Action.DESTROY:
        message = "A folder that holds it falls due for transfer first, and would go without it."
        yield Clash(Severity.CONFIRM, "folder-transfer", message)


def fates(work: Work, target: Target) -> Iterator[tuple[int, Fate]]:
    """Each record's number, and what destroying the target does to it. Assess the target first.

    A record that any other folder holds only leaves this one. A record that is itself the target
    is destroyed, and so leaves all of its folders.
    """
    if target.kind is Kind.RECORD:
        yield target.number, Fate.DESTROY
        return
    for numbers in batches(work, _contents(target)):
        holders = holders_by_record(work, numbers)
        for number in numbers:
            yield number, Fate.DESTROY if len(holders[number]) == 1 else Fate.REMOVE_POINTER
