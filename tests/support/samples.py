"""Builds the mail and documents that tests use."""

import io
from email.message import EmailMessage
from email.policy import SMTP

import docx
import openpyxl

from connectors.formats import Found, Limits, read_capture
from repository.storage.blob import Blob


def mail(subject="Signed offer", body="Please find it attached.", attachments=None, **headers):
    """A message with CRLF line ends. `message_id=` sets Message-ID, and None drops a header."""
    defaults = {
        "from": "Ana Ruiz <ana@example.test>",
        "to": "ben@example.test",
        "date": "Mon, 02 Mar 2026 10:15:00 +0100",
        "subject": subject,
    }
    message = EmailMessage(SMTP)
    given = {name.strip("_").replace("_", "-"): value for name, value in headers.items()}
    for name, value in (defaults | given).items():
        if value is not None:
            message[name.title()] = value
    message.set_content(body)
    for name, content in (attachments or {}).items():
        message.add_attachment(content, "application", "octet-stream", filename=name)
    if attachments:
        message.set_boundary("=-parts-=")
    return message.as_bytes()


def multipart(
    *parts, subtype="mixed", headers=b"From: ana@example.test\r\nSubject: Parts\r\n", edge=b"edge"
):
    """A message made of exactly these parts, each given as its headers, a blank line and a body."""
    head = headers + b'Content-Type: multipart/%s; boundary="%s"\r\n\r\n' % (subtype.encode(), edge)
    return (
        head + b"".join(b"--%s\r\n%s\r\n" % (edge, part) for part in parts) + b"--%s--\r\n" % edge
    )


def mbox(*messages):
    separator = b"From ana@example.test Mon Mar  2 09:15:00 2026\n"
    return b"".join(separator + each.replace(b"\nFrom ", b"\n>From ") + b"\n" for each in messages)


def saved(document):
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def word(text, **properties):
    document = docx.Document()
    document.add_paragraph(text)
    for name, value in properties.items():
        setattr(document.core_properties, name, value)
    return saved(document)


def excel(*rows, **properties):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    for name, value in properties.items():
        setattr(workbook.properties, name, value)
    return saved(workbook)


def pdf(text, info=b""):
    stream = b"BT /F1 18 Tf 72 720 Td (%s) Tj ET" % text.encode()
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        b"<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Contents 4 0 R"
        b" /Resources << /Font << /F1 5 0 R >> >> >>",
        b"<< /Length %d >>\nstream\n%s\nendstream" % (len(stream), stream),
        b"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
        b"<< %s >>" % info,
    ]
    file, table = b"%PDF-1.4\n", b"xref\n0 7\n0000000000 65535 f \n"
    for number, body in enumerate(objects, 1):
        table += b"%010d 00000 n \n" % len(file)
        file += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    trailer = b"trailer\n<< /Size 7 /Root 1 0 R /Info 6 0 R >>\nstartxref\n%d\n%%%%EOF\n"
    return file + table + trailer % len(file)


def read(content, name="", **limits):
    """The capture that these bytes give."""
    return read_capture(Found(Blob(content), name), Limits(**limits))
