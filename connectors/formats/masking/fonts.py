"""The installed font that draws each character."""

import subprocess
import unicodedata
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from PIL import ImageFont, features

from repository.extracts.phrases import is_right_to_left

SIZE = 27
_LISTING = (
    "fc-match",
    "-s",
    "-f",
    "%{file}|%{index}|%{color}%{scalable}|%{charset}\n",
    "sans-serif",
)
_SHAPED = range(0x0900, 0x1100)


class _Face(NamedTuple):
    #: None for the one that comes with Pillow.
    path: str | None
    number: int
    characters: tuple[range, ...]


@cache
def _faces() -> list[_Face]:
    """In the order that the system prefers."""
    faces = []
    with suppress(OSError, subprocess.SubprocessError):
        listed = subprocess.run(_LISTING, capture_output=True, text=True, timeout=30, check=True)
        for line in listed.stdout.splitlines():
            path, number, kind, charset = line.rsplit("|", 3)
            if kind == "FalseTrue":
                ends = (each.split("-") for each in charset.split())
                spans = tuple(range(int(each[0], 16), int(each[-1], 16) + 1) for each in ends)
                faces.append(_Face(path, int(number), spans))
    return [*faces, _Face(None, 0, (range(0x20, 0x7F),))]


@cache
def _font(path: str | None, number: int) -> ImageFont.FreeTypeFont:
    font = ImageFont.truetype(path, SIZE, number) if path else ImageFont.load_default(SIZE)
    assert isinstance(font, ImageFont.FreeTypeFont)
    return font


@cache
def _having(character: str) -> frozenset[int]:
    code = ord(character)
    return frozenset(
        n for n, face in enumerate(_faces()) if any(code in span for span in face.characters)
    )


def font_for(text: str) -> ImageFont.FreeTypeFont | None:
    """None if no one font has all of it, or if its letters cannot be joined up as they must be."""
    needs_shaping = is_right_to_left(text) or any(ord(each) in _SHAPED for each in text)
    if needs_shaping and not features.check("raqm"):
        return None
    drawn = (each for each in text if unicodedata.category(each) != "Cf")
    fitting = frozenset(range(len(_faces()))).intersection(*map(_having, drawn))
    return _font(*_faces()[min(fitting)][:2]) if fitting else None
