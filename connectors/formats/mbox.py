"""Splits an mbox into its messages, holding only one in memory at a time."""

import codecs
import io
import re
from collections.abc import Iterator
from functools import partial
from pathlib import PurePath
from typing import BinaryIO

from connectors.formats.found import Found
from connectors.formats.limits import Limits
from connectors.formats.media_types import MESSAGE
from connectors.formats.reading import Material, Part, Reading
from repository.errors import TooLarge
from repository.storage.blob import Blob

# "From " starts many sentences. A separator also has a date, and a header comes next.
_SEPARATOR = re.compile(rb"From (?:.*\d:\d\d.*|-? *)\r?\n")
_HEADER = re.compile(rb"[!-9;-~]+[ \t]*:|>From ")
_ESCAPED = re.compile(rb">+From ")
_EXTENSIONS = ("", ".mbox", ".mbx", ".mbs")
_LONGEST_LINE = 1 << 20


def _lines(file: BinaryIO) -> Iterator[tuple[bytes, bool]]:
    """Each line from the first that is not blank, and whether it is a separator."""
    lines = iter(partial(file.readline, _LONGEST_LINE), b"")
    line = next(lines, b"").removeprefix(codecs.BOM_UTF8)
    while line.isspace():
        line = next(lines, b"")
    for following in lines:
        starts = line.startswith(b"From ") and _SEPARATOR.match(line) and _HEADER.match(following)
        yield line, bool(starts)
        line = following
    yield line, False


def is_mbox(blob: Blob, name: str | None = None) -> bool:
    """A saved message can begin with a separator too, so only its name makes an mbox of one."""
    head = blob.head(4096).removeprefix(codecs.BOM_UTF8).lstrip()
    if not head.startswith(b"From "):
        return False
    with blob.open() as file:
        lines = _lines(file)
        if not next(lines)[1]:
            return False
        named_so = name is not None and PurePath(name).suffix.lower() in _EXTENSIONS
        return named_so or any(starts for _, starts in lines)


def messages(blob: Blob, limits: Limits) -> Iterator[Found | TooLarge]:
    """Each message as it was before the mailbox added a separator, escapes and a blank line."""
    with blob.open() as file:
        lines = _lines(file)
        next(lines)
        message, size = io.BytesIO(), 0
        for line, starts in lines:
            if starts:
                yield _finish(message, size, limits)
                message, size = io.BytesIO(), 0
                continue
            size += len(line)
            if size <= limits.message_bytes:
                message.write(line[1:] if line.startswith(b">") and _ESCAPED.match(line) else line)
        yield _finish(message, size, limits)


def read(material: Material) -> Reading:
    """An mbox that is attached or uploaded is one item, with its messages as components."""
    reading, size, limits = Reading(), 0, material.limits
    for message in messages(material.blob, limits):
        if isinstance(message, TooLarge):
            reading.warnings.append(str(message))
            continue
        reading.parts.append(Part(message.blob, None, declared_type=MESSAGE))
        size += message.blob.size
        if size > limits.unpacked_bytes or len(reading.parts) > limits.parts:
            break
    return reading


def _finish(message: io.BytesIO, size: int, limits: Limits) -> Found | TooLarge:
    try:
        limits.check_size(size, is_message=True)
    except TooLarge as error:
        return error
    length = message.tell()
    message.seek(max(0, length - 3))
    ending = message.read()
    message.truncate(length - (2 if ending == b"\n\r\n" else 1 if ending[1:] == b"\n\n" else 0))
    return Found(Blob(message.getvalue()), is_message=True)
