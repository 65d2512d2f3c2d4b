"""Just enough of S/MIME's container (CMS, in BER or DER) to take out what was signed.

`cryptography` gives only the certificates of a signed file, and not its content.
"""

import re
from typing import NamedTuple

from connectors.formats.mime.encodings import from_base64

_ARMOUR = re.compile(rb"-----(?:BEGIN|END) [A-Z0-9 ]{1,40}-----")
_SIGNED = bytes.fromhex("2a864886f70d010702")
_ENCRYPTED = tuple(
    map(bytes.fromhex, ("2a864886f70d010703", "2a864886f70d010706", "2a864886f70d0109100117"))
)
_SEQUENCE, _IDENTIFIER, _OCTETS, _CONTENT, _CONSTRUCTED = 0x30, 0x06, 0x04, 0xA0, 0x20
_END_OF_CONTENTS = b"\x00\x00"


class Opened(NamedTuple):
    encrypted: bool = False
    #: What was signed. None for a detached signature, certificates or anything else.
    content: bytes | None = None
    whole: bool = True


class _Element(NamedTuple):
    tag: int
    start: int
    #: None when its length is not given, and an end marker closes it.
    end: int | None


def as_der(data: bytes) -> bytes:
    """A file may hold the container as it is, in base64, or in PEM."""
    return data if data.startswith(b"0") else from_base64(_ARMOUR.sub(b"", data))[0]


def open_cms(data: bytes) -> Opened:
    """What `data` holds. The signature is not checked. Other bytes give an empty `Opened`."""
    try:
        kind = _element(data, _element(data, 0, _SEQUENCE).start, _IDENTIFIER)
        identifier = data[kind.start : kind.end]
        if identifier != _SIGNED:
            return Opened(encrypted=identifier in _ENCRYPTED)
        signed = _element(data, _element(data, _after(data, kind), _CONTENT).start, _SEQUENCE)
        version = _element(data, signed.start)
        algorithms = _element(data, _after(data, version))
        holder = _element(data, _after(data, algorithms), _SEQUENCE)
        position = _after(data, _element(data, holder.start, _IDENTIFIER))
        if position == holder.end or data.startswith(_END_OF_CONTENTS, position):
            return Opened()
        content = _element(data, position, _CONTENT)
    except (IndexError, ValueError):
        return Opened(whole=False)
    return _octets(data, content)


def _element(data: bytes, position: int, expected: int | None = None) -> _Element:
    tag, length, start = data[position], data[position + 1], position + 2
    if expected is not None and tag != expected:
        raise ValueError("not CMS")
    if length == 0x80:
        return _Element(tag, start, None)
    if length > 0x80:
        digits = length - 0x80
        length, start = int.from_bytes(data[start : start + digits]), start + digits
    return _Element(tag, start, start + length)


def _after(data: bytes, element: _Element) -> int:
    if element.end is not None:
        return element.end
    position, depth = element.start, 1
    while depth:
        inner = _element(data, position)
        depth += (inner.end is None) - (inner.tag == 0)
        position = inner.start if inner.end is None else inner.end
    return position


def _octets(data: bytes, holder: _Element) -> Opened:
    """BER lets a writer send the content in pieces, and pieces of pieces."""
    content, position, depth = bytearray(), holder.start, 0
    try:
        while (holder.end is None or position < holder.end) and depth >= 0:
            piece = _element(data, position)
            if piece.tag & _CONSTRUCTED or piece.end is None:
                position, depth = piece.start, depth + (piece.end is None)
                continue
            if piece.tag == _OCTETS:
                content += data[piece.start : piece.end]
            position, depth = piece.end, depth - (piece.tag == 0)
    except IndexError:
        return Opened(content=bytes(content), whole=False)
    return Opened(content=bytes(content), whole=position <= len(data))
