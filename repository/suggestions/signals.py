"""Measures of how well an item fits each folder. No measure belongs to any one folder.

A user's stored weights go by these names, so a measure whose meaning changes needs a new name.
"""

import numpy as np

from repository.suggestions.arrays import (
    Flags,
    Floats,
    Hashes,
    Rows,
    freshness,
    greatest,
    log_share,
    places_among,
    totals,
)
from repository.suggestions.likeness import Match, Neighbours, foremost
from repository.suggestions.links import Kind

Signals = dict[str, Floats]

_VOTERS = 20


class Gauge:
    """Turns values for the remembered filings into values for `folders`."""

    def __init__(self, folders: Hashes, table: np.ndarray, known: Flags, dated: float) -> None:
        self._table, self._known, self._dated = table, known, dated
        self._size = len(folders) + 1
        self._places = np.where(known, places_among(folders, table["folder"]), len(folders))
        self._counts = np.bincount(self._places, minlength=self._size)[:-1]
        self._fresh = freshness(table["dated"], dated, 14)

    def _sum(self, values: Floats, rows: Rows | slice = slice(None)) -> Floats:
        return totals(self._places[rows], values, self._size)[:-1]

    def _best(self, values: Floats, rows: Rows | slice = slice(None)) -> Floats:
        return greatest(self._places[rows], values, self._size)[:-1]

    def _vote(self, likeness: Floats, rows: Rows) -> Floats:
        return self._sum(likeness**3, rows) / (np.sum(likeness**3) + 1e-4)

    def of_neighbours(self, neighbours: Neighbours) -> Signals:
        rows, blend = neighbours.rows, neighbours.cosines["blend"]
        mix = self._sum(neighbours.mix, rows)
        signals = {
            "alike mix": 3 * mix,
            "alike log mix": 2 * log_share(mix / 2),
            "alike own": self._best(blend * self._table["own"][rows], rows),
        }
        for view, cosines in neighbours.cosines.items():
            signals[f"alike {view}"] = 2 * self._best(cosines, rows)
            signals[f"alike {view} fresh"] = 2 * self._best(cosines * self._fresh[rows], rows)
            signals[f"alike {view} vote"] = log_share(self._vote(cosines, rows))
        return signals

    def elsewhere(self, neighbours: Neighbours) -> float:
        """Near 0 if a folder on offer has as good a match, as this year's has beside last's."""
        votes = neighbours.cosines["blend"] ** 3
        outside = self._places[neighbours.rows] == self._size - 1
        lead = 1 - votes[~outside].max(initial=0) / (votes[outside].max(initial=0) + 1e-4)
        return float(max(lead, 0) * votes[outside].sum() / (votes.sum() + 1e-4))

    def of_match(self, view: str, match: Match) -> Signals:
        best, mean = self._best(match.likeness), self._sum(match.likeness) / (self._counts + 2)
        lately = match.likeness * self._fresh**0.25
        voters = foremost(self._table, lately, _VOTERS)
        vote = self._vote(lately[voters], voters)
        return self._of_terms(view, match) | {
            f"{view} lead": best / (best.max() + 0.02),
            f"{view} mean": mean / (mean.max() + 0.002),
            f"{view} vote": vote,
            f"{view} log vote": log_share(vote),
        }

    def _of_terms(self, view: str, match: Match) -> Signals:
        """Each term speaks for the folders that hold it, and the louder the fewer they are."""
        shape = (len(match.weights), self._size)
        worth = self._known * (0.1 + freshness(self._table["dated"], self._dated, 30))
        cells = match.which * self._size + self._places[match.rows]
        counts = totals(cells, worth[match.rows], shape[0] * shape[1]).reshape(shape)
        overall = counts.sum(axis=1, keepdims=True)
        shares = counts / (overall + 0.5)
        loudness = match.weights * match.rarity * (shares**2).sum(axis=1)
        sizes = totals(self._places, worth, self._size) / (worth.sum() + 1e-9)
        lift = np.log(0.1 + 0.9 * (counts / (sizes + 0.002) + 1) / (overall + 1))
        say = match.weights * match.rarity * (overall[:, 0] > 0)
        odds = (say @ lift)[:-1] / (say.sum() + 0.05)
        return {
            f"{view} terms": 2 * (loudness @ shares)[:-1] / (loudness.sum() + 0.05),
            f"{view} odds": odds - odds.max(),
        }

    def of_use(self, own: Rows) -> Signals:
        """`own` are the rows of the user's filings, newest first."""
        signals = {"empty": (self._counts == 0) * 1.0, "size": np.log1p(self._counts) / 5}
        for span in (1, 10, 100):
            use = self._sum(np.exp(-np.arange(len(own)) / span) * -np.expm1(-1 / span), own)
            signals |= {f"use {span}": use, f"use log {span}": log_share(use)}
        for name, days in (("minutes", 0.01), ("days", 1), ("weeks", 30)):
            near = freshness(self._table["dated"][own], self._dated, days)
            signals[f"use within {name}"] = self._best(near, own)
        return signals


def link_signals(
    folders: Hashes, kinds: Floats, links: Rows, linked: np.ndarray, dated: float
) -> tuple[Floats, Signals]:
    """Where the records that share each link went: their counts, and the measures of them."""
    shape = (len(kinds), len(folders) + 1)
    cells, size = links * shape[1] + places_among(folders, linked["folder"]), shape[0] * shape[1]
    counts = totals(cells, np.ones(len(cells)), size).reshape(shape)
    recent = totals(cells, freshness(linked["dated"], dated, 14), size).reshape(shape)
    last = greatest(cells, linked["placed"], size).reshape(shape)
    # A link that is all over the file plan, like a telephone number, tells little.
    ever = (counts > 0) / np.maximum((counts > 0).sum(axis=1, keepdims=True), 1) ** 0.5
    measures = {
        "ever": ever,
        "share": recent / (recent.sum(axis=1, keepdims=True) + 0.1),
        "last": ever * (last == last.max(axis=1, keepdims=True)),
        "always": (counts / (counts.sum(axis=1, keepdims=True) + 1)) ** 2,
        "fresh": ever * greatest(cells, freshness(linked["dated"], dated, 3), size).reshape(shape),
    }
    signals = {}
    for kind in Kind:
        these = kinds == kind
        for name, values in measures.items():
            signals[f"same {kind.name.lower()} {name}"] = values[these, :-1].max(0, initial=0)
    return counts, signals
