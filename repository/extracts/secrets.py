"""What an extract masks, for keeping it out of all that is said about the extract."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from itertools import groupby

from repository.extracts.phrases import Wording

GAP = "[…]"


@dataclass(frozen=True)
class Secrets:
    """Never stored, and never put in an event or a log."""

    phrases: tuple[str, ...] = ()
    whole_words: bool = False
    #: The folded words that lie under a mask, and show nowhere else in the extract.
    words: frozenset[str] = frozenset()
    #: What each mask covers.
    runs: tuple[str, ...] = ()

    @cached_property
    def _masked(self) -> Wording:
        return Wording("\n".join((*self.phrases, *self.runs)))

    def phrase_in(self, text: str) -> str | None:
        wording = Wording(text)
        return next(
            (each for each in self.phrases if wording.find(each, whole_words=self.whole_words)),
            None,
        )

    def word_in(self, text: str) -> str | None:
        found = (at for word, at in Wording(text).words() if word in self.words)
        return next((text[at.start : at.stop] for at in found), None)

    def without(self, text: str) -> str:
        """With a gap for each masked phrase or word. Closing one gap cannot form another.

        A masked sender or subject goes even if its words show elsewhere, or it could be told.
        """
        if self._masked.find(text, whole_words=True):
            return GAP
        kept: list[str] = list(text)
        while places := self._places(Wording(kept)):
            for at in places:
                kept[at.start : at.stop] = ["\0"] * len(at)
        told = "".join(
            GAP if is_gap else "".join(run) for is_gap, run in groupby(kept, "\0".__eq__)
        )
        while f"{GAP} {GAP}" in told:
            told = told.replace(f"{GAP} {GAP}", GAP)
        return told

    def _places(self, wording: Wording) -> list[range]:
        places = [at for word, at in wording.words() if word in self.words]
        for phrase in self.phrases:
            places += wording.find(phrase, whole_words=self.whole_words)
        for run in self.runs:
            if run.replace(" ", "") in wording.letters:
                places += wording.find(run, whole_words=True)
        return places

    def covers(self, value: date | Decimal) -> bool:
        """Whether a mask covers this day or number, in one of the usual ways of writing it."""
        return any(self._masked.find(each, whole_words=True) for each in _spellings(value))


def _spellings(value: date | Decimal) -> Iterator[str]:
    if isinstance(value, Decimal):
        yield from (f"{value:f}", f"{value.normalize():f}", f"{value:.2f}")
        return
    yield value.isoformat()
    for day in (str(value.day), f"{value:%d}"):
        for month in (str(value.month), f"{value:%m}", f"{value:%b}", f"{value:%B}"):
            yield from (f"{day} {month} {value.year}", f"{month} {day} {value.year}")
