"""Writes an extract: a new PDF of painted-over pictures, and unseen text to search them by.

It is given nothing else, so no object, font, note or property of the original can get in. It runs
in isolation.
"""

import ctypes
import io
import math
from collections.abc import Sequence
from typing import Any

import pypdfium2
from PIL import Image, ImageChops, ImageFont
from pypdfium2 import raw

from connectors.formats.masking.model import Box, Glyph, MaskedSheet, around, words_of
from connectors.formats.showing.model import Picture
from connectors.formats.showing.pages import encoded, open_pdf
from repository.extracts.phrases import is_right_to_left
from repository.storage.blob import Blob

_POINTS_PER_DOT = 72 / 200
#: Every character is given this one glyph of Pillow's font. It is never drawn.
_GLYPH = 40
_LIGHTEST_BLACK = 40
_PREVIEW_SIZE = (1200, 2400)


def write_pdf(sheets: Sequence[MaskedSheet]) -> bytes:
    with pypdfium2.PdfDocument.new() as document:
        for sheet in sheets:
            # Saving compresses the picture, so that only one is ever held whole.
            with pypdfium2.PdfDocument(_page_of(_painted(sheet))) as single:
                document.import_pages(single)
        used = {character for s in sheets for glyph in s.glyphs for character in glyph.text}
        codes = {character: code for code, character in enumerate(sorted(used | {" "}), 1)}
        font = _font(document, codes)
        for page, sheet in zip(document, sheets, strict=True):
            for word in words_of(sheet.glyphs):
                _add_word(page, font, codes, word)
            page.gen_content()
            page.close()
        raw.FPDFFont_Close(font)
        return _saved(document)


def _saved(document: pypdfium2.PdfDocument) -> bytes:
    document.save(file := io.BytesIO())
    return file.getvalue()


def _painted(sheet: MaskedSheet) -> Image.Image:
    image: Image.Image = Image.open(io.BytesIO(sheet.png))
    for box in sheet.masks:
        image.paste("black", box)
    grey = image.convert("L")
    return image if ImageChops.difference(image, grey.convert(image.mode)).getbbox() else grey


def _page_of(image: Image.Image) -> bytes:
    width, height = (side * _POINTS_PER_DOT for side in image.size)
    with pypdfium2.PdfDocument.new() as document:
        page, picture = document.new_page(width, height), pypdfium2.PdfImage.new(document)
        if (compact := encoded(image)).media_type == "image/jpeg":
            picture.load_jpeg(io.BytesIO(compact.content), inline=True)
        else:
            picture.set_bitmap(pypdfium2.PdfBitmap.from_pil(image))
        picture.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
        page.insert_obj(picture)
        page.gen_content()
        return _saved(document)


def _font(document: pypdfium2.PdfDocument, codes: dict[str, int]) -> Any:
    pairs = [f"<{code:04x}> <{each.encode('utf-16-be').hex()}>" for each, code in codes.items()]
    groups = (pairs[at : at + 100] for at in range(0, len(pairs), 100))
    meanings = (
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
        "/CMapName /Extract def /CMapType 2 def\n"
        "1 begincodespacerange <0000> <ffff> endcodespacerange\n"
        + "".join(f"{len(each)} beginbfchar {' '.join(each)} endbfchar\n" for each in groups)
        + "endcmap CMapName currentdict /CMap defineresource pop end end\n"
    )
    program = getattr(ImageFont.load_default(10), "font_bytes")  # noqa: B009
    glyphs = _GLYPH.to_bytes(2, "big") * (len(codes) + 1)
    return raw.FPDFText_LoadCidType2Font(
        document, *_buffer(program), meanings.encode(), *_buffer(glyphs)
    )


def _buffer(data: bytes) -> tuple[Any, int]:
    return (ctypes.c_ubyte * len(data)).from_buffer_copy(data), len(data)


def _add_word(page: pypdfium2.PdfPage, font: Any, codes: dict[str, int], word: list[Glyph]) -> None:
    text, boxes = "".join(each.text for each in word), [each.box for each in word if each.box]
    box, first, last = around(boxes), boxes[0], boxes[-1]
    across, down = last.left - first.left, last.top - first.top
    if is_right_to_left(text):
        # Readers of PDFs expect it as it is drawn, from the left.
        text, across, down = text[::-1], -across, -down
    turns = round(math.atan2(-down, across) / (math.pi / 2)) % 4 if across or down else 0
    run = raw.FPDFPageObj_CreateTextObj(page.pdf, font, 1)
    spelled = [codes[each] for each in f"{text} "]
    raw.FPDFText_SetCharcodes(run, (ctypes.c_uint * len(spelled))(*spelled), len(spelled))
    raw.FPDFTextObj_SetTextRenderMode(run, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
    raw.FPDFFont_GetGlyphWidth(font, ord(" "), 1, advance := ctypes.c_float())
    length, size = (box.height, box.width) if turns % 2 else (box.width, box.height)
    # Its closing space must fit as well, or it would run into the next word.
    matrix = pypdfium2.PdfMatrix().scale(max(1, length) / advance.value / (len(text) + 0.3), size)
    matrix = matrix.translate(-length / 2, -0.3 * size).rotate(90 * turns, ccw=True)
    matrix = matrix.translate((box.left + box.right) / 2, -(box.top + box.bottom) / 2)
    matrix = matrix.scale(_POINTS_PER_DOT, _POINTS_PER_DOT).translate(0, page.get_height())
    raw.FPDFPageObj_Transform(run, *matrix.get())
    raw.FPDFPage_InsertObject(page, run)


def look_at(pdf: Blob, masks: Sequence[Sequence[Box]]) -> list[Picture]:
    """A small picture of each page of a written extract. It raises unless each mask is black."""
    pictures = []
    with open_pdf(pdf) as document:
        for number, (page, boxes) in enumerate(zip(document, masks, strict=True), 1):
            [picture] = page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE])
            image = picture.get_bitmap().to_pil().convert("RGB")
            for box in boxes:
                if image.crop(box).convert("L").point(_is_light).getbbox():
                    raise ValueError(f"a mask on page {number} is not black")
            image.thumbnail(_PREVIEW_SIZE)
            pictures.append(encoded(image))
            page.close()
    return pictures


def _is_light(shade: int) -> bool:
    return shade > _LIGHTEST_BLACK
