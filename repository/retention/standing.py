"""All that there is to say about one subject's retention."""

from dataclasses import dataclass, field

from repository.retention.allocation import allows_schedules, takes_schedule
from repository.retention.conflicts import Clash, clashes_of
from repository.retention.model import Kind
from repository.retention.outlook import Outlook, folder_outlooks, outlooks
from repository.retention.rulebook import Chain, Rulebook
from repository.retention.targets import Target, may_schedule
from repository.retention.wording import source_words, terms_words
from repository.work import Work


@dataclass(frozen=True, slots=True)
class Standing:
    target: Target
    chain: Chain
    sentence: str
    #: Whether the actor may give it a schedule, or review it.
    may_change: bool
    #: None for a class or a record type, which never falls due itself.
    outlook: Outlook | None = None
    #: Those of a folder's parts that are disposed of separately.
    parts: list[Outlook] = field(default_factory=list)
    clashes: list[Clash] = field(default_factory=list)
    #: For a record type that has no schedule, but lets its records be given their own.
    one_by_one: bool = False

    @property
    def is_own(self) -> bool:
        return bool(self.chain) and self.chain[0].number == self.target.number


def standing_of(work: Work, target: Target) -> Standing:
    book, may = Rulebook(work), may_schedule(work, target)
    if target.kind in (Kind.CLASS, Kind.RECORD_TYPE):
        chain = book.chain(target)
        singly = not chain and allows_schedules(work, target)
        sentence = _handing_down(book, target, chain, singly)
        return Standing(target, chain, sentence, may, one_by_one=singly)
    if target.folder and not target.part:
        outlook, *parts = folder_outlooks(book, [target.folder])
    else:
        outlook, *parts = outlooks(book, [target])
    if target.kind is Kind.RECORD:
        may = may and (outlook.is_own or takes_schedule(book, target))
    clashes = list(clashes_of(book, outlook, only_seen=True))
    return Standing(target, outlook.chain, outlook.sentence, may, outlook, parts, clashes)


def _handing_down(book: Rulebook, target: Target, chain: Chain, singly: bool) -> str:
    heirs = "folders" if target.kind is Kind.CLASS else "records"
    if chain:
        rule = terms_words(book.catalogue, chain[0].schedule.terms)
        what, source = target.kind.replace("-", " "), source_words(target, chain[0])
        return f"This {what} gives its {heirs} {source}. {rule}"
    if target.kind is Kind.CLASS:
        return "This class has no schedule to pass on to its folders."
    if singly:
        return "Records of this type follow their folders, unless given schedules one by one."
    return "Records of this type follow their folders."
