"""One MIME entity: a block of headers and a body, as positions in the bytes of its message."""

import re
from dataclasses import dataclass

# Headers are held as Latin-1, which gives back their raw bytes whatever those are.
_FIELD = re.compile(r"^([!-9;-~]+)[ \t]*:(.*(?:\n(?![!-9;-~]+[ \t]*:|>?From ).+)*)", re.M)
_WELL_FORMED = re.compile(
    rb"(?:(?:[!-9;-~]+[ \t]*:|>?From )[^\n]*+(?:\n[ \t][^\n]*+)*+(?:\n|\Z))*+"
)
_BLANK_LINE = re.compile(rb"\n\r?\n")
_LATER_HEADER = re.compile(
    rb"^(?:content-[a-z-]+|from|to|cc|subject|date|message-id|mime-version|received):", re.I | re.M
)


@dataclass(frozen=True, slots=True)
class Entity:
    data: bytes
    #: Raw values, still folded, by lower-case name.
    headers: dict[str, list[str]]
    body_start: int
    end: int

    def header(self, name: str) -> str:
        """The first value under `name`, or ""."""
        values = self.headers.get(name)
        return values[0] if values else ""

    @property
    def body(self) -> bytes:
        return self.data[self.body_start : self.end]

    def children(self, boundary: str, most: int) -> tuple[list["Entity"], bool]:
        """Up to `most` parts of a multipart body, and whether its closing boundary was found."""
        data, marker = self.data, b"\n--" + boundary.encode("latin-1", "replace")
        children: list[Entity] = []
        start, position = None, max(0, self.body_start - 1)
        while len(children) < most and (found := data.find(marker, position, self.end)) >= 0:
            position = data.find(b"\n", found + 1, self.end)
            position = self.end if position < 0 else position
            rest = data[found + len(marker) : position].rstrip()
            if rest not in (b"", b"--"):
                continue
            if start is not None:
                end = found - 1 if data[found - 1 : found] == b"\r" else found
                children.append(parse_entity(data, start, max(start, end)))
            if rest:
                return children, True
            start = min(position + 1, self.end)
        if start is not None and start < self.end and len(children) < most:
            children.append(parse_entity(data, start, self.end))
        return children, False


def parse_entity(data: bytes, start: int, end: int) -> Entity:
    well_formed = _WELL_FORMED.match(data, start, end)
    headers_end = body_start = well_formed.end() if well_formed else start
    if data.startswith((b"\n", b"\r\n"), headers_end, end):
        body_start = data.index(b"\n", headers_end) + 1
    elif start < headers_end < end:
        # A stray line. It is a badly folded header if real headers follow, and else the body.
        blank = _BLANK_LINE.search(data, headers_end, end)
        if blank and _LATER_HEADER.search(data, headers_end, blank.start()):
            headers_end, body_start = blank.span()
    headers: dict[str, list[str]] = {}
    for name, value in _FIELD.findall(data[start:headers_end].decode("latin-1")):
        headers.setdefault(name.lower(), []).append(value.strip(" \t\r\n"))
    return Entity(data, headers, body_start, end)
