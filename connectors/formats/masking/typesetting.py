"""Sets a message or plain text on pages, knowing where each word goes. It runs in isolation."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from PIL import Image, ImageDraw

from connectors.formats.masking.fonts import SIZE, font_for
from connectors.formats.masking.model import Box, Glyph, Sheet, Sight
from connectors.formats.masking.pdf_sheets import as_png
from repository.extracts.phrases import is_right_to_left

#: A4, at the viewer's 200 dots to the inch.
WIDTH, HEIGHT = 1654, 2339
_MARGIN, _LINE, _INDENT = 150, 42, 150
_ABOVE, _BELOW = 28, 9
_LINES = (HEIGHT - 2 * _MARGIN) // _LINE
_LONGEST_WORD = 40


class _Token(NamedTuple):
    text: str
    width: int
    header: str | None


def lay_out(headers: Sequence[tuple[str, str]], body: str, most: int) -> list[list[Glyph]]:
    """The glyphs of each page, stopping after `most` pages. `headers` are names and values."""
    pages: list[list[Glyph]] = [[]]
    for number, line in enumerate(_lines(headers, body)):
        page, row = divmod(number, _LINES)
        if page >= most:
            break
        if page == len(pages):
            pages.append([])
        down = _MARGIN + row * _LINE
        for glyph in line:
            box = glyph.box and glyph.box._replace(top=down, bottom=down + _ABOVE + _BELOW)
            pages[-1].append(glyph._replace(box=box))
    return pages


def _lines(headers: Sequence[tuple[str, str]], body: str) -> Iterator[list[Glyph]]:
    for name, value in headers:
        label = [*_placed(list(_tokens(f"{name}:", None)), _MARGIN, False), Glyph(" ")]
        for line in _paragraph(value, _MARGIN + _INDENT, name.lower()):
            yield label + line
            label = []
    if headers:
        yield [Glyph("\n")]
    for paragraph in body.splitlines():
        yield from _paragraph(paragraph.expandtabs(4), _MARGIN, None)


def _paragraph(text: str, left: int, header: str | None) -> Iterator[list[Glyph]]:
    ways = (unicodedata.bidirectional(each) for each in text)
    backwards = next((way for way in ways if way in ("L", "R", "AL")), "L") != "L"
    room, line, used = WIDTH - _MARGIN - left, list[_Token](), 0
    for token in _tokens(text, header):
        if used + token.width > room and not token.text.isspace():
            spaces = (at + 1 for at, each in enumerate(line) if each.text.isspace())
            cut = max(spaces, default=len(line))
            if sum(each.width for each in line[cut:]) + token.width > room:
                cut = len(line)
            yield _placed(line[:cut], left, backwards)
            line = line[cut:]
            used = sum(each.width for each in line)
        line.append(token)
        used += token.width
    yield [*_placed(line, left, backwards), Glyph("\n")]


def _tokens(text: str, header: str | None) -> Iterator[_Token]:
    """Words, and each other character by itself."""

    def joins(character: str) -> bool:
        category = unicodedata.category(character)
        is_wide = unicodedata.east_asian_width(character) == "W"
        return (category[0] in "LNM" or category == "Cf") and not is_wide

    for is_word, characters in groupby(unicodedata.normalize("NFC", text), joins):
        run = "".join(each for each in characters)
        step = _LONGEST_WORD if is_word and font_for(run) else 1
        for at in range(0, len(run), step):
            piece = run[at : at + step]
            piece = " " if unicodedata.category(piece[0]) in ("Cc", "Zs") else piece
            yield _Token(piece, _width(piece), header)


@lru_cache(maxsize=1 << 14)
def _width(text: str) -> int:
    return round(font.getlength(text)) if (font := font_for(text)) else SIZE


def _placed(line: list[_Token], left: int, backwards: bool) -> list[Glyph]:
    """In the order of reading, each where it is drawn."""
    levels, order = _levels([each.text for each in line], backwards), list(range(len(line)))
    for least in (2, 1):
        runs = groupby(order, [level >= least for level in levels].__getitem__)
        order = [at for turns, run in runs for at in (list(run)[:: -1 if turns else 1])]
    across = WIDTH - _MARGIN - sum(each.width for each in line) if backwards else left
    glyphs = {}
    for at in order:
        text, width, header = line[at]
        box = None if text.isspace() or not width else Box(across, 0, across + width, 0)
        if levels[at] == 1 and len(text) == 1:
            text = _MIRRORED.get(text, text)
        sight = Sight.SHOWN if font_for(text) else Sight.HIDDEN
        glyphs[at], across = Glyph(text, box, sight, header), across + width
    return [glyphs[at] for at in range(len(line))]


_MIRRORED = dict(zip("()[]{}<>«»", ")(][}{><»«", strict=True))


def _levels(texts: list[str], backwards: bool) -> list[int]:
    """Unicode's rules for text in two directions, applied to words. Odd levels run backwards."""
    base, known = int(backwards), dict[int, int]()
    follows_backwards = backwards
    for at, text in enumerate(texts):
        between = texts[at - 1 : at + 2 : 2] if text in ".,:/" else []
        if text.isdigit() or (len(between) == 2 and "".join(between).isdigit()):
            known[at] = 2 if follows_backwards or backwards else 0
        elif any(each.isalpha() for each in text):
            follows_backwards = is_right_to_left(text)
            known[at] = 1 if follows_backwards else 2 * base
    levels = []
    for at in range(len(texts)):
        before = next((known[n] for n in range(at, -1, -1) if n in known), base)
        after = next((known[n] for n in range(at, len(texts)) if n in known), base)
        levels.append(before if at in known else min(before, after))
    return levels


def draw_sheet(glyphs: list[Glyph]) -> Sheet:
    """What no font has is drawn as an empty box."""
    image = Image.new("L", (WIDTH, HEIGHT), "white")
    pen = ImageDraw.Draw(image)
    for text, box, *_ in glyphs:
        if box and (font := font_for(text)):
            # Each is drawn apart and cut to its box, so that no stroke can stray from under a mask.
            cell = Image.new("L", (box.width, box.height), "white")
            ImageDraw.Draw(cell).text((0, _ABOVE), text, "black", font, anchor="ls")
            image.paste(cell, box[:2])
        elif box:
            pen.rectangle(box.grown(-5), outline="grey")
    return Sheet(as_png(image), WIDTH, HEIGHT, glyphs, is_typeset=True)
