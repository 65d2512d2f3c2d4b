"""The passage of an item in which a search matched it."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from repository.records.item import Item
from repository.records.texts import entry_of, readable_texts
from repository.search.finding import finder
from repository.search.terms import Words
from repository.storage.fulltext.words import lowered
from repository.work import Work

_BEFORE, _LENGTH = 60, 220
_BLOCK, _OVERLAP = 3000, 1000
_SPACE = re.compile(r"\s")
# What folds as one: a character with the marks or Korean letters that join it, or plain ASCII.
_CLUSTER = re.compile(
    "(.[\u0300-\u036f\u1160-\u11ff\u3099\u309a\uff9e\uff9f]+|[^\x00-\x7f])"
    "|[\x00-\x7f]+?(?=[\x00-\x7f]?[^\x00-\x7f]|\\Z)",
    re.DOTALL,
)
# The title is shown in any case, and a file's own name mostly repeats it.
_ZONES = ("body", "details", "files", "addressed", "cc", "bcc", "notes", "envelope", "warnings")


class Piece(NamedTuple):
    text: str
    marked: bool = False


def _spans(text: str, wanted: Sequence[Words]) -> list[tuple[int, int]]:
    """Where the matches are in `text` as it was written, in order and not overlapping."""
    folded = lowered(text)
    found = sorted(match.span() for each in wanted for match in finder(each).finditer(folded))
    if found and not text.isascii():
        origins: list[tuple[int, int]] = []
        for cluster in _CLUSTER.finditer(text):
            start, end = cluster.span()
            if cluster[1]:
                origins += [(start, end)] * len(lowered(cluster[1]))
            else:
                origins += pairwise(range(start, end + 1))
        last = len(origins) - 1
        found = [(origins[min(a, last)][0], origins[min(b - 1, last)][1]) for a, b in found]
    spans: list[tuple[int, int]] = []
    for start, end in found:
        if spans and start <= spans[-1][1]:
            start, end = spans[-1][0], max(end, spans.pop()[1])
        spans.append((start, end))
    return spans


def _word_edge(text: str, at: int, reach: int) -> int:
    """The next space, if there is one near."""
    space = _SPACE.search(text, at, at + reach)
    return space.start() if space else min(at, len(text))


def _blocks(text: str) -> Iterator[tuple[int, str]]:
    """Overlapping stretches, so that a long text is folded only as far as its first match."""
    for at in range(0, len(text), _BLOCK):
        start = at and _word_edge(text, at, _OVERLAP // 4)
        yield start, text[start : _word_edge(text, at + _BLOCK + _OVERLAP, _OVERLAP)]


def _pieces(text: str, spans: list[tuple[int, int]]) -> list[Piece]:
    first = spans[0][0] if spans else 0
    start = min(first, _word_edge(text, first - _BEFORE, 20)) if first > _BEFORE else 0
    end = _word_edge(text, start + _LENGTH, 20)
    edges = [start, *(min(edge, end) for span in spans for edge in span), end]
    pieces = [
        Piece(re.sub(r"\s+", " ", text[a:b]), position % 2 == 1)
        for position, (a, b) in enumerate(pairwise(edges))
    ]
    pieces[0] = Piece(("… " if start else "") + pieces[0].text.lstrip())
    pieces[-1] = Piece(pieces[-1].text.rstrip() + (" …" if text[end:].strip() else ""))
    return [piece for piece in pieces if piece.text]


def passage(text: str, wanted: Sequence[Words]) -> list[Piece]:
    """Around the first match. Empty if there is none."""
    for offset, block in _blocks(text) if wanted else ():
        if spans := _spans(block, wanted):
            return _pieces(text, [(start + offset, end + offset) for start, end in spans])
    return []


def marked_title(title: str, wanted: Sequence[Words]) -> list[Piece]:
    spans = _spans(title, [each for each in wanted if "title" in each.zones])
    edges = pairwise([0, *(edge for span in spans for edge in span), len(title)])
    return [Piece(title[a:b], n % 2 == 1) for n, (a, b) in enumerate(edges) if a < b]


def snippets_of(work: Work, found: Sequence[Item], wanted: Sequence[Words]) -> list[list[Piece]]:
    """One for each item. Where only its title or a filter matched, it is the start of its text."""
    by_zone = {zone: [each for each in wanted if zone in each.zones] for zone in _ZONES}
    snippets = []
    for entry in map(entry_of, found, readable_texts(work, found)):
        passages = (passage(getattr(entry, zone), words) for zone, words in by_zone.items())
        snippets.append(
            next((each for each in passages if each), []) or _pieces(entry.body.lstrip(), [])
        )
    return snippets
