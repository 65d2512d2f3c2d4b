"""A page of a PDF as a picture, with each character's place and whether it can be seen.

It runs in isolation.
"""

import ctypes
import io
import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import numpy as np
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageChops
from pypdfium2 import raw

from connectors.formats import media_types as types
from connectors.formats.documents.pdf import annotation_text
from connectors.formats.masking.model import Box, Glyph, Sheet, Sight, around
from connectors.formats.showing.pages import drawn_image, drawn_page, open_pdf
from repository.storage.blob import Blob
from repository.text import storable

_DEEPEST_NESTING = 64
_LEAST_CONTRAST = 48
_SMALLEST_LEGIBLE = 7
# Ligatures are spelled out in this way. Anything longer could say what the page does not.
_LONGEST_STAND_IN = 4
_UNNAMED = "\ufffd"
_NOT_DRAWN = (raw.FPDF_ANNOT_LINK, raw.FPDF_ANNOT_POPUP)


def read_sheet(blob: Blob, media_type: str, number: int) -> Sheet:
    """Page `number`, counting from 1, of a PDF or an image. It is as large as the viewer's."""
    if media_type != types.PDF:
        if (image := drawn_image(blob, number)) is None:
            raise ValueError(f"it has no page {number}")
        return Sheet(as_png(image), *image.size, unknowns=["a picture"])
    with open_pdf(blob) as document:
        return _sheet(document[number - 1])


def as_png(image: Image.Image) -> bytes:
    image.info.clear()
    image.save(file := io.BytesIO(), "PNG", compress_level=1)
    return file.getvalue()


def _sheet(page: pypdfium2.PdfPage) -> Sheet:
    image, text = drawn_page(page), page.get_textpage()
    place = _Placing(page, *image.size)
    sheet = Sheet(as_png(image), *image.size)
    characters = list(_characters(text, place))
    kinds = set()
    for each in page.get_objects(max_depth=_DEEPEST_NESTING):
        kinds.add(each.type)
        if each.type == raw.FPDF_PAGEOBJ_TEXT:
            raw.FPDFPageObj_SetIsActive(each, False)
    # Text shows only where the page looks different without it, whatever hides or covers it.
    ink = np.asarray(ImageChops.difference(image, drawn_page(page))).max(axis=2) >= _LEAST_CONTRAST
    ink &= _unshared(ink.shape, characters)
    for glyph, outline, owner in characters:
        is_seen = glyph.box is None or (owner and _is_seen(glyph.box, outline, ink))
        sheet.glyphs.append(glyph if is_seen else glyph._replace(sight=Sight.HIDDEN))
    sheet.glyphs = list(_whole_words(sheet.glyphs))
    notes = list(_annotations(page, place))
    for note in notes:
        sheet.glyphs += [Glyph("\n"), note]
    is_unmapped = any(raw.FPDFText_HasUnicodeMapError(text, n) for n in range(text.count_chars()))
    is_unmapped |= bool(
        re.search(rf"\w{_UNNAMED}|{_UNNAMED}\w", "".join(g.text for g in sheet.glyphs))
    )
    unknowns = {
        "a picture": raw.FPDF_PAGEOBJ_IMAGE in kinds,
        "notes, stamps or form fields": notes,
        "a font that does not say which letters it draws": is_unmapped,
    }
    sheet.unknowns = [what for what, has in unknowns.items() if has]
    return sheet


class _Placing:
    """From the page's own coordinates to pixels, as it is rotated and cropped."""

    def __init__(self, page: pypdfium2.PdfPage, width: int, height: int) -> None:
        self._to_pixels = pypdfium2.PdfPosConv(page, (0, 0, width, height, 0)).to_bitmap

    def __call__(self, left: float, bottom: float, right: float, top: float) -> Box:
        (x1, y1), (x2, y2) = self._to_pixels(left, top), self._to_pixels(right, bottom)
        return Box(min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2))


def _characters(text: pypdfium2.PdfTextPage, place: _Placing) -> Iterator[tuple[Glyph, Box, int]]:
    """Each with the box of its ink, and a number for the run of text that may have drawn it."""
    nowhere, half = Box(0, 0, 0, 0), ""
    for index in range(text.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        if 0xD800 <= code < 0xDC00:
            half = chr(code)
            continue
        units = (half + chr(min(code, 0x10FFFF))).encode("utf-16", "surrogatepass")
        character, half = units.decode("utf-16", "replace"), ""
        is_hyphen = raw.FPDFText_IsHyphen(text, index) == 1
        outline = place(*text.get_charbox(index))
        # Some fonts give a ligature the code of a control character, which may pass for a space.
        if unicodedata.category(character[0]) in ("Cc", "Co", "Cn") and not is_hyphen:
            has_ink = min(outline.width, outline.height) > 1
            character = _UNNAMED if has_ink else "\n" if character in "\r\n" else " "
        if character.isspace():
            yield Glyph(character), nowhere, 0
            continue
        box = around((outline, place(*text.get_charbox(index, loose=True))))
        owner = _owner(raw.FPDFText_GetTextObject(text, index))
        yield Glyph("-" if is_hyphen else character, box), outline, owner
        if is_hyphen:
            yield Glyph("\n"), nowhere, 0


def _owner(run: Any) -> int:
    """0 for a run that is not drawn, or that has other words standing in for those it draws."""
    if not run or raw.FPDFTextObj_GetTextRenderMode(run) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
        return 0
    for index in range(raw.FPDFPageObj_CountMarks(run)):
        mark, size = raw.FPDFPageObj_GetMark(run, index), ctypes.c_ulong()
        has_stand_in = raw.FPDFPageObjMark_GetParamBlobValue(mark, b"ActualText", None, 0, size)
        if has_stand_in and size.value > 2 + 2 * _LONGEST_STAND_IN:
            return 0
    return ctypes.addressof(run.contents)


def _unshared(shape: tuple[int, ...], characters: list[tuple[Glyph, Box, int]]) -> NDArray[Any]:
    """The pixels that only one run can have drawn. Words written over others prove neither."""
    owners, unshared = np.zeros(shape, np.int64), np.ones(shape, bool)
    for _, outline, owner in characters:
        if owner:
            before = owners[at := outline.grown(1).pixels]
            unshared[at] &= (before == 0) | (before == owner)
            owners[at] = owner
    return unshared


def _is_seen(box: Box, outline: Box, ink: NDArray[Any]) -> bool:
    """Its ink must reach over most of it, so that a tail below a black bar does not count."""
    rows, columns = np.nonzero(ink[outline.pixels])
    if not rows.size or max(box.width, box.height) < _SMALLEST_LEGIBLE:
        return False
    reaches = ((np.ptp(rows), outline.height), (np.ptp(columns), outline.width))
    return all(reach + 1 >= math.floor(0.6 * side) for reach, side in reaches)


def _whole_words(glyphs: list[Glyph]) -> Iterator[Glyph]:
    """A word with a hidden or unnamed letter is left to OCR, so that no part passes for it."""
    for _, run in groupby(glyphs, lambda each: each.box is None):
        word = list(run)
        is_hidden = any(
            each.text == _UNNAMED or (each.sight is Sight.HIDDEN and each.text.isalnum())
            for each in word
        )
        yield from (each._replace(sight=Sight.HIDDEN) if is_hidden else each for each in word)


def _annotations(page: pypdfium2.PdfPage, place: _Placing) -> Iterator[Glyph]:
    """Nothing says where in one a word is drawn, so it is masked whole or not at all."""
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        if annotation := raw.FPDFPage_GetAnnot(page, index):
            if raw.FPDFAnnot_GetSubtype(annotation) not in _NOT_DRAWN:
                raw.FPDFAnnot_GetRect(annotation, at := raw.FS_RECTF())
                box = place(at.left, at.bottom, at.right, at.top)
                yield Glyph(storable(annotation_text(page, annotation)), box, Sight.HIDDEN)
            raw.FPDFPage_CloseAnnot(annotation)
