"""Watermarks that a PDF states to be such: annotations, and content that is tagged as one."""

import ctypes
import io
import re
from collections.abc import Iterator
from typing import Any

import pypdfium2
from pypdfium2 import raw

from connectors.formats.documents.watermarks import PICTURE

_PAGES = 3
# A watermark is drawn under all the rest or over it, so other pages need no closer look.
_AT_EACH_END = 20
_TAGS = re.compile(rb"<<[^<>]{0,300}?/Subtype\s*/(\w+)[^<>]{0,300}>>\s*BDC")
_WITHOUT_WORDS = "Present, with no text that can be read"


def on_page(page: pypdfium2.PdfPage, index: int) -> list[str]:
    """Only the first few pages are looked at."""
    try:
        return [*_annotated(page), *_tagged(page, index)] if index < _PAGES else []
    except Exception:  # A page that cannot be looked at so closely still has its text.
        return []


def _annotated(page: pypdfium2.PdfPage) -> Iterator[str]:
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        if raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_WATERMARK:
            words = (raw.FPDF_WCHAR * 1000)()
            raw.FPDFAnnot_GetStringValue(annotation, b"Contents", words, ctypes.sizeof(words))
            yield bytes(words).decode("utf-16-le", "replace").rstrip("\0") or _WITHOUT_WORDS
        raw.FPDFPage_CloseAnnot(annotation)


def _tag_of(drawn: Any) -> int | None:
    """What tells apart the stretches of content that are tagged with a subtype."""
    for index in range(raw.FPDFPageObj_CountMarks(drawn)):
        mark = raw.FPDFPageObj_GetMark(drawn, index)
        if raw.FPDFPageObjMark_GetParamValueType(mark, b"Subtype") == raw.FPDF_OBJECT_NAME:
            return ctypes.cast(mark, ctypes.c_void_p).value
    return None


def _tagged(page: pypdfium2.PdfPage, index: int) -> Iterator[str]:
    places = range(raw.FPDFPage_CountObjects(page))
    ends = (*places[:_AT_EACH_END], *places[-_AT_EACH_END:])
    if not any(_tag_of(raw.FPDFPage_GetObject(page, place)) for place in ends):
        return
    subtypes = _TAGS.findall(_instructions(page.pdf, index))
    if b"Watermark" not in subtypes:
        return
    stretches: dict[int, list[Any]] = {}
    text = page.get_textpage()
    for drawn in page.get_objects(max_depth=1, textpage=text):
        if tag := _tag_of(drawn):
            stretches.setdefault(tag, []).append(drawn)
    if len(stretches) != len(subtypes):
        yield _WITHOUT_WORDS
        return
    for subtype, stretch in zip(subtypes, stretches.values(), strict=True):
        if subtype == b"Watermark":
            for form in [each for each in stretch if each.type == raw.FPDF_PAGEOBJ_FORM]:
                stretch += page.get_objects(form=form, textpage=text)
            words = "".join(e.extract() for e in stretch if e.type == raw.FPDF_PAGEOBJ_TEXT)
            has_picture = any(each.type == raw.FPDF_PAGEOBJ_IMAGE for each in stretch)
            yield words.strip() or (PICTURE if has_picture else _WITHOUT_WORDS)


def _instructions(document: pypdfium2.PdfDocument, index: int) -> bytes:
    """PDFium says that a tag has a subtype, but not which. Its copy of the page is a sound file."""
    from pyhanko.pdf_utils.reader import PdfFileReader

    with pypdfium2.PdfDocument.new() as alone:
        alone.import_pages(document, [index])
        alone.save(file := io.BytesIO())
    reader: Any = PdfFileReader(file, strict=False)
    page = reader.find_page_for_modification(0)[0].get_object()
    streams = page["/Contents"] if isinstance(page["/Contents"], list) else [page["/Contents"]]
    return b"\n".join(each.get_object().data for each in streams)
