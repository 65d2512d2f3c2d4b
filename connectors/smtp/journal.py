"""Exchange's journal reports: a text envelope, with the message itself attached."""

import re
from dataclasses import replace

from connectors.formats.charsets import decode
from connectors.formats.mime.addresses import parse_addresses
from connectors.formats.mime.boundaries import split
from connectors.formats.mime.encodings import decode_body
from connectors.formats.mime.entity import Entity, parse_entity, parse_part
from connectors.formats.mime.parameters import parse_field
from connectors.formats.mime.words import header_text
from connectors.interface import Blob, Envelope, EnvelopeRecipient, Found
from repository.text import one_line, storable

_MOST_PARTS = 20
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_UNCHANGED_OR_KNOWN = ("", "7bit", "8bit", "binary", "base64", "quoted-printable")
_BASE64 = re.compile(rb"[A-Za-z0-9+/=\r\n]*+\s*+")
_LINE = re.compile(r"^(sender|to|cc|bcc|recipient)[ \t]*:(.*(?:\n[ \t].*)*)", re.I | re.M | re.A)
_REDIRECTION = re.compile(r", ?(?:expanded|forwarded) ?:", re.I)
# The one line that programs put before the first part, for readers who lack MIME.
_USUAL_PREAMBLE = re.compile(rb"\s*+(?:This is a multi-?part message in MIME format\.?)?\s*+", re.I)
_FIELDS = {"to": "to", "cc": "cc", "bcc": "bcc", "recipient": None}


def items_in(mail: Found) -> list[Found]:
    """What to store for one piece of mail: itself, unless it is a report that we understand.

    A report gives each message that it encloses, with the envelope. If it holds anything else,
    the whole report is given as well.
    """
    data = mail.blob.read()
    report = parse_entity(data, 0, len(data))
    if "x-ms-journal-report" not in report.headers:
        return [mail]

    def whole(why: str) -> Found:
        return replace(mail, properties={**mail.properties, "Journal report": f"Kept whole: {why}"})

    kind = parse_field(report.header("content-type"))
    boundary = kind.parameters.get("boundary") if kind.value.startswith("multipart/") else None
    cut = split(report, boundary.encode("latin-1"), _MOST_PARTS) if boundary else None
    if cut is None or not cut.parts or not cut.closed or cut.overflows:
        return [whole("its parts cannot be told apart.")]
    parts = [parse_part(data, *span) for span in cut.parts]
    envelope, is_exact = _envelope_in(parts[0])
    if envelope is None:
        return [whole("it has no envelope that names a sender and recipients.")]
    enclosed = [message for part in parts[1:] if (message := _message_in(part, mail))]
    if not enclosed:
        return [whole("it encloses no message that can be read.")]
    about = {
        "Journal report ID": header_text(report.header("message-id")),
        "Journal report date": header_text(report.header("date")),
    }
    properties = {**mail.properties, **{name: value for name, value in about.items() if value}}
    items = [replace(each, envelopes=(envelope,), properties=properties) for each in enclosed]
    outside = data[slice(*cut.preamble)] + data[slice(*cut.epilogue)]
    if len(enclosed) < len(parts) - 1 or not _USUAL_PREAMBLE.fullmatch(outside):
        items.append(whole("it holds more than an envelope and messages."))
    elif not is_exact:
        items.append(whole("the characters of its envelope are in doubt."))
    return items


def _content_of(part: Entity) -> bytes | None:
    encoding = parse_field(part.header("content-transfer-encoding")).value
    # The decoder passes over what is not base64, and that would be lost.
    if encoding == "base64" and not _BASE64.fullmatch(part.body):
        return None
    content, is_whole = decode_body(part.body, encoding)
    return content if is_whole and encoding in _UNCHANGED_OR_KNOWN else None


def _message_in(part: Entity, mail: Found) -> Found | None:
    kind = parse_field(part.header("content-type"))
    disposition = parse_field(part.header("content-disposition"))
    name = disposition.text("filename") or kind.text("name") or ""
    content = _content_of(part)
    if not content or content.isspace():
        return None
    is_mail = kind.value in ("message/rfc822", "message/global") or name.lower().endswith(".eml")
    is_outlook = kind.value == "application/vnd.ms-outlook" or name.lower().endswith(".msg")
    if content.startswith(_COMPOUND_FILE) and (is_mail or is_outlook):
        name = name if name.lower().endswith(".msg") else "message.msg"
        return replace(mail, blob=Blob(content), name=name, is_message=False)
    return replace(mail, blob=Blob(content)) if is_mail else None


def _envelope_in(part: Entity) -> tuple[Envelope | None, bool]:
    """The envelope, and whether its text is surely what was sent."""
    kind, content = parse_field(part.header("content-type")), _content_of(part)
    if kind.value not in ("", "text/plain") or content is None:
        return None, False
    text, doubt = decode(content, kind.parameters.get("charset"))
    senders: list[str] = []
    recipients: list[EnvelopeRecipient] = []
    for name, folded in _LINE.findall(text):
        value = " ".join(folded.split())
        if name.lower() == "sender":
            senders.append(next(iter(_addresses(value)), ""))
            continue
        reached, *through = _REDIRECTION.split(value)
        via = next(iter(_addresses(through[0])), None) if through else None
        field = _FIELDS[name.lower()]
        recipients += [EnvelopeRecipient(each, field, via) for each in _addresses(reached)]
    if not senders or not recipients:
        return None, False
    kept = storable(text)
    envelope = Envelope(senders[0] or None, tuple(dict.fromkeys(recipients)), kept)
    return envelope, doubt is None and kept == text


def _addresses(value: str) -> list[str]:
    """What is not an Internet address, such as `[EX:/o=…/cn=Ana]`, is kept as it is written."""
    value = one_line(value)
    if value in ("", "<>"):
        return []
    if value.startswith("[") or not re.search("[<,;]", value):
        return [value]
    people = parse_addresses(value.encode().decode("latin-1"), "utf-8")
    return [person.address for person in people if person.address] or [value]
