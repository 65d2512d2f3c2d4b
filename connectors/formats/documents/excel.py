"""Excel workbooks (.xlsx)."""

from collections.abc import Iterator
from datetime import datetime, time

import openpyxl

from connectors.formats.documents.packages import check_unpacked_size
from connectors.formats.reading import Material, Reading


def read(material: Material) -> Reading:
    with material.blob.open() as file:
        check_unpacked_size(file, material.limits)
        workbook = openpyxl.load_workbook(file, read_only=True, data_only=True)
        lines, length = [], 0
        for line in _lines(workbook):
            lines.append(line)
            if (length := length + len(line) + 1) > material.limits.text_characters:
                break
        reading = Reading(text="\n".join(lines))
        # Asked for properties that a file lacks, the library makes some up.
        package = workbook._archive  # type: ignore[attr-defined]
        core = (
            package.read("docProps/core.xml") if "docProps/core.xml" in package.namelist() else b""
        )
    reading.title = workbook.properties.title
    reading.author = workbook.properties.creator if b"creator" in core else None
    reading.dated = workbook.properties.created if b"created" in core else None
    return reading


def _lines(workbook: openpyxl.Workbook) -> Iterator[str]:
    for sheet in workbook.worksheets:
        yield sheet.title
        # Many programs state a wrong size for the sheet, and rows past it would be lost.
        sheet.reset_dimensions()
        for row in sheet.iter_rows(values_only=True):
            if cells := [_shown(value) for value in row if value is not None]:
                yield "\t".join(cells)


def _shown(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time.min:
        return value.date().isoformat()
    return str(value)
