"""Writes the message. People's text is encoded here, so that it can never read as a header."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from email.encoders import encode_base64
from email.header import Header
from email.message import Message
from email.mime.base import MIMEBase
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText
from email.policy import compat32

from connectors.formats import media_types
from repository.records.item import Item
from repository.records.sending import Parcel, SentAs, forms_for
from repository.text import one_line, storable, utc_text

_LONGEST_NAME_BYTES = 200


@dataclass(frozen=True, slots=True)
class Cover:
    """What goes round the records."""

    subject: str
    note: str
    #: The gateway's address, for links.
    site: str
    #: Who sends it, for a message that comes from the gateway's own address.
    sent_by: str | None = None


def compose(
    parcel: Parcel, cover: Cover, headers: Mapping[str, str], contents: Mapping[str, bytes]
) -> bytes:
    """`headers` must be safe as they are. `contents` are the attachments, by record id."""
    message: Message = MIMEText(_body(parcel, cover), "plain", "utf-8")
    if contents:
        attached = (each for each in parcel.records if each.stamp.id in contents)
        files = [attachment_of(each, contents[each.stamp.id]) for each in attached]
        message = MIMEMultipart(_subparts=[message, *files])
    for name, value in headers.items():
        message[name] = value
    subject = _subject(parcel, cover)
    message["Subject"] = subject if _is_plain(subject) else Header(subject, "utf-8").encode()
    return message.as_bytes(policy=compat32.clone(linesep="\r\n"))


def _is_plain(text: str) -> bool:
    return text.isascii() and "=?" not in text and len(text) < 60


def _subject(parcel: Parcel, cover: Cover) -> str:
    first, *others = parcel.records
    usual = f"{len(parcel.records)} records" if others else _name(parcel, first)
    subject = one_line(cover.subject) or one_line(usual)[:200]
    return f"[{parcel.marking.upper()}] {subject}" if parcel.marking else subject


def _name(parcel: Parcel, record: Item) -> str:
    return f"Record {record.stamp.number}" if record.stamp.id in parcel.untitled else record.title


def _body(parcel: Parcel, cover: Cover) -> str:
    blocks = [storable(cover.note).strip()]
    for each in parcel.records:
        lines = [_name(parcel, each)]
        if SentAs.LINKS in parcel.forms:
            lines.append(f"{cover.site}/go/{each.stamp.id}")
        if SentAs.METADATA in forms_for(each, parcel.forms):
            lines += (f"{name}: {value}" for name, value in facts_of(each) if value)
        blocks.append("\n".join(map(one_line, lines)))
    if SentAs.LINKS in parcel.forms:
        blocks.append("A link opens only for those who may see its record.")
    if cover.sent_by:
        blocks.append(f"Sent by {one_line(cover.sent_by)} from Capture Gateway.")
    return "\r\n".join("\n\n".join(filter(None, blocks)).splitlines()) + "\r\n"


def facts_of(record: Item) -> Iterator[tuple[str, object]]:
    """Not its folders, which have markings of their own, nor blind copies or defined fields."""
    yield "Number", record.stamp.number
    yield "Institution", record.stamp.institution_code
    yield "Marking", record.marking
    yield "Author", record.author
    yield "Dated", record.dated and utc_text(record.dated)
    if record.message:
        yield "To", "; ".join(map(str, record.message.to))
        yield "Cc", "; ".join(map(str, record.message.cc))
    yield "Declared", record.declared_at and utc_text(record.declared_at)
    yield "Format", media_types.name_of(record.media_type)
    yield "Physical record", record.is_marker and record.whereabouts
    yield "Size in bytes", record.size
    yield "SHA-256", record.digest


def attachment_of(record: Item, content: bytes) -> Message:
    # MIME forbids base64 for messages, and without it mail servers may alter their bytes.
    is_simple = re.fullmatch(r"(?!message/|multipart/)[\w.+-]+/[\w.+-]+", record.media_type, re.A)
    part = MIMEBase(*(record.media_type if is_simple else "application/octet-stream").split("/"))
    part.set_payload(content)
    encode_base64(part)
    name = _file_name(record.filename)
    is_plain = _is_plain(name) and ";" not in name
    part.add_header(
        "Content-Disposition", "attachment", filename=name if is_plain else ("utf-8", "", name)
    )
    return part


def _file_name(name: str) -> str:
    """One that Windows can save, and that fits a header's line with its ending intact."""
    name = re.sub(r'[/\\:*?"<>|]', "_", one_line(name)) or "record"
    while len(name.encode()) > _LONGEST_NAME_BYTES:
        name = name[:-11] + name[-10:]
    return name
