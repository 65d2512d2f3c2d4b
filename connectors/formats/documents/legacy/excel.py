"""Excel workbooks (.xls), from Excel 2 to Excel 2003."""

import io
import struct
from collections.abc import Iterator
from itertools import groupby, islice

from connectors.formats.charsets import decode
from connectors.formats.documents.cells import line_of, lines_by_calamine
from connectors.formats.documents.code_pages import codec_of_page
from connectors.formats.documents.gathering import Members, first_text, joined, protected
from connectors.formats.documents.legacy import compound
from connectors.formats.documents.legacy.embedded import add_stored_objects
from connectors.formats.encryption import office
from connectors.formats.reading import FORMAT_VERSION, Material, Reading

_VERSIONS = {b"\x09\x00": "2", b"\x09\x02": "3", b"\x09\x04": "4", b"\x09\x08": "5/95"}
_NEWEST = "97-2003"
_PASSWORD, _CODE_PAGE, _SHEET = 0x2F, 0x42, 0x85
# For each kind of record that holds text: where its length is, and how many bytes that takes.
_LABELS = {0x0004: (7, 1), 0x0204: (6, 2), 0x00D6: (6, 2), 0x0007: (0, 1), 0x0207: (0, 2)}
_NUMBERS = {0x0002: "<7xH", 0x0003: "<7xd", 0x0203: "<6xd"}
_LONGEST_SCRAMBLING = 6
_PACKED_NUMBER = 0x027E


def read(material: Material) -> Reading:
    with compound.opened(material) as storage:
        if storage:
            data = compound.stream(storage, "Workbook") or compound.stream(storage, "Book")
        else:
            data = compound.whole(material)
        if data[:2] not in _VERSIONS:
            raise ValueError("its header is damaged")
        for kind, body in islice(_records(data), 20):
            if kind == _PASSWORD:
                is_scrambled = len(body) <= _LONGEST_SCRAMBLING
                return protected(office.OBFUSCATED if is_scrambled else office.cipher_of(body[2:]))
        reading, _ = compound.described(storage)
        limits, properties = material.limits, reading.properties
        version = _NEWEST if data[1] == 8 and data[4:6] == b"\x00\x06" else _VERSIONS[data[:2]]
        sheets = sum(kind == _SHEET for kind, _ in islice(_records(data), 100_000))
        properties |= {FORMAT_VERSION: version, "Sheets": str(sheets or 1), "Pages": ""}

        def by_calamine() -> str:
            file = io.BytesIO(compound.whole(material))
            return joined(lines_by_calamine(file, properties), limits)

        if version == _NEWEST:
            reading.text = first_text(lambda: compound.text_by_oxide(material, "xls"), by_calamine)
        else:
            reading.text = first_text(by_calamine, lambda: joined(_older_lines(data), limits))
        if storage:
            add_stored_objects(storage, Members(reading, material))
    return reading


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    position = 0
    while position + 4 <= len(data):
        kind, length = struct.unpack_from("<HH", data, position)
        position += 4 + length
        yield kind, data[position - length : position]


def _older_lines(data: bytes) -> Iterator[str]:
    """No library reads the formats before Excel 5. Dates show as the numbers that they are."""
    for _, row in groupby(_older_cells(data), key=lambda cell: cell[0]):
        yield line_of(value for _, value in row)


def _older_cells(data: bytes) -> Iterator[tuple[bytes, object]]:
    codec, row = None, b""
    for kind, body in _records(data):
        if kind == _CODE_PAGE:
            codec = codec_of_page(int.from_bytes(body[:2], "little"))
        elif kind in _LABELS:
            start, width = _LABELS[kind]
            length = int.from_bytes(body[start : start + width], "little")
            row = body[:2] if start else row  # A formula's result does not say where it is.
            yield row, decode(body[start + width :][:length], codec).text
        elif kind in _NUMBERS and len(body) >= struct.calcsize(_NUMBERS[kind]):
            yield (row := body[:2]), struct.unpack_from(_NUMBERS[kind], body)[0]
        elif kind == _PACKED_NUMBER and len(body) >= 10:
            yield (row := body[:2]), _unpacked(struct.unpack_from("<6xl", body)[0])


def _unpacked(packed: int) -> float:
    """Its lowest bits say whether the rest is an integer or half a double, and if in hundredths."""
    number = packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<4xl", packed & ~3))[0]
    return float(number / 100 if packed & 1 else number)
