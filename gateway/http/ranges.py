"""Sends the stretch of a stream that a player asks for, so that a person can skip about in it."""

import re
from collections.abc import Iterable, Iterator

from fastapi import Response
from fastapi.responses import StreamingResponse

_FROM_TO = re.compile(r"bytes=([0-9]{1,18})-([0-9]{0,18})")


def ranged_response(
    chunks: Iterable[bytes], size: int, asked: str, headers: dict[str, str]
) -> Response:
    """Any other kind of `Range`, and one outside the content, gets the whole."""
    wanted, headers = range(size), headers | {"Accept-Ranges": "bytes"}
    match = _FROM_TO.fullmatch(asked)
    if part := match and wanted[int(match[1]) : int(match[2] or size) + 1]:
        wanted = part
        headers["Content-Range"] = f"bytes {part.start}-{part.stop - 1}/{size}"
    headers["Content-Length"] = str(len(wanted))
    return StreamingResponse(within(chunks, wanted), 206 if part else 200, headers)


def within(chunks: Iterable[bytes], wanted: range) -> Iterator[bytes]:
    position = 0
    for chunk in chunks:
        if position >= wanted.stop:
            return
        if piece := chunk[max(wanted.start - position, 0) : wanted.stop - position]:
            yield piece
        position += len(chunk)
