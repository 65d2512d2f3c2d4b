"""Cuts a multipart body into its parts, even when its boundary is wrong, missing or reused."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from connectors.formats.mime.entity import Entity

_LIKELY_DELIMITER = re.compile(
    rb"\n--([^\r\n]{1,200}+)\r?\n(?:[!-9;-~]{1,80}+:[^\n]{0,999}+\n){0,3}?content-[a-z-]{1,30}+:",
    re.I,
)
_DECLARATION = re.compile(rb'boundary\s{0,9}=\s{0,9}"?\Z', re.I)
_REST_OF_LINE = re.compile(rb"(--)?[ \t\r]*+(?:\n|\Z)")
_NEAR = 32 << 10

Span = tuple[int, int]


class _Delimiter(NamedTuple):
    #: The line end before it belongs to it, and so does its own.
    start: int
    end: int
    closes: bool


class Split(NamedTuple):
    preamble: Span
    parts: list[Span]
    epilogue: Span
    closed: bool
    #: Set when there are more parts than were asked for.
    overflows: bool


def split(entity: Entity, boundary: bytes, most: int) -> Split | None:
    """Up to `most` parts of the entity's body, or None if the boundary opens none."""
    looked_for = 2 * most + 2
    found = list(islice(_delimiters(entity, boundary), looked_for))
    overflows = len(found) == looked_for
    if sum(each.closes for each in found) > 1:
        found = list(_outermost(entity.data, boundary, found))
    if all(each.closes for each in found):
        return None
    parts, last = [], found[-1]
    ends = [each.start for each in found[1:]] + [entity.end]
    for delimiter, end in zip(found, ends, strict=True):
        if delimiter.end < end and not (delimiter is last and (last.closes or overflows)):
            parts.append((delimiter.end, end))
    overflows = overflows or len(parts) > most
    return Split(
        preamble=(entity.body_start, max(entity.body_start, found[0].start)),
        parts=parts[:most],
        epilogue=(last.end if last.closes and not overflows else entity.end, entity.end),
        closed=last.closes,
        overflows=overflows,
    )


def likely_boundary(entity: Entity) -> bytes | None:
    """The first line of the body that is shaped like a boundary, with a part's headers below."""
    match = _LIKELY_DELIMITER.search(entity.data, max(0, entity.body_start - 1), entity.end)
    return (match[1].rstrip() or None) if match else None


def _delimiters(entity: Entity, boundary: bytes) -> Iterator[_Delimiter]:
    data, marker, end = entity.data, b"\n--" + boundary, entity.end
    position = max(0, entity.body_start - 1)
    while (found := data.find(marker, position, end)) >= 0:
        position = found + len(marker)
        if rest := _REST_OF_LINE.match(data, position, end):
            start = found - 1 if data[found - 1 : found] == b"\r" else found
            yield _Delimiter(start, rest.end(), bool(rest[1]))


def _outermost(data: bytes, boundary: bytes, found: list[_Delimiter]) -> Iterator[_Delimiter]:
    """Leaves out the delimiters of a part that declares its parent's boundary as its own."""
    depth, closings_left, previous = 0, sum(each.closes for each in found), None
    for delimiter in found:
        is_paired = previous is not None and not previous.closes and closings_left > depth + 1
        if previous and is_paired and _declares(data, boundary, previous.end, delimiter.start):
            depth += 1
        if not depth:
            yield delimiter
        elif delimiter.closes:
            depth -= 1
        closings_left -= delimiter.closes
        previous = delimiter


def _declares(data: bytes, boundary: bytes, start: int, end: int) -> bool:
    at = data.rfind(boundary, start, min(end, start + _NEAR))
    return at >= 0 and bool(_DECLARATION.search(data, max(start, at - 30), at))
