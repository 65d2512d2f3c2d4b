"""Works out where the masks go, and what text is left."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from math import ceil, floor

from connectors.extracting.masks import Area, Masks, Passage, Place
from connectors.formats.masking.model import (
    Box,
    Glyph,
    MaskedSheet,
    Sheet,
    Sight,
    are_neighbours,
    around,
)
from repository.errors import Invalid
from repository.extracts.phrases import Wording, words_in
from repository.extracts.secrets import Secrets

_MARGIN = 3
_LEAST_COVER = 0.3
_SPACE = Glyph(" ")


@dataclass(eq=False, slots=True)
class Page:
    place: Place
    sheet: Sheet
    #: All that OCR read on it.
    recognised: list[Glyph] = field(default_factory=list)
    masks: list[Box] = field(default_factory=list)

    def mask(self, boxes: Iterable[Box]) -> None:
        """One bar goes over each line's worth, so that the lengths of its words do not show."""
        bars: list[Box] = []
        for box in boxes:
            if bars and are_neighbours(bars[-1], box, 1):
                bars[-1] = around((bars[-1], box))
            else:
                bars.append(box)
        for left, top, right, bottom in (bar.grown(_MARGIN) for bar in bars):
            width, height = self.sheet.width, self.sheet.height
            bar = Box(max(0, left), max(0, top), min(width, right), min(height, bottom))
            if bar.width > 0 and bar.height > 0 and bar not in self.masks:
                self.masks.append(bar)

    def under(self, boxes: Iterable[Box], glyphs: Sequence[Glyph]) -> list[bool]:
        """Whether the boxes cover more than the very edge of each glyph."""
        import numpy as np

        covered = np.zeros((self.sheet.height, self.sheet.width), bool)
        for box in boxes:
            covered[box.pixels] = True

        def is_under(text: str, box: Box) -> bool:
            if not (part := covered[box.pixels]).any():
                return False
            size = (max if len(text) == 1 else min)(box.width, box.height)
            across, down = part.any(axis=0).sum(), part.any(axis=1).sum()
            least = (_LEAST_COVER * min(side, size) for side in (box.width, box.height))
            return bool(across > next(least) and down > next(least))

        return [box is not None and is_under(text, box) for text, box, *_ in glyphs]

    def shown(self) -> list[Glyph]:
        """What the file says is there, and then what only OCR read."""
        glyphs = self.sheet.glyphs
        own = _without(glyphs, [each.sight is Sight.HIDDEN for each in glyphs])
        known = self.under((each.box for each in own if each.box), self.recognised)
        return [*own, _SPACE, *_without(self.recognised, known)]

    def left(self) -> list[Glyph]:
        shown = self.shown()
        return _without(shown, self.under(self.masks, shown))


def _without(glyphs: Sequence[Glyph], going: Sequence[bool]) -> list[Glyph]:
    return [_SPACE if goes else glyph for glyph, goes in zip(glyphs, going, strict=True)]


class _Text:
    """Some of the glyphs of all the pages as one text, so that a phrase can run over a page."""

    def __init__(self, pages: Iterable[tuple[Page, Sequence[Glyph]]]) -> None:
        self._glyphs = [(page, each) for page, own in pages for each in (*own, Glyph("\n"))]
        self.wording = Wording([glyph.text for _, glyph in self._glyphs])

    def mask(self, at: range) -> None:
        for page, own in groupby(self._glyphs[at.start : at.stop], lambda each: each[0]):
            page.mask(glyph.box for _, glyph in own if glyph.box)

    def written(self, at: range) -> str:
        return " ".join("".join(g.text for _, g in self._glyphs[at.start : at.stop]).split())


@dataclass(frozen=True, slots=True)
class Masked:
    sheets: list[MaskedSheet]
    secrets: Secrets
    #: For each phrase, how often each way of writing it was masked.
    found: dict[str, Counter[str]]


def apply_masks(pages: Sequence[Page], masks: Masks) -> Masked:
    """Raises `Invalid` for a mask that finds nothing to cover."""
    own = _Text((page, page.sheet.glyphs) for page in pages)
    read = _Text((page, page.recognised) for page in pages)
    found = {phrase: _mask_phrase(own, read, phrase, masks.whole_words) for phrase in masks.phrases}
    for passage in masks.passages:
        _mask_passage(own if _starts(own, passage) else read, passage)
    for header in masks.headers:
        for page in pages:
            page.mask(each.box for each in page.sheet.glyphs if each.box and each.header == header)
    for area in masks.areas:
        _mask_area(pages, area)
    # Taking words out brings others together, which can make a phrase anew.
    while places := _places(left := _Text((page, page.left()) for page in pages), masks):
        before = sum(len(page.masks) for page in pages)
        for at in places:
            left.mask(at)
        if before == sum(len(page.masks) for page in pages):
            raise Invalid(f"“{left.written(places[0])}” cannot be masked.", field="phrases")
    runs = tuple(dict.fromkeys(run for page in pages for run in _masked_runs(page)))
    words = words_in("\n".join(runs)) - {word for word, _ in left.wording.words()}
    return Masked(
        [MaskedSheet(page.sheet.png, page.masks, page.left()) for page in pages],
        Secrets(tuple(masks.phrases), masks.whole_words, frozenset(words), runs),
        found,
    )


def _places(text: _Text, masks: Masks) -> list[range]:
    whole = masks.whole_words
    return [at for each in masks.phrases for at in text.wording.find(each, whole_words=whole)]


def _mask_phrase(own: _Text, read: _Text, phrase: str, whole_words: bool) -> Counter[str]:
    counts = []
    for text in (own, read):
        places = text.wording.find(phrase, whole_words=whole_words, misread=text is read)
        for at in places:
            text.mask(at)
        counts.append(Counter(map(text.written, places)))
    if not any(counts):
        raise Invalid(
            f"“{phrase}” was not found in the chosen files. Check its spelling. If it is in a "
            "picture or in handwriting, mask it as an area.",
            field="phrases",
        )
    return counts[0] | counts[1]


def _starts(text: _Text, passage: Passage) -> list[range]:
    return text.wording.find(passage.start, whole_words=True)


def _mask_passage(text: _Text, passage: Passage) -> None:
    starts = _starts(text, passage)
    if len(starts) != 1:
        why = f"is in {len(starts)} places. Give more words" if starts else "was not found"
        raise Invalid(f"The start of a passage, “{passage.start}”, {why}.", field="passages")
    ends = text.wording.find(passage.end, whole_words=True) if passage.end else starts
    # The first of several could leave the rest of the passage in the open.
    if len(ends := [each for each in ends if each.stop >= starts[0].stop]) != 1:
        why = f"is in {len(ends)} places. Give more words" if ends else "does not follow its start"
        raise Invalid(f"The end of a passage, “{passage.end}”, {why}.", field="passages")
    text.mask(range(starts[0].start, ends[0].stop))


def _mask_area(pages: Sequence[Page], area: Area) -> None:
    if (page := next((each for each in pages if each.place == area.place), None)) is None:
        raise Invalid(f"There is an area on {area.place}, but no such page.", field="areas")
    across, down = page.sheet.width / 100, page.sheet.height / 100
    corner = floor(area.left * across), floor(area.top * down)
    page.mask([Box(*corner, ceil(area.right * across), ceil(area.bottom * down))])


def _masked_runs(page: Page) -> Iterator[str]:
    """Each is of whole words, even where a mask covers only a part of one."""
    for glyphs in (page.sheet.glyphs, page.recognised) if page.masks else ():
        under = page.under(page.masks, glyphs)
        words = Wording([each.text for each in glyphs]).words()
        for is_masked, run in groupby(words, lambda word: any(under[at] for at in word[1])):  # noqa: B023
            if is_masked:
                yield " ".join(word for word, _ in run)
