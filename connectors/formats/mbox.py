"""Splits an mbox of any dialect into its messages, holding only one in memory at a time.

It also writes the entries of an mboxrd.
"""

import re
from collections.abc import Iterator
from datetime import datetime
from pathlib import PurePath

from connectors.formats.charsets import decode
from connectors.formats.found import Found
from connectors.formats.limits import Limits
from connectors.formats.mbox_separators import Scanner, Separator
from connectors.formats.media_types import MESSAGE
from connectors.formats.reading import Material, Part, Reading
from repository.errors import TooLarge
from repository.storage.blob import Blob

#: The property that keeps the line that stood above a message.
SEPARATOR = "Mailbox separator"

_EXTENSIONS = ("", ".mbox", ".mbx", ".mbs")
_LONGEST_HEADERS = 64 << 10
_CONTENT_LENGTH = re.compile(r"^content-length:[ \t]*+(\d{1,12})[ \t\r]*+$", re.I | re.M)
_BOUNDARY = re.compile(r'boundary="?([^"\s;]{1,200})', re.I)
_BLANK_LINE = re.compile(r"\n\r{0,2}\n")
# Our own separators say that the dialect is mboxrd, so that reading has nothing to guess. The
# second is for a message with no final line end, which every mbox must give it.
_OWN, _OWN_UNENDED = "From capture-gateway ", "From capture-gateway-unended "
_TO_ESCAPE = re.compile(rb"^(?=>*+From )", re.M)
_ESCAPE = re.compile(rb"^>(?=>*+From )", re.M)


def entry_for(message: bytes, moment: datetime) -> tuple[bytes, ...]:
    """The pieces that put a message in an mboxrd. `messages` gives its very bytes back."""
    opening, gap = (_OWN, b"\n") if message.endswith(b"\n") else (_OWN_UNENDED, b"\n\n")
    escaped = _TO_ESCAPE.sub(b">", message) if b"From " in message else message
    return f"{opening}{moment.ctime()}\n".encode(), escaped, gap


def is_mbox(blob: Blob, name: str | None = None) -> bool:
    """A saved message can begin with a separator too, so only its name makes an mbox of one."""
    if (
        not blob.head(4096)
        .lstrip(b"\x00\xef\xbb\xbf\xfe\xff \t\r\n")
        .startswith((b"From ", b"F\0"))
    ):
        return False
    with blob.open() as file:
        scanner = Scanner(file)
        if (first := scanner.first) is None:
            return False
        if name is not None and PurePath(name).suffix.lower() in _EXTENSIONS:
            return True
        # What stands among the parts of the first message is quoted by it, as in a bounce.
        boundary = _BOUNDARY.search(_headers(scanner, first.end, blob.size))
        end = boundary and scanner.find(scanner.encode(f"--{boundary[1]}--"), first.end)
        return scanner.next_separator(end or first.end) is not None


def messages(blob: Blob, limits: Limits) -> Iterator[Found | TooLarge]:
    """Each message as it was before the mailbox added a separator, escapes and a blank line.

    Every other byte of the file is in one of the messages, and its separator is a property of it.
    """
    with blob.open() as file:
        scanner = Scanner(file)
        separator: Separator | None = scanner.first or Separator(0, 0, "")
        is_as_written = scanner.encode(scanner.line_end) == b"\n"
        while separator:
            start, line = separator.end, separator.line
            if is_own := is_as_written and line.startswith((_OWN, _OWN_UNENDED)):
                separator = scanner.next_separator(start, is_escaped=True)
            else:
                separator = _next_separator(scanner, start, blob.size, limits)
            size = (separator.start if separator else blob.size) - start
            try:
                limits.check_size(size, is_message=True)
            except TooLarge as error:
                yield error
                continue
            properties = {SEPARATOR: decode(line.encode("latin-1", "replace")).text} if line else {}
            if is_own:
                content = _as_exported(scanner.read(start, size), line)
            else:
                size -= _gap(scanner, start, size)
                content = _unescaped(scanner, scanner.read(start, size))
            yield Found(Blob(content), is_message=True, properties=properties)


def _as_exported(entry: bytes, separator: str) -> bytes:
    if entry.endswith(b"\n\n"):
        entry = entry[: -2 if separator.startswith(_OWN_UNENDED) else -1]
    return _ESCAPE.sub(b"", entry) if b">From " in entry else entry


def read(material: Material) -> Reading:
    """An mbox that is attached or uploaded is one item, with its messages as components."""
    reading, size, limits = Reading(), 0, material.limits
    for number, message in enumerate(messages(material.blob, limits), 1):
        if isinstance(message, TooLarge):
            reading.warnings.append(f"Message {number} is not unpacked. {message}")
            continue
        part = Part(message.blob, None, declared_type=MESSAGE, properties=message.properties)
        reading.parts.append(part)
        size += message.blob.size
        # The part that passes a limit is included, so that the capture reports the limit.
        if size > limits.unpacked_bytes or len(reading.parts) > limits.parts:
            break
    return reading


def _next_separator(scanner: Scanner, start: int, size: int, limits: Limits) -> Separator | None:
    """`Content-Length` is often wrong. It is believed only if it ends where a message can end."""
    nearest = scanner.next_separator(start)
    if nearest is None:
        return None
    headers = _headers(scanner, start, nearest.start)
    declared = _CONTENT_LENGTH.search(headers)
    if declared is None or int(declared[1]) > limits.message_bytes:
        return nearest
    end = start + (len(headers) + int(declared[1])) * scanner.width
    if not nearest.end < end <= size:
        return nearest
    if size - end <= 6 * scanner.width and not scanner.decode(scanner.read(end, 24)).strip():
        return None
    return scanner.separator_near(end) or nearest


def _headers(scanner: Scanner, start: int, end: int) -> str:
    """With the blank line after them, and with as many characters as the file has there."""
    text = scanner.decode(scanner.read(start, min(end - start, _LONGEST_HEADERS)))
    if scanner.line_end == "\r":
        text = text.replace("\r", "\n")
    blank = _BLANK_LINE.search(text)
    return text[: blank.end()] if blank else text


def _gap(scanner: Scanner, start: int, size: int) -> int:
    """The size of the blank line that the mailbox put after a message, if it put one."""
    length = min(size, 4 * scanner.width)
    ending = scanner.decode(scanner.read(start + size - length, length))
    for blank in (scanner.line_end, "\n", "\r\n"):
        if ending.endswith(blank[-1] + blank):
            return len(blank) * scanner.width
    return 0


def _unescaped(scanner: Scanner, message: bytes) -> bytes:
    """A line that starts with a bare "From " shows that this mailbox does not escape any."""
    line_end, mark, word = map(scanner.encode, (scanner.line_end[-1], ">", "From "))
    if mark + word not in message or line_end + word in message:
        return message
    return re.sub(b"%s%s(?=(?:%s)*+%s)" % (line_end, mark, mark, word), line_end, message)
