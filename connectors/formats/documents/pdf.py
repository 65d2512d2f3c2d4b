"""PDF files: their pages, form fields, annotations and attached files."""

import ctypes
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Any

import pypdfium2
from pypdfium2 import raw

from connectors.formats.documents import pdf_watermarks, watermarks
from connectors.formats.documents.gathering import Members, protected
from connectors.formats.encryption.pdf import cipher_of
from connectors.formats.reading import APPLICATION, FORMAT_VERSION, Material, Reading

_DATE = re.compile(r"(?:D:)?(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?")
# A scanner or a fax may stamp a line of real text on a page that is otherwise a picture.
_LONGEST_STAMP = 100


def read(material: Material) -> Reading:
    with material.blob.open() as file:
        try:
            document = pypdfium2.PdfDocument(file)
        except pypdfium2.PdfiumError as error:
            if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                return protected(cipher_of(material.blob))
            raise ValueError("its structure is damaged") from error
        with document:
            document.init_forms()
            reading = _described(document)
            if raw.FPDF_GetSecurityHandlerRevision(document) != -1:
                reading.properties |= cipher_of(material.blob, opens_freely=True).properties
            members, marks = Members(reading, material), []
            for index in range(document.count_attachments()):
                _attach(raw.FPDFDoc_GetAttachment(document, index), members)
            texts, length = [], 0
            for index in range(len(document)):
                try:
                    page = document[index]
                    text = page.get_textpage().get_text_range(errors="replace")
                    reading.needs_ocr = reading.needs_ocr or is_scanned(page, text)
                    texts.append("\n".join((text, *_annotations(page, members))))
                    marks += pdf_watermarks.on_page(page, index)
                    page.close()
                except pypdfium2.PdfiumError:
                    reading.warnings.append(f"Page {index + 1} is damaged, and has no text.")
                    continue
                if (length := length + len(text)) > material.limits.text_characters:
                    break
    reading.properties |= watermarks.stated(marks)
    # PDFium leaves U+FFFE where it joined a word that was hyphenated across two lines.
    reading.text = "\n\n".join(texts).replace("\r\n", "\n").replace("\ufffe", "")
    return reading


def is_scanned(page: pypdfium2.PdfPage, text: str) -> bool:
    """Whether a page, whose own text is given, shows its words only as a picture."""
    if len(text := text.strip()) > _LONGEST_STAMP:
        return False
    images = page.get_objects(filter=[raw.FPDF_PAGEOBJ_IMAGE])
    if not text:
        return any(True for _ in images)
    boxes = (image.get_bounds() for image in images)
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(covered > 0.7 * page.get_width() * page.get_height())


def _string(getter: Callable[..., int], *arguments: Any) -> str:
    """PDFium's way with text: ask for the length, and then for the UTF-16."""
    size = getter(*arguments, None, 0)
    buffer = ctypes.create_string_buffer(size)
    getter(*arguments, ctypes.cast(buffer, ctypes.POINTER(raw.FPDF_WCHAR)), size)
    return buffer.raw.decode("utf-16-le", "replace").rstrip("\0")


def _described(document: pypdfium2.PdfDocument) -> Reading:
    def about(key: str) -> str:
        return _string(raw.FPDF_GetMetaText, document, key.encode())

    version = document.get_version()
    return Reading(
        title=about("Title"),
        author=about("Author"),
        dated=_date(about("CreationDate")),
        properties={
            APPLICATION: about("Creator") or about("Producer"),
            FORMAT_VERSION: f"{version / 10:.1f}" if version else "",
            "Pages": str(len(document)),
            **{key: about(key) for key in ("Producer", "Subject", "Keywords")},
        },
    )


def _annotations(page: pypdfium2.PdfPage, members: Members) -> Iterator[str]:
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        if not (annotation := raw.FPDFPage_GetAnnot(page, index)):
            continue
        kind = raw.FPDFAnnot_GetSubtype(annotation)
        if kind == raw.FPDF_ANNOT_FILEATTACHMENT:
            _attach(raw.FPDFAnnot_GetFileAttachment(annotation), members)
        text = annotation_text(page, annotation)
        raw.FPDFPage_CloseAnnot(annotation)
        if text and text != "Off" and kind != raw.FPDF_ANNOT_POPUP:
            yield text


def annotation_text(page: pypdfium2.PdfPage, annotation: Any) -> str:
    """What a note says, or the value of a form's field."""
    is_field = raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_WIDGET
    if is_field and page.pdf.formenv:
        return _string(raw.FPDFAnnot_GetFormFieldValue, page.pdf.formenv, annotation)
    return _string(raw.FPDFAnnot_GetStringValue, annotation, b"V" if is_field else b"Contents")


def _attach(attachment: Any, members: Members) -> None:
    size = ctypes.c_ulong()
    if members.is_full or not raw.FPDFAttachment_GetFile(attachment, None, 0, size):
        return
    if members.reserve(size.value):
        buffer = ctypes.create_string_buffer(size.value)
        raw.FPDFAttachment_GetFile(attachment, buffer, size.value, size)
        members.add(_string(raw.FPDFAttachment_GetName, attachment), buffer.raw)


def _date(text: str) -> datetime | None:
    if match := _DATE.match(text):
        year, month, day, hour, minute, second = (int(each or 0) for each in match.groups()[:6])
        offset = timedelta(hours=int(match[8] or 0), minutes=int(match[9] or 0))
        with suppress(ValueError, OverflowError):
            local = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
            return local + offset if match[7] == "-" else local - offset
    return None
