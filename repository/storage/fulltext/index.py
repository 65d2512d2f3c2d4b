"""What the core asks of its index. Access, ranking and snippets are not its concern."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from sqlalchemy import Select

#: The most words that a phrase is matched on.
LONGEST_PHRASE = 64


class Entry(NamedTuple):
    """The text that one item is found by, in zones that can be searched apart."""

    number: int
    title: str
    sender: str
    addressed: str
    cc: str
    bcc: str
    files: str
    details: str
    name: str
    warnings: str
    envelope: str
    notes: str
    body: str


ZONES: tuple[str, ...] = Entry._fields[1:]


@dataclass(frozen=True, slots=True)
class Phrase:
    """Folded words that stand side by side in one zone. With `prefix`, the last may go on."""

    words: tuple[str, ...]
    prefix: bool = False
    zones: tuple[str, ...] = ZONES


@dataclass(frozen=True, slots=True)
class Pattern:
    """A folded word with * for any characters and ? for one. It never fits an overlong word."""

    word: str
    zones: tuple[str, ...] = ZONES

    @property
    def start(self) -> str:
        """What comes before the first wildcard."""
        return re.split(r"[*?]", self.word)[0]


@dataclass(frozen=True, slots=True)
class Every:
    """All of `wanted`, which is not empty, and none of `unwanted`."""

    wanted: tuple["Expression", ...]
    unwanted: tuple["Expression", ...] = ()


@dataclass(frozen=True, slots=True)
class Some:
    choices: tuple["Expression", ...]


Expression = Phrase | Every | Some


class Index(Protocol):
    def add(self, entries: Sequence[Entry]) -> None: ...

    def remove(self, entries: Sequence[Entry]) -> None:
        """Take out entries, which must be equal to the ones that were added."""

    def clear(self) -> None:
        """Take out every entry."""

    def purge(self) -> None:
        """Let go of the words of entries that have been taken out."""

    def hits(self, expression: Expression) -> Select[Any]:
        """The `number` of each entry that matches, once."""

    def fitting(self, pattern: Pattern) -> Select[Any]:
        """The numbers of the entries with such a word, perhaps repeated.

        However many words fit, all count: a cap would depend on what the searcher may not see.
        """
