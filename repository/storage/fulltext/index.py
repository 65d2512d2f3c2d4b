"""What the core asks of a full-text index."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from sqlalchemy import ColumnElement

#: The most words that a phrase is matched on.
LONGEST_PHRASE = 64


class Entry(NamedTuple):
    """The text that one object is found by."""

    number: int
    title: str
    sender: str
    recipients: str
    text: str


@dataclass(frozen=True, slots=True)
class Phrase:
    """Folded words that stand side by side. With `prefix`, the last may go on."""

    words: tuple[str, ...]
    prefix: bool = False


class Index(Protocol):
    def add(self, entries: Sequence[Entry]) -> None: ...

    def remove(self, entries: Sequence[Entry]) -> None:
        """Take out entries, which must be equal to the ones that were added."""

    def matches(self, number: ColumnElement[int], phrases: Sequence[Phrase]) -> ColumnElement[bool]:
        """The condition that the object with this `number` has every one of `phrases`."""
