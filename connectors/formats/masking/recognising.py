"""Reads a page as an eye would, to find the words that its file does not own up to."""

from connectors.formats.documents import ocr
from connectors.formats.masking.model import Box, Glyph, Sheet, Sight

_WORD_LEVEL = "5"


def recognised(sheet: Sheet, languages: str, seconds: float) -> list[Glyph]:
    """Raises `ReaderFailed` with the cause."""
    # Only a picture is likely to be sideways, and finding out takes time.
    table = ocr.word_table(sheet.png, languages, seconds, any_way_up=bool(sheet.unknowns))
    glyphs, last_line = [], None
    for row in table.splitlines():
        level, *cells = row.split("\t")
        if level != _WORD_LEVEL or not (text := cells[-1].strip()):
            continue
        line, (left, top, width, height) = cells[:4], map(int, cells[5:9])
        box = Box(left, top, left + width, top + height).grown(2)
        glyphs += [Glyph(" " if line == last_line else "\n"), Glyph(text, box, Sight.RECOGNISED)]
        last_line = line
    return glyphs
