"""Finding a phrase however it is written: in any case, without its accents, or broken up."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache

from repository.storage.fulltext.words import lowered

_NOT_LETTERS = re.compile(r"[\x00-/:-`{-\x7f]")
_BROKEN_WORD = re.compile(r"[-\u00ad\u2010\u2011][ \t]*\r?\n[\s>]*")
# What OCR takes for one another.
_LOOKALIKES = str.maketrans("01i5", "olls")


@lru_cache(maxsize=1 << 14)
def _folded(character: str) -> str:
    """Whatever search holds to be the same is the same here. A space ends a word."""
    if unicodedata.category(character) in ("Cf", "Sk"):
        return ""
    spelled_out = unicodedata.normalize("NFKD", lowered(character))
    return _NOT_LETTERS.sub(" ", "".join(c for c in spelled_out if not unicodedata.combining(c)))


def is_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(each) in ("R", "AL") for each in text)


class Wording:
    """Some text as its bare letters and digits, which remember the pieces that they came from."""

    def __init__(self, pieces: Sequence[str]) -> None:
        text = "".join(pieces)
        joined = {at for match in _BROKEN_WORD.finditer(text) for at in range(*match.span())}
        owners = (number for number, piece in enumerate(pieces) for _ in piece)
        letters: list[str] = []
        self._owners: list[int] = []
        # Where words start and end. Around a hyphen at the end of a line, nobody can tell.
        edges, self._possible_edges = {0}, set()
        for at, (character, owner) in enumerate(zip(text, owners, strict=True)):
            if at in joined:
                self._possible_edges.add(len(letters))
                continue
            for letter in _folded(character):
                if letter == " ":
                    edges.add(len(letters))
                else:
                    letters.append(letter)
                    self._owners.append(owner)
        self.letters = "".join(letters)
        self._edges = sorted(edges | {len(letters)})
        self._possible_edges.update(self._edges)

    def words(self) -> list[tuple[str, range]]:
        """Each with the numbers of its pieces."""
        spans = zip(self._edges, self._edges[1:], strict=False)
        return [(self.letters[start:end], self._pieces(start, end)) for start, end in spans]

    def find(self, phrase: str, *, whole_words: bool = False, misread: bool = False) -> list[range]:
        """The pieces of each place that has it, widened to whole words so that none is guessable.

        With `misread`, the text comes from OCR.
        """
        letters = self.letters.translate(_LOOKALIKES) if misread else self.letters
        found = set()
        for sought in _forms(phrase):
            needle = sought.letters.translate(_LOOKALIKES) if misread else sought.letters
            start = letters.find(needle) if needle else -1
            while start >= 0:
                end = start + len(needle)
                first, last = bisect_right(self._edges, start), bisect_left(self._edges, end)
                is_whole = {start, end} <= self._possible_edges
                # "Ana" is in "Anabel", but not in "an apple".
                is_within = {e - start for e in self._edges[first:last]} <= sought._possible_edges
                if is_whole or (is_within and not whole_words):
                    found.add(self._pieces(self._edges[first - 1], self._edges[last]))
                start = letters.find(needle, start + 1)
        return sorted(found, key=lambda each: each.start)

    def _pieces(self, start: int, end: int) -> range:
        return range(self._owners[start], self._owners[end - 1] + 1)


def _forms(phrase: str) -> Iterator[Wording]:
    yield Wording(phrase)
    # A surname can come first, and a PDF may hold text in the order in which it is drawn.
    yield Wording(" ".join(reversed(phrase.split())))
    if is_right_to_left(phrase):
        yield Wording(phrase[::-1])


def words_in(text: str) -> set[str]:
    return {word for word, _ in Wording(text).words()}
