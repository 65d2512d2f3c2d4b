"""Finds installed fonts for whatever scripts the labels use, by asking fontconfig."""

import subprocess
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache

from fontTools.ttLib import TTLibError
from fpdf import FPDF
from fpdf.fonts import TTFFont

_BUILT_IN = "helvetica"


@lru_cache(maxsize=1024)
def _font_with(character: str) -> tuple[str, int] | None:
    """A file, and the font's place in it. It is the nearest, so it may lack the character."""
    pattern = f"sans-serif:color=false:scalable=true:charset={ord(character):x}"
    command = ["fc-match", "--format", "%{index} %{file}", pattern]
    try:
        found = subprocess.run(command, capture_output=True, text=True, timeout=20, check=True)
    except (OSError, subprocess.SubprocessError):
        return None
    index, _, path = found.stdout.partition(" ")
    # The upper half of the index names an instance of a variable font.
    return (path, int(index) & 0xFFFF) if path else None


def load_fonts(pdf: FPDF, texts: Iterable[str]) -> Callable[[str], str]:
    """Set `pdf` up to write the texts. Returns what puts ? for a character that no font has."""
    known: set[int] = set()
    tried: set[tuple[str, int] | None] = {None}
    names: list[str] = []
    for character in ["a", *sorted({each for text in texts for each in text})]:
        if ord(character) in known or (found := _font_with(character)) in tried or not found:
            continue
        tried.add(found)
        name = f"font{len(tried)}"
        try:
            pdf.add_font(name, fname=found[0], collection_font_number=found[1])
        except (OSError, ValueError, TTLibError):  # A kind of font that a PDF cannot hold.
            continue
        if isinstance(font := pdf.fonts[name], TTFFont):
            known.update(font.cmap)
            names.append(name)
    pdf.set_font(names[0] if names else _BUILT_IN)
    if names:
        pdf.set_fallback_fonts(names[1:])
        pdf.set_text_shaping(True)
    else:
        known.update(range(0x20, 0x7F), range(0xA0, 0x100))

    def printable(character: str) -> str:
        if ord(character) in known:
            return character
        return "" if unicodedata.category(character) == "Cf" else "?"

    return lambda text: "".join(map(printable, text))
