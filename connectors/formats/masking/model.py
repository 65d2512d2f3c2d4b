"""A page that is ready to be masked."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple


class Box(NamedTuple):
    """In pixels, from the top left corner of the page as it is shown."""

    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def pixels(self) -> tuple[slice, slice]:
        """Its rows and columns, for an array of the page."""
        left, top, right, bottom = (max(0, each) for each in self)
        return slice(top, bottom), slice(left, right)

    def grown(self, by: int) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Sight(Enum):
    #: The file says what it is, and it is seen to be drawn.
    SHOWN = auto()
    #: The file has it, but it is not seen. It can place a mask, but never gets into an extract.
    HIDDEN = auto()
    #: OCR read it.
    RECOGNISED = auto()


class Glyph(NamedTuple):
    """A character or a word. Spaces and the ends of lines have no box."""

    text: str
    box: Box | None = None
    sight: Sight = Sight.SHOWN
    #: The header field of a message whose value it is part of.
    header: str | None = None


@dataclass(slots=True)
class Sheet:
    png: bytes
    width: int
    height: int
    #: In the order of reading.
    glyphs: list[Glyph] = field(default_factory=list)
    #: Set if we drew it from text, so that it can show nothing but its glyphs.
    is_typeset: bool = False
    #: Why it may show words that its glyphs lack. Each completes "It has …".
    unknowns: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class MaskedSheet:
    """All that reaches the extract's file."""

    png: bytes
    masks: list[Box]
    #: Its text layer.
    glyphs: list[Glyph]


def words_of(glyphs: Iterable[Glyph]) -> list[list[Glyph]]:
    """Glyphs that follow one another with no space and no distance between them."""
    words: list[list[Glyph]] = []
    last = None
    for glyph in glyphs:
        if glyph.box and last and are_neighbours(last, glyph.box, 0.3):
            words[-1].append(glyph)
        elif glyph.box:
            words.append([glyph])
        last = glyph.box
    return words


def are_neighbours(one: Box, other: Box, reach: float) -> bool:
    """Whether they are in one row or column, at most `reach` times its thickness apart."""
    across = min(one.right, other.right) - max(one.left, other.left)
    down = min(one.bottom, other.bottom) - max(one.top, other.top)
    height, width = max(one.height, other.height), max(one.width, other.width)
    in_a_row = down >= 0.7 * height and -across <= reach * height
    return in_a_row or (across >= 0.7 * width and -down <= reach * min(width, height / 4))
