"""Draws a watermark across each page of a copy. It runs in isolation."""

import ctypes
import io
import math
from typing import Any
from uuid import uuid4

import pypdfium2
from PIL import Image
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pypdfium2 import raw

from connectors.formats import media_types as types
from connectors.formats.showing import pages
from repository.storage.blob import Blob

# Every reader of PDF has this font, with the letters of Windows-1252.
_FONT = "Helvetica-Bold"
_RESOURCES = (
    b"<< /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /%s /Encoding /WinAnsiEncoding >> >>"
    b" /ExtGState << /G << /Type /ExtGState /ca 0.3 >> >> >>" % _FONT.encode()
)
_CAPITAL_HEIGHT = 0.72
_DOTS_PER_INCH = 200


def watermarked(blob: Blob, media_type: str, text: str) -> bytes:
    """A PDF, with no password, of a PDF or an image. The watermark is tagged as one."""
    source = blob.read() if media_type == types.PDF else _pdf_of_image(blob, media_type)
    with pypdfium2.PdfDocument(source) as document, pypdfium2.PdfDocument.new() as copy:
        copy.import_pages(document)
        frames = [(page.get_bbox(), page.get_rotation()) for page in copy]
        width = _width_of(copy, text)
        copy.save(file := io.BytesIO(), version=17)
    writer: Any = IncrementalPdfFileWriter(file, strict=False)
    resources = writer.add_object(_parsed(_RESOURCES))
    opening, prefix = writer.add_object(generic.StreamObject(stream_data=b"q\n")), uuid4().hex
    for index, (box, rotation) in enumerate(frames):
        form = _parsed(b"<< /Type /XObject /Subtype /Form /BBox [%f %f %f %f] >>" % box)
        form["/Resources"] = resources
        drawing = _drawing(text, width, box, rotation)
        name = f"/W{prefix}{index}"
        named = _parsed(b"<< /XObject << >> >>")
        named["/XObject"][name] = writer.add_object(generic.StreamObject(form, drawing))
        tagged = f"\nQ /Artifact << /Type /Pagination /Subtype /Watermark >> BDC {name} Do EMC\n"
        page = writer.find_page_for_modification(index)[0].get_object()
        # Each page gets a list of its own, since a blank page has none and pages can share one.
        given = page.raw_get("/Contents") if "/Contents" in page else generic.ArrayObject()
        own = given.get_object() if isinstance(given.get_object(), list) else [given]
        page["/Contents"] = generic.ArrayObject([opening, *list.__iter__(own)])
        closing = writer.add_object(generic.StreamObject(stream_data=tagged.encode()))
        writer.add_stream_to_page(index, closing, named)
    writer.write(marked := io.BytesIO())
    return marked.getvalue()


def _parsed(source: bytes) -> Any:
    return generic.read_object(io.BytesIO(source), generic.Reference(0))


def _width_of(document: pypdfium2.PdfDocument, text: str) -> float:
    """At a size of one point."""
    font = raw.FPDFText_LoadStandardFont(document, _FONT.encode())
    width, total = ctypes.c_float(), 0.0
    for letter in text:
        raw.FPDFFont_GetGlyphWidth(font, ord(letter), 1, width)
        total += width.value
    raw.FPDFFont_Close(font)
    return max(total, 1)


def _drawing(text: str, width: float, box: tuple[float, ...], rotation: int) -> bytes:
    """Along the diagonal that rises as the page is seen."""
    left, bottom, right, top = box
    across, up = (right - left, top - bottom)[:: -1 if rotation % 180 else 1]
    angle = math.atan2(up, across) + math.radians(rotation)
    size = min(0.75 * math.hypot(across, up) / width, 0.2 * min(across, up))
    cos, sin = math.cos(angle), math.sin(angle)
    x, y = (left + right) / 2, (bottom + top) / 2
    return (
        f"/G gs 0.4 g {cos:f} {sin:f} {-sin:f} {cos:f} {x:f} {y:f} cm "
        f"BT /F {size:f} Tf {-size * width / 2:f} {-size * _CAPITAL_HEIGHT / 2:f} Td "
        f"<{text.encode('cp1252').hex()}> Tj ET"
    ).encode()


def _pdf_of_image(blob: Blob, media_type: str) -> bytes:
    file, number = io.BytesIO(), 1
    while picture := pages.draw(blob, media_type, number):
        with Image.open(io.BytesIO(picture.content)) as image:
            image.save(file, "PDF", resolution=_DOTS_PER_INCH, append=number > 1, quality=90)
        number += 1
    return file.getvalue()
