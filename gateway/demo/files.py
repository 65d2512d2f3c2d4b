"""Makes real mail, Word, Excel, PDF and PNG files out of a few lines of text."""

import ctypes
import io
import re
from collections.abc import Mapping
from datetime import datetime
from email.message import EmailMessage
from email.policy import SMTP
from html import escape
from mimetypes import guess_type
from textwrap import wrap

import docx
import openpyxl
import pypdfium2
from PIL import Image, ImageDraw

_BLUE = "#1d5c96"


def document(name: str, text: str, author: str, written: datetime) -> bytes:
    """Of the kind that `name` ends in. The first line is the title, and `|` parts cells."""
    title, *lines = text.strip().splitlines()
    file = io.BytesIO()
    if name.endswith(".docx"):
        word = docx.Document()
        word.add_heading(title)
        for line in lines:
            word.add_paragraph(line)
        about = word.core_properties
        about.title, about.author, about.comments = title, author, ""
        about.created = about.modified = written
        word.save(file)
    elif name.endswith(".xlsx"):
        _workbook(title, lines, author, written).save(file)
    elif name.endswith(".png"):
        _chart(title, lines).save(file, "PNG")
    else:
        _print(title, lines, file)
        # PDFium stamps the present time. Digits of the same length leave the file's offsets right.
        return re.sub(rb"(?<=\(D:)\d{14}", f"{written:%Y%m%d%H%M%S}".encode(), file.getvalue())
    return file.getvalue()


def _workbook(title: str, lines: list[str], author: str, written: datetime) -> openpyxl.Workbook:
    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.column_dimensions["A"].width = 32
    for line in lines:
        sheet.append([int(cell) if cell.isdecimal() else cell for cell in line.split("|")])
    book.properties.title, book.properties.creator = title, author
    book.properties.created = written.replace(tzinfo=None)
    return book


def _chart(title: str, lines: list[str]) -> Image.Image:
    picture = Image.new("RGB", (420, 50 + 30 * len(lines)), "white")
    pen = ImageDraw.Draw(picture)
    pen.text((10, 10), title, "black", font_size=16)
    for row, line in enumerate(lines):
        label, value = line.split("|")
        top = 44 + 30 * row
        pen.text((10, top), label, "black", font_size=14)
        pen.rectangle((90, top, 90 + 3 * int(value), top + 18), _BLUE)
        pen.text((98 + 3 * int(value), top), value, "black", font_size=14)
    return picture


def _print(title: str, lines: list[str], file: io.BytesIO) -> None:
    raw = pypdfium2.raw
    with pypdfium2.PdfDocument.new() as pdf:
        page = pdf.new_page(595, 842)
        for row, line in enumerate([title, "", *(row for each in lines for row in wrap(each, 80))]):
            if line:
                words = raw.FPDFPageObj_NewTextObj(pdf, b"Helvetica", 11 if row else 18)
                wide = ctypes.create_string_buffer(f"{line}\0".encode("utf-16-le"))
                raw.FPDFText_SetText(words, ctypes.cast(wide, raw.FPDF_WIDESTRING))
                raw.FPDFPageObj_Transform(words, 1, 0, 0, 1, 72, 760 - 20 * row)
                raw.FPDFPage_InsertObject(page, words)
        page.gen_content()
        pdf.save(file)


def message(
    headers: Mapping[str, object],
    text: str,
    files: Mapping[str, bytes],
    forwarded: EmailMessage | None = None,
) -> EmailMessage:
    """In plain text and HTML. Pictures go in the text, and other files are attached."""
    mail = EmailMessage(SMTP)
    for name, value in headers.items():
        if value:
            mail[name] = value
    sender = mail["From"].addresses[0]
    pictures = [name for name in files if name.endswith(".png")]
    html = "".join(f"<p>{escape(line)}</p>" for line in text.splitlines())
    html += "".join(f'<p><img src="cid:{name}" alt="A bar chart"></p>' for name in pictures)
    html += f'<p style="color:{_BLUE}"><b>{escape(sender.display_name)}</b><br>{sender.domain}</p>'
    mail.set_content(f"{text}\n\n{sender.display_name}")
    mail.add_alternative(f"<html><body>{html}</body></html>", "html")
    rich = list(mail.iter_parts())[-1]
    for name, content in files.items():
        kind = (guess_type(name)[0] or "application/octet-stream").split("/")
        if name in pictures:
            rich.add_related(content, *kind, cid=f"<{name}>", filename=name, disposition="inline")
        else:
            mail.add_attachment(content, *kind, filename=name)
    if forwarded:
        mail.add_attachment(forwarded)
    return mail
