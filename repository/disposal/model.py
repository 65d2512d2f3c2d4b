"""A run and its entries, as values. Each enum's values are stored, so they never change."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from repository.erasure.paper import PaperConfirmation
from repository.metadata.model import Medium
from repository.retention.model import Action, Kind
from repository.work import Stamp


class State(StrEnum):
    PROPOSED = "proposed"
    #: Once. Nothing happens until it is confirmed again.
    CONFIRMED = "confirmed"
    RUNNING = "running"
    #: What has paper waits for somebody's word that the paper has been dealt with.
    AWAITING_PAPER = "awaiting-paper"
    #: What was to be destroyed has been. What is to be exported waits for a bag, and its receipt.
    AWAITING_RECEIPT = "awaiting-receipt"
    FINISHED = "finished"
    CANCELLED = "cancelled"

    @property
    def is_over(self) -> bool:
        return self in (State.FINISHED, State.CANCELLED)


class Outcome(StrEnum):
    WAITING = "waiting"
    #: Listed for a reviewer. A run does nothing to it.
    FOR_REVIEW = "for-review"
    #: By a person, and by a rule. The note says why.
    SET_ASIDE = "set-aside"
    SKIPPED = "skipped"
    EXPORTED = "exported"
    TRANSFERRED = "transferred"
    DESTROYED = "destroyed"


class Deed(StrEnum):
    CONFIRMED = "confirmed"
    CONFIRMED_AGAIN = "confirmed-again"
    PAPER_CONFIRMED = "paper-confirmed"
    RECEIPT_CONFIRMED = "receipt-confirmed"
    CANCELLED = "cancelled"


@dataclass(frozen=True, slots=True)
class Step:
    deed: Deed
    by: str
    at: datetime
    note: str | None = None


@dataclass(frozen=True, slots=True)
class Bag:
    id: str
    name: str
    #: Of its signed tag manifest.
    sha256: str
    records: int
    #: When the first of it was read.
    made_at: datetime


@dataclass(frozen=True, slots=True)
class Run:
    stamp: Stamp
    state: State
    steps: tuple[Step, ...] = ()
    #: The newest, which is the only one whose receipt can be confirmed.
    bag: Bag | None = None

    @property
    def label(self) -> str:
        return f"Disposal run {self.stamp.number}"

    def step(self, deed: Deed) -> Step | None:
        return next((each for each in self.steps if each.deed is deed), None)


@dataclass(frozen=True, slots=True)
class Entry:
    """A folder, a part or a record that was due."""

    position: int
    kind: Kind
    subject_id: str
    guard_id: str
    label: str
    action: Action
    #: In words, with its authority.
    schedule: str
    due_on: date
    #: What those who confirm are told, by the name of the rule.
    cautions: Mapping[str, str]
    outcome: Outcome
    note: str | None = None
    #: How many items were erased, and how many only left it because another folder has them.
    erased: int = 0
    taken_out: int = 0
    #: None unless it has paper. Then nothing is done to it until `paper` is set.
    medium: Medium | None = None
    paper: PaperConfirmation | None = None

    @property
    def needs_bag(self) -> bool:
        return self.action in (Action.EXPORT, Action.TRANSFER)
