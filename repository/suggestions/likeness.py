"""How like an item the remembered ones are: roughly for all, then exactly for the closest."""

from dataclasses import dataclass

import numpy as np

from repository.suggestions.arrays import Flags, Floats, Hashes, Rows, freshness, totals
from repository.suggestions.features import TERM, VIEWS, Features
from repository.suggestions.memory import Memory
from repository.suggestions.postings import Postings

BLEND = (0.6, 0.17, 0.23)

_SHORTLIST = 80
_RIDGE = 0.3


@dataclass(frozen=True, slots=True)
class Match:
    """The occurrences of an item's terms in one view, and the likeness of each filing."""

    which: Rows
    rows: Rows
    rarity: Floats
    weights: Floats
    likeness: Floats

    @classmethod
    def of(cls, postings: Postings, terms: Hashes, weights: Floats, known: Flags) -> "Match":
        which, rows, theirs = postings.find(terms, None if known.all() else known)
        rarity = np.log((known.sum() + 2) / (np.bincount(which, minlength=len(terms)) + 1))
        # Rarity is all on the asking side, so that nothing stored changes as items come and go.
        asked = weights * rarity**1.5
        asked /= np.linalg.norm(asked) or 1
        return cls(which, rows, rarity, weights, totals(rows, asked[which] * theirs, len(known)))


def foremost(table: np.ndarray, scores: Floats, most: int) -> Rows:
    """The rows that score highest, best first. Ties do not depend on the order of the rows."""
    scores = scores.round(9)
    least = np.partition(scores, -most)[-most] if len(scores) > most else 0
    rows = np.flatnonzero(scores >= max(least, 1e-9))
    return rows[np.lexsort((table["folder"][rows], -table["item"][rows], -scores[rows]))[:most]]


@dataclass(frozen=True, slots=True)
class Neighbours:
    rows: Rows
    #: TF-IDF cosines with the item, by view and for the blend.
    cosines: dict[str, Floats]
    #: The mix of neighbours that best makes up the item, so ten near copies speak about as one.
    mix: Floats

    @classmethod
    def of(cls, memory: Memory, features: Features, dated: float, rough: Floats) -> "Neighbours":
        dates = memory.table["dated"]
        rows = foremost(memory.table, rough * (1 + freshness(dates, dated, 30)), _SHORTLIST)
        each = [features.data, *(memory.features[row].data for row in rows)]
        found = np.frombuffer(b"".join(each), TERM)
        owners = np.repeat(np.arange(len(each)), [len(data) // TERM.itemsize for data in each])
        cosines = {}
        for number, view in enumerate(VIEWS):
            these = found["view"] == number
            terms, weights = found["hash"][these], found["weight"][these].astype(np.float64)
            cosines[view] = _cosines(memory, number, len(each), owners[these], terms, weights)
        cosines["blend"] = np.tensordot(BLEND, list(cosines.values()), 1)
        dates = np.append(dated, dates[rows])
        kernel = cosines["blend"] * (1 + freshness(dates[:, None], dates, 30)) / 2
        np.fill_diagonal(kernel, 1 + _RIDGE)
        mix = np.linalg.solve(kernel[1:, 1:], kernel[0, 1:]).astype(np.float64)
        return cls(rows, {view: matrix[0, 1:] for view, matrix in cosines.items()}, mix)


def _cosines(
    memory: Memory, view: int, count: int, owners: Rows, terms: Hashes, weights: Floats
) -> Floats:
    """Between each two of `count` items. The diagonal means nothing."""
    distinct, which, uses = np.unique(terms, return_inverse=True, return_counts=True)
    rarity = np.log((len(memory.filings) + 2) / (memory.postings[view].holders(distinct) + 1))
    weights = weights * rarity[which]
    weights /= np.sqrt(totals(owners, weights**2, count))[owners]
    shared = uses > 1
    kept = shared[which]
    vectors = np.zeros((count, shared.sum()), np.float32)
    vectors[owners[kept], (np.cumsum(shared) - 1)[which[kept]]] = weights[kept]
    # Not the @ operator, which would start the linear algebra library's threads for a small sum.
    products: Floats = np.einsum("ik,jk->ij", vectors, vectors).astype(np.float64)
    return products
