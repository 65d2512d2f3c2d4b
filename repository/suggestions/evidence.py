"""Picks the folders that are worth a closer look, and gathers what speaks for each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from repository.suggestions.arrays import Floats, Hashes, greatest, places_among
from repository.suggestions.features import VIEWS, Features
from repository.suggestions.likeness import BLEND, Match, Neighbours
from repository.suggestions.memory import Filing, Memory, as_table
from repository.suggestions.signals import Gauge, link_signals

_CANDIDATES = 48
_LATEST = 20


@dataclass(frozen=True, slots=True)
class Question:
    item: int
    features: Features
    dated: float
    #: Filings that the memory does not hold, each with the place of the link that it shares.
    related: Sequence[tuple[int, Filing]] = ()
    #: Only what was filed before this counts.
    before: float = np.inf


@dataclass(frozen=True, slots=True)
class Evidence:
    """Each array has a place for each of `folders`."""

    folders: Hashes
    signals: dict[str, Floats]
    #: How many records share each of the item's links. A last column counts other folders.
    shared: Floats
    #: By folder, the place among the item's links of a number that is in the folder's title.
    numbered: dict[int, int]
    #: By folder, the number of the record that is most like the item.
    nearest: dict[int, int]
    #: The folders of the user's last filings, newest first.
    latest: list[int]
    #: How many filings of the user's own there are to go by.
    experience: int
    #: From 0 to 1, how far the records that are like the item lie in folders not on offer.
    elsewhere: float


def evidence_for(memory: Memory, question: Question) -> Evidence | None:
    """None if nothing at all points to any folder."""
    table, features, dated = memory.table, question.features, question.dated
    known = (table["placed"] < question.before) & (table["item"] != question.item)
    matches = [Match.of(memory.postings[n], *features.view(n), known) for n in range(len(VIEWS))]
    rough = np.dot(BLEND, [match.likeness for match in matches])
    hashes, kinds = features.links
    links, rows, _ = memory.postings[-1].find(hashes, known)
    links = np.concatenate([links, np.array([link for link, _ in question.related], np.intp)])
    linked = np.concatenate([table[rows], as_table([each for _, each in question.related])])
    own = np.flatnonzero(known & table["own"])
    own = own[np.lexsort([table[name][own] for name in ("folder", "item", "placed")])][::-1]

    everywhere, size = memory.names.folders, len(memory.names.folders) + 1
    named = _name_signals(memory, features, matches[0].rarity / np.log(known.sum() + 2))
    places = places_among(everywhere, table["folder"])
    promise: Floats = np.append(np.sum(list(named.values()), axis=0) / 4, 0)
    promise += greatest(places[known], rough[known] + 1e-3, size)
    rarity = np.bincount(links)[links].astype(np.float64) ** -0.5
    promise += greatest(places_among(everywhere, linked["folder"]), rarity, size)
    promise[places[own[:10]]] += 0.2
    chosen = np.argsort(-promise[:-1].round(9), kind="stable")[:_CANDIDATES]
    chosen = np.sort(chosen[promise[chosen] > 0])
    if not len(chosen):
        return None

    folders, neighbours = everywhere[chosen], Neighbours.of(memory, features, dated, rough)
    gauge = Gauge(folders, table, known, dated)
    shared, by_link = link_signals(folders, kinds, links, linked, dated)
    signals = {name: values[chosen] for name, values in named.items()} | by_link
    signals |= gauge.of_neighbours(neighbours) | gauge.of_use(own)
    for view, match in zip(VIEWS, matches, strict=True):
        signals |= gauge.of_match(view, match)
    numbers, numbered, _ = memory.names.references.find(hashes)
    closest_last = table[neighbours.rows[np.argsort(neighbours.cosines["blend"], kind="stable")]]
    return Evidence(
        folders,
        signals,
        shared,
        dict(zip(everywhere[numbered].tolist(), numbers.tolist(), strict=True)),
        dict(closest_last[["folder", "item"]].tolist()),
        table["folder"][own[:_LATEST]].tolist(),
        len(own),
        gauge.elsewhere(neighbours),
    )


def _name_signals(memory: Memory, features: Features, rarity: Floats) -> dict[str, Floats]:
    """These hold for a folder that is still empty."""
    names = memory.names
    numbers, numbered, _ = names.references.find(features.links[0])
    return {
        **{f"name in {view}": names.found_in(features.view(n)[0]) for n, view in enumerate(VIEWS)},
        "name rare": names.found_in(features.view(0)[0], rarity),
        "number": greatest(numbered, 1 / np.bincount(numbers)[numbers], len(names.folders)),
        "favourite": np.isin(names.folders, memory.favourites).astype(np.float64),
    }
