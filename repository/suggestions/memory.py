"""The filings and folders that one user's suggestions draw on, indexed for comparison."""

from collections.abc import Mapping, Sequence
from enum import IntEnum
from itertools import compress
from typing import NamedTuple

import numpy as np

from repository.suggestions.arrays import Flags, Floats, Hashes, totals
from repository.suggestions.features import TERM, VIEWS, Features, Hasher
from repository.suggestions.links import Kind, link_key, references_in
from repository.suggestions.postings import Postings
from repository.suggestions.terms import terms


class Tier(IntEnum):
    """Whose filing it is. The first has first call on the memory."""

    BY_THE_USER = 0
    #: The user's item, filed by a source, an import or somebody else.
    FOR_THE_USER = 1
    OF_OTHERS = 2


class Filing(NamedTuple):
    """An item in a folder. Times are in seconds."""

    item: int
    folder: int
    placed: float
    #: The item's own date.
    dated: float
    tier: Tier
    #: It was filed automatically, and has been reviewed since.
    guessed: bool
    #: Changes when the item's title or text does.
    edition: int


FILING = np.dtype(
    [("item", "i8"), ("folder", "i8"), ("placed", "f8"), ("dated", "f8"), ("own", "?")]
)


def as_table(filings: Sequence[Filing]) -> np.ndarray:
    return np.array([(*each[:4], each.tier is not Tier.OF_OTHERS) for each in filings], FILING)


class Names:
    """The folders that the user may file into, by the words and numbers in their titles."""

    def __init__(self, hasher: Hasher, titles: Mapping[int, str]) -> None:
        self.titles = titles
        self.folders: Hashes = np.array(sorted(titles), np.int64)
        words = [dict.fromkeys(terms(titles[number])) for number in sorted(titles)]
        numbers = [references_in(titles[number]) for number in sorted(titles)]
        rows = np.repeat(np.arange(len(words)), [len(each) for each in words])
        hashes = hasher(word for each in words for word in each)
        # A word that many titles have, such as "Contract", counts for little of a name.
        _, which, counts = np.unique(hashes, return_inverse=True, return_counts=True)
        rarity = counts[which] ** -0.5
        self._words, self.references = Postings(), Postings()
        self._words.add(rows, hashes, rarity / np.bincount(rows, rarity)[rows])
        rows = np.repeat(np.arange(len(numbers)), [len(each) for each in numbers])
        keys = (link_key(Kind.REFERENCE, key) for each in numbers for key in each)
        self.references.add(rows, hasher(keys), np.ones(len(rows)))

    def found_in(self, hashes: Hashes, worth: Floats | None = None) -> Floats:
        """For each folder, the share of its name that is among these terms."""
        which, rows, shares = self._words.find(hashes)
        shares = shares if worth is None else shares * worth[which]
        return totals(rows, shares, len(self.folders))


class Memory:
    """What it answers depends on the filings that it holds, and not on how they came and went."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self.favourites: Hashes = np.empty(0, np.int64)
        self.filings: list[Filing] = []
        self.features: list[Features] = []
        self.table = as_table([])
        #: One for each view, and then the links.
        self.postings = [Postings() for _ in range(len(VIEWS) + 1)]

    def add(self, filings: Sequence[Filing], features: Sequence[Features]) -> None:
        found = np.frombuffer(b"".join(each.data for each in features), TERM)
        sizes = [len(each.data) // TERM.itemsize for each in features]
        rows = np.repeat(np.arange(len(filings)) + len(self.filings), sizes)
        for view, postings in enumerate(self.postings):
            these = found["view"] == view
            postings.add(rows[these], found["hash"][these], found["weight"][these])
        self.filings += filings
        self.features += features
        self.table = np.concatenate([self.table, as_table(filings)])

    def keep(self, wanted: Flags) -> None:
        for postings in self.postings:
            postings.keep(wanted)
        self.filings = list(compress(self.filings, wanted))
        self.features = list(compress(self.features, wanted))
        self.table = self.table[wanted]
