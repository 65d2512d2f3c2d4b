"""Files written into plain text, as they were before MIME: uuencode, yEnc and BinHex."""

import binascii
import io
import re
from collections.abc import Callable
from typing import NamedTuple

from connectors.formats.mime.binhex import from_binhex

_UU_BEGIN = rb"begin(?:-base64)? [0-7]{3,6} ++([^\r\n]{1,255}+)\r?\n"
_UU_HEADER = re.compile(rb"^" + _UU_BEGIN, re.M)
_UU_LINES = re.compile(rb"(?:(?:[ -M`][ -`]{0,88}+[a-z]?+)?\r?(?:\n|\Z))*+")
_UU_END = re.compile(rb"end[ \t]*+\r?(?:\n|\Z)")
_UU_FULL_LINE = re.compile(rb"M[ -`]{60}")
_UU_BASE64 = re.compile(rb"((?:(?!====)[A-Za-z0-9+/=]++\r?\n)*+)====\r?(?:\n|\Z)")
_YENC = re.compile(rb"(?:=ypart [^\n]*+\n)?((?:(?!=y)[^\n]*+\n)*+)=yend ([^\n]*+)\n?")
_YENC_ESCAPE = re.compile(rb"=(.)", re.S)
_YENC_SHIFT = bytes((byte - 42) % 256 for byte in range(256))
_BINHEX = re.compile(rb"\s*+:([!-9@-r\s]*+):")
_START = re.compile(
    rb"^(?:" + _UU_BEGIN + rb"|=ybegin [^\n]{0,200}?name=([^\r\n]{1,255}+)\r?\n"
    rb"|\(This file must be converted with BinHex[^\n]{0,20}+\n)",
    re.M,
)


class Embedded(NamedTuple):
    #: Where it stands in the text.
    start: int
    end: int
    name: bytes
    content: bytes
    whole: bool


def embedded_files(text: bytes, most: int) -> list[Embedded]:
    """The first `most` files in some text. Prose that only starts like a file is not one."""
    if not _has_a_start(text):
        return []
    files: list[Embedded] = []
    position = 0
    while len(files) < most and (header := _START.search(text, position)):
        file = _READERS[header[0][:6]](text, header)
        position = file.end if file else header.end()
        if file:
            files.append(file)
    return files


def from_uuencode(body: bytes) -> tuple[bytes, bool]:
    """The content of a uuencoded body, and whether it was whole. Other text is left as it is."""
    header = _UU_HEADER.search(body)
    if file := header and _READERS[header[0][:6]](body, header):
        return file.content, file.whole
    if _UU_FULL_LINE.match(body := body.lstrip(b"\r\n")) and (lines := _UU_LINES.match(body)):
        return _uudecode(lines[0]), True
    return body, True


def _has_a_start(text: bytes) -> bool:
    """Far quicker than the full search, which ordinary mail is spared."""
    return (
        b"\nbegin" in text or text.startswith(b"begin") or b"=ybegin" in text or b"BinHex" in text
    )


def _uuencoded(text: bytes, header: re.Match[bytes]) -> Embedded | None:
    lines = _UU_LINES.match(text, header.end())
    if lines is None:
        return None
    end = _UU_END.match(text, lines.end())
    if end is None and not _UU_FULL_LINE.match(lines[0].lstrip(b"\r\n")):
        return None
    content = _uudecode(lines[0])
    return Embedded(header.start(), (end or lines).end(), header[1], content, end is not None)


def _uudecode(lines: bytes) -> bytes:
    content = io.BytesIO()
    for raw in io.BytesIO(lines):
        if line := raw.rstrip(b"\r\n"):
            # Some encoders add a check character, and transports trim the spaces that mean zero.
            length = 1 + (((line[0] - 32) & 63) * 4 + 2) // 3
            content.write(binascii.a2b_uu(line[:length].upper()))
    return content.getvalue()


def _uu_base64(text: bytes, header: re.Match[bytes]) -> Embedded | None:
    if (block := _UU_BASE64.match(text, header.end())) is None:
        return None
    try:
        content = binascii.a2b_base64(block[1])
    except binascii.Error:
        return None
    return Embedded(header.start(), block.end(), header[1], content, True)


def _yenc(text: bytes, header: re.Match[bytes]) -> Embedded | None:
    if (block := _YENC.match(text, header.end())) is None:
        return None
    escaped = block[1].translate(None, b"\r\n")
    shifted = _YENC_ESCAPE.sub(lambda match: bytes([(match[1][0] - 64) % 256]), escaped)
    whole = b"size=%d" % len(shifted) in header[0].split()
    return Embedded(header.start(), block.end(), header[2], shifted.translate(_YENC_SHIFT), whole)


def _binhex(text: bytes, header: re.Match[bytes]) -> Embedded | None:
    block = _BINHEX.match(text, header.end())
    if block is None or (file := from_binhex(block[1])) is None:
        return None
    return Embedded(header.start(), block.end(), *file)


_READERS: dict[bytes, Callable[[bytes, re.Match[bytes]], Embedded | None]] = {
    b"begin ": _uuencoded,
    b"begin-": _uu_base64,
    b"=ybegi": _yenc,
    b"(This ": _binhex,
}
