"""An inverted index in three flat arrays: which rows hold each term, and with what weight."""

import numpy as np

from repository.suggestions.arrays import Flags, Floats, Hashes, Rows


class Postings:
    def __init__(self) -> None:
        self._terms: Hashes = np.empty(0, np.int64)
        self._rows = np.empty(0, np.int32)
        self._weights = np.empty(0, np.float32)

    def add(self, rows: Rows, terms: Hashes, weights: Floats) -> None:
        order = np.argsort(terms, kind="stable")
        places = np.searchsorted(self._terms, terms[order], "right")
        self._terms = np.insert(self._terms, places, terms[order])
        self._rows = np.insert(self._rows, places, rows[order])
        self._weights = np.insert(self._weights, places, weights[order])

    def keep(self, wanted: Flags) -> None:
        """Drop the other rows, and number those that remain from 0."""
        kept = wanted[self._rows]
        self._terms, self._weights = self._terms[kept], self._weights[kept]
        self._rows = (np.cumsum(wanted, dtype=np.int32) - 1)[self._rows[kept]]

    def holders(self, terms: Hashes) -> Rows:
        """How many rows hold each term."""
        return np.searchsorted(self._terms, terms, "right") - np.searchsorted(self._terms, terms)

    def find(self, terms: Hashes, among: Flags | None = None) -> tuple[Rows, Rows, Floats]:
        """For each occurrence: the term's place in `terms`, the row, and the weight there."""
        starts = np.searchsorted(self._terms, terms, "left")
        counts = np.searchsorted(self._terms, terms, "right") - starts
        which = np.repeat(np.arange(len(terms)), counts)
        places = np.arange(len(which)) + (starts - np.cumsum(counts) + counts)[which]
        if among is not None:
            kept = among[self._rows[places]]
            which, places = which[kept], places[kept]
        return which, self._rows[places].astype(np.intp), self._weights[places].astype(np.float64)
