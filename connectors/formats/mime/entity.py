"""One MIME entity: a block of headers and a body, as positions in the bytes of its message."""

import codecs
import re
from dataclasses import dataclass

from connectors.formats.charsets import wide_encoding_of

#: Headers past this many bytes are not read.
LONGEST_HEADERS = 4 << 20

# Headers are held as Latin-1, which gives back their raw bytes whatever those are.
FIELD = re.compile(r"^([!-9;-~]++)[ \t]*+:(.*+(?:\n(?![!-9;-~]++[ \t]*+:|>?From ).++)*+)", re.M)
_WELL_FORMED_FIELD = re.compile(r"\n([!-9;-~]++)[ \t]*+:(.*+(?:\n[ \t].*+)*+)")
_WELL_FORMED = re.compile(
    rb"(?:(?:[!-9;-~]++[ \t]*+:|>?From )[^\n]*+(?:\n[ \t][^\n]*+)*+(?:\n|\Z))*+"
)
_BLANK_LINE = re.compile(rb"\n\r?\n")
_KNOWN_HEADER = re.compile(
    rb"^(?:content-[a-z-]++|from|to|cc|subject|date|message-id|mime-version|received)[ \t]*+:",
    re.I | re.M,
)
_FIRST_LINE_END = re.compile(rb"\r{0,8}\n|\r")
_EMLX_LENGTH = re.compile(rb"(\d{1,10}) *\r?\n(?=[!-9;-~]+:)")


@dataclass(slots=True)
class Entity:
    data: bytes
    #: Raw values, still folded, by lower-case name.
    headers: dict[str, list[str]]
    start: int
    body_start: int
    end: int

    def header(self, name: str) -> str:
        """The first value under `name`, or ""."""
        values = self.headers.get(name)
        return values[0] if values else ""

    @property
    def head(self) -> bytes:
        """The headers as they were written, with the blank line after them."""
        return self.data[self.start : self.body_start]

    @property
    def body(self) -> bytes:
        return self.data[self.body_start : self.end]


def parse_entity(data: bytes, start: int, end: int) -> Entity:
    """The entity in `data[start:end]`. With no headers, all of it is body."""
    well_formed = _WELL_FORMED.match(data, start, end)
    headers_end = body_start = well_formed.end() if well_formed else start
    field = _WELL_FORMED_FIELD
    if data.startswith((b"\n", b"\r\n"), headers_end, end):
        body_start = data.index(b"\n", headers_end) + 1
    elif headers_end < end and (start < headers_end or start == 0):
        # A stray line. It is a badly folded header if real headers follow, and else the body.
        blank = _BLANK_LINE.search(data, headers_end, end)
        if blank and _KNOWN_HEADER.search(data, headers_end, blank.start()):
            headers_end, body_start = blank.span()
            field = FIELD
    headers: dict[str, list[str]] = {}
    block = data[start : min(headers_end, start + LONGEST_HEADERS)].decode("latin-1")
    for name, value in field.findall("\n" + block):
        headers.setdefault(name.lower(), []).append(value.strip(" \t\r\n"))
    return Entity(data, headers, start, body_start, end)


def parse_part(data: bytes, start: int, end: int) -> Entity:
    """As `parse_entity`, but text that starts `Note: …` with no blank line above it is text."""
    entity = parse_entity(data, start, end)
    if "content-type" in entity.headers or entity.body_start - start <= 2:
        return entity
    if any(name.startswith(("content-", "x-", "mime-")) for name in entity.headers):
        return entity
    return Entity(data, {}, start, start, end)


def as_sent(data: bytes) -> bytes:
    """Undo what an editor, a transfer or Apple Mail does to a message in saving it."""
    if encoding := wide_encoding_of(data):
        data = data.decode(encoding, "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    if length := _EMLX_LENGTH.match(data):
        end = length.end() + int(length[1])
        # Only Apple's own property list may be left out. A wrong length must lose nothing.
        is_right = data[end : end + 20].lstrip().startswith(b"<?xml")
        data = data[length.end() : end if is_right else None]
    line_end = _FIRST_LINE_END.search(data, 0, 4096)
    if line_end is None or line_end[0] in (b"\n", b"\r\n"):
        return data
    # One stray CR in the first header does not make it the line end.
    if line_end[0] == b"\r" and data.count(b"\r", 0, 4096) <= 2 * data.count(b"\n", 0, 4096):
        return data
    return data.replace(line_end[0], b"\n")
