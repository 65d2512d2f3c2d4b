"""Writes an item as a MIME message whose bytes depend on the item alone.

Duplicates are told by their bytes, so any change here makes a PST that was imported before look
new. That is also why `email` is not used: its output differs between versions of Python.
"""

import base64
import hashlib
import re
from collections.abc import Iterator
from datetime import datetime
from urllib.parse import quote

from connectors.formats import media_types as types
from connectors.formats.outlook.model import Message
from connectors.formats.reading import Part
from repository.capture import ComponentRole, Person

_FIELD = re.compile(r"^([!-9;-~]+):.*(?:\n(?![!-9;-~]+:).*)*", re.M)
_REWRITTEN = re.compile(
    r"from|to|cc|bcc|subject|date|message-id|references|mime-version|content-.*", re.I
)
_PLAIN = re.compile(r"(?!.*=\?)[ -~]{0,900}")
_SIMPLE_TYPE = re.compile(r"(?!multipart/|message/)[a-z0-9.+-]{1,60}/[a-z0-9.+_-]{1,120}")
_PICTURES = {b"\x89PN": "image/png", b"\xff\xd8\xff": "image/jpeg", b"GIF": "image/gif"}
_BLANK_LINE = re.compile(rb"\n\r?\n")
_NOT_OF_CONTENT = re.compile(rb"^(?!content-)(?=[!-9;-~]+:)", re.I | re.M)
_DAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")


def compose(message: Message) -> bytes:
    content = _as_content(message.secured) if message.secured else _content(message)
    return _lines(*_headers(message), "MIME-Version: 1.0") + content


def _as_content(entity: bytes) -> bytes:
    """A signed entity can repeat the message's headers. Its signature does not cover them."""
    end = blank.start() if (blank := _BLANK_LINE.search(entity)) else 0
    return _NOT_OF_CONTENT.sub(b"X-Transport-", entity[:end]) + entity[end:]


def _headers(message: Message) -> Iterator[str]:
    sent = message.transmission
    if sent.received:
        yield f"Received: (time of delivery, as Outlook recorded it); {_date(sent.received)}"
    for field in _FIELD.finditer(message.headers):
        folded = re.sub(r"\n(?![ \t])", "\n ", field[0]).replace("\n", "\r\n")
        yield f"X-Transport-{folded}" if _REWRITTEN.fullmatch(field[1]) else folded
    values = {
        "From": _mailbox(sent.sender) if sent.sender else "",
        "To": ",\r\n ".join(map(_mailbox, sent.to)),
        "Cc": ",\r\n ".join(map(_mailbox, sent.cc)),
        "Bcc": ",\r\n ".join(map(_mailbox, sent.bcc)),
        "Subject": _words(sent.subject or ""),
        "Date": _date(sent.sent) if sent.sent else "",
        "Message-ID": sent.message_id,
        "References": "\r\n ".join(sent.references),
        "X-Outlook-Created": _date(message.created) if message.created else "",
        "X-Capture-Gateway-Derived": "Made from an Outlook item",
    }
    yield from (f"{name}: {value}" for name, value in values.items() if value)
    for name, fact in sorted(message.facts.items()):
        yield f"X-Capture-Gateway-Property: {_words(f'{name}: {fact}')}"
    yield from (f"X-Capture-Gateway-Warning: {_words(each)}" for each in message.warnings)


def _content(message: Message) -> bytes:
    bodies, forms = message.bodies, []
    plain = "\n\n".join(filter(None, (message.fields, bodies.plain)))
    if plain or not bodies.html:
        forms.append(_leaf(plain.replace("\n", "\r\n").encode(), "text/plain; charset=utf-8"))
    if bodies.html:
        forms.append(_leaf(bodies.html.encode(), "text/html; charset=utf-8"))
    inline = [_attached(part) for part in message.parts if part.role == ComponentRole.INLINE]
    attached = [_attached(part) for part in message.parts if part.role != ComponentRole.INLINE]
    if bodies.rtf:
        disposition = 'Content-Disposition: inline; filename="body.rtf"'
        attached.insert(0, _leaf(bodies.rtf, "application/rtf", disposition))
    shown = _multipart("related", [_multipart("alternative", forms), *inline])
    return _multipart("mixed", [shown, *attached])


def _attached(part: Part) -> bytes:
    disposition = "inline" if part.role == ComponentRole.INLINE else "attachment"
    if part.name and re.fullmatch(r"[\w .,()+-]{1,200}", part.name, re.A):
        disposition += f'; filename="{part.name}"'
    elif part.name:
        pieces = (part.name[at : at + 60] for at in range(0, len(part.name), 60))
        for number, piece in enumerate(pieces):
            charset = "" if number else "utf-8''"
            disposition += f";\r\n filename*{number}*={charset}{quote(piece, safe='')}"
    headers = [f"Content-Disposition: {disposition}"]
    if part.content_id:
        headers.append(f"Content-ID: <{part.content_id}>")
    data = part.blob.read()
    declared = _PICTURES.get(data[:3], part.declared_type or "")
    if declared == types.MESSAGE:
        return _lines(f"Content-Type: {declared}", *headers, "") + data
    return _leaf(data, declared if _SIMPLE_TYPE.fullmatch(declared) else types.UNKNOWN, *headers)


def _leaf(data: bytes, content_type: str, *headers: str) -> bytes:
    head = _lines(
        f"Content-Type: {content_type}", *headers, "Content-Transfer-Encoding: base64", ""
    )
    return head + base64.encodebytes(data).replace(b"\n", b"\r\n")


def _multipart(subtype: str, entities: list[bytes]) -> bytes:
    if len(entities) == 1:
        return entities[0]
    # Nothing can contain its own digest, so the boundary is in none of the parts.
    digests = b"".join(hashlib.sha256(entity).digest() for entity in entities)
    boundary = f"=_{hashlib.sha256(digests).hexdigest()[:40]}"
    pieces = [_lines(f'Content-Type: multipart/{subtype}; boundary="{boundary}"')]
    for entity in entities:
        pieces += [_lines("", f"--{boundary}"), entity]
    return b"".join((*pieces, _lines("", f"--{boundary}--")))


def _lines(*lines: str) -> bytes:
    return "".join(f"{line}\r\n" for line in lines).encode()


def _words(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    pieces = (text[at : at + 11].encode() for at in range(0, len(text), 11))
    return "\r\n ".join(f"=?utf-8?b?{base64.b64encode(piece).decode()}?=" for piece in pieces)


def _mailbox(person: Person) -> str:
    name = person.name or ""
    escaped = re.sub(r'["\\]', r"\\\g<0>", name)
    phrase = f'"{escaped}"' if name and _PLAIN.fullmatch(name) else _words(name)
    return f"{phrase} <{person.address or ''}>".lstrip()


def _date(moment: datetime) -> str:
    """`strftime` would name days and months in the language of the machine."""
    day, month = _DAYS[moment.weekday()], _MONTHS[moment.month - 1]
    return f"{day}, {moment.day:02} {month} {moment.year:04} {moment:%H:%M:%S} +0000"
