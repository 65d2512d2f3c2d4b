"""A schedule, as a value. Its terms are stored as JSON under these names, so they never change."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from repository.retention.periods import period_words
from repository.work import Stamp


class Action(StrEnum):
    REVIEW = "review"
    EXPORT = "export"
    TRANSFER = "transfer"
    DESTROY = "destroy"

    @property
    def is_final(self) -> bool:
        """Whether it ends in destruction."""
        return self in (Action.TRANSFER, Action.DESTROY)


class Kind(StrEnum):
    """What can have a schedule. Only folders, parts and records fall due."""

    CLASS = "class"
    FOLDER = "folder"
    PART = "part"
    RECORD = "record"
    RECORD_TYPE = "record-type"

    @property
    def is_of_records(self) -> bool:
        return self in (Kind.RECORD, Kind.RECORD_TYPE)


class Trigger(StrEnum):
    """What starts the periods. Each wording completes "7 years after …"."""

    wording: str

    def __new__(cls, value: str, wording: str = "") -> "Trigger":
        member = str.__new__(cls, value)
        member._value_, member.wording = value, wording
        return member

    FOLDER_CLOSED = "folder-closed", "the closing of the folder"
    FOLDER_OPENED = "folder-opened", "the opening of the folder"
    PART_CLOSED = "part-closed", "the closing of the part"
    PART_OPENED = "part-opened", "the opening of the part"
    LAST_ADDITION = "last-addition", "the last addition of a record"
    LAST_RETRIEVAL = "last-retrieval", "the last retrieval"
    LAST_REVIEW = "last-review", "the last review"
    DECLARED = "declared", "the declaration of the record"
    EVENT = "event", "an external event"
    FIELD = "field", "the date in a field"

    @property
    def is_of_parts(self) -> bool:
        return self in (Trigger.PART_OPENED, Trigger.PART_CLOSED)


class How(StrEnum):
    """How a subject came by its schedule."""

    GIVEN = "given"
    REVIEW = "review"
    #: It inherited the schedule, and took it along when it was moved.
    KEPT = "kept"
    INHERITED = "inherited"
    MOVED = "moved"


@dataclass(frozen=True, slots=True)
class Stage:
    action: Action
    #: Counted from the trigger, and not from the stage before.
    months: int

    @property
    def words(self) -> str:
        return f"{self.action} after {period_words(self.months)}"


@dataclass(frozen=True, slots=True)
class Terms:
    """All that a schedule says."""

    code: str
    name: str
    trigger: Trigger
    stages: tuple[Stage, ...]
    #: The name of the external event, or the key of the date field, that the trigger needs.
    event: str = ""
    field: str = ""
    description: str = ""
    #: The law or policy behind it.
    authority: str = ""

    @classmethod
    def of(cls, stored: Mapping[str, Any]) -> "Terms":
        stages = tuple(Stage(Action(each["action"]), each["months"]) for each in stored["stages"])
        return cls(**{**stored, "trigger": Trigger(stored["trigger"]), "stages": stages})

    @property
    def rule(self) -> tuple[object, ...]:
        """What decides the dates and actions."""
        return self.trigger, self.stages, self.event.casefold(), self.field


@dataclass(frozen=True, slots=True)
class Schedule:
    stamp: Stamp
    terms: Terms

    @property
    def code(self) -> str:
        return self.terms.code

    @property
    def label(self) -> str:
        return f"{self.terms.code} ({self.terms.name})"
