"""Watermarks that a Word file states to be such. One that only looks so is not found."""

import re
import struct
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from connectors.formats.documents import markup

WATERMARK = "Watermark"
PICTURE = "A picture"
# The names that Word and LibreOffice give to the shapes of watermarks.
_OF_TEXT, _OF_A_PICTURE = "PowerPlusWaterMarkObject", "WordPictureWatermark"
_SHAPE_PROPERTIES, _SHAPE_TEXT, _HAS_DATA = b"\x0b\xf0", 0xC0, 0x8000
_MOST = 10


def stated(marks: Iterable[str]) -> dict[str, str]:
    """As a property. Each page or section usually repeats the same one."""
    distinct = dict.fromkeys(filter(None, (" ".join(each.split()) for each in marks)))
    return {WATERMARK: "; ".join(list(distinct)[:_MOST])} if distinct else {}


class InHeader(markup.Listener):
    """Of a header in a .docx file."""

    def __init__(self) -> None:
        self.marks: list[str] = []
        self._is_inside = False

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        if name in ("shape", "docPr"):
            called = attributes.get("id" if name == "shape" else "name", "")
            self._is_inside = called.startswith(_OF_TEXT)
            if called.startswith(_OF_A_PICTURE):
                self.marks.append(PICTURE)
        elif name == "textpath" and self._is_inside:
            self.marks.append(attributes.get("string", ""))


def in_table(table: bytes) -> Iterator[str]:
    """Of a .doc file, whose table stream has a list of properties for each shape (MS-ODRAW)."""
    if _OF_A_PICTURE.encode("utf-16-le") in table:
        yield PICTURE
    for name in islice(re.finditer(_OF_TEXT.encode("utf-16-le"), table), _MOST):
        start = table.rfind(_SHAPE_PROPERTIES, max(2, name.start() - 8192), name.start()) - 2
        count = int.from_bytes(table[start : start + 2], "little") >> 4
        at = start + 8 + 6 * count
        if start < 0 or at > name.start():
            continue
        for key, size in struct.iter_unpack("<HL", table[start + 8 : at]):
            if key & _HAS_DATA:
                if key & 0x3FFF == _SHAPE_TEXT:
                    yield table[at : at + size].decode("utf-16-le", "replace").rstrip("\0")
                at += size
