"""The gateway's icon as a PNG, since Office takes no SVG."""

import math
import struct
import zlib
from functools import cache

SIZES = (16, 32, 64, 80, 128)

_BLUE = (0x1D, 0x5C, 0x96)
# An arrow into a tray, as lines on a square of 32.
_STROKES = (
    (16 + 7j, 16 + 18j),
    (11.5 + 13.5j, 16 + 18j),
    (20.5 + 13.5j, 16 + 18j),
    (7.5 + 18j, 7.5 + 25j),
    (7.5 + 25j, 24.5 + 25j),
    (24.5 + 25j, 24.5 + 18j),
)


def _distance(point: complex, start: complex, end: complex) -> float:
    along = min(max(((point - start) / (end - start)).real, 0), 1)
    return abs(point - start - along * (end - start))


def _pixel(point: complex, scale: float) -> bytes:
    def cover(inside: float) -> float:
        return min(max(inside * scale + 0.5, 0), 1)

    white = cover(1.2 - min(_distance(point, *stroke) for stroke in _STROKES))
    corner = math.hypot(*(max(abs(each - 16) - 9, 0) for each in (point.real, point.imag)))
    colour = (round(each + (255 - each) * white) for each in _BLUE)
    return bytes([*colour, round(255 * cover(7 - corner))])


def _chunk(body: bytes) -> bytes:
    return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))


@cache
def icon(size: int) -> bytes:
    scale = size / 32
    rows = b"".join(
        b"\0" + b"".join(_pixel(complex(x + 0.5, y + 0.5) / scale, scale) for x in range(size))
        for y in range(size)
    )
    header = b"IHDR" + struct.pack(">IIBBBBB", size, size, 8, 6, 0, 0, 0)
    chunks = (header, b"IDAT" + zlib.compress(rows), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(_chunk, chunks))
