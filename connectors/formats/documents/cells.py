"""A workbook's cells as lines of text."""

from collections.abc import Iterable, Iterator
from datetime import datetime, time
from typing import BinaryIO


def line_of(row: Iterable[object]) -> str:
    return "\t".join(_shown(value) for value in row if value is not None and value != "")


def _shown(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time.min:
        return value.date().isoformat()
    if isinstance(value, bool):
        return str(value).upper()
    # Excel shows no more digits than this, and what follows them is an error of rounding.
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def lines_by_calamine(file: BinaryIO, properties: dict[str, str]) -> Iterator[str]:
    """Any Excel format since 1993. It sets the number of sheets in `properties`."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    file.seek(0)
    with CalamineWorkbook.from_filelike(file) as workbook:
        properties["Sheets"] = str(len(workbook.sheet_names))
        for index, about in enumerate(workbook.sheets_metadata):
            yield about.name
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = workbook.get_sheet_by_index(index)
                if sheet.start is not None:
                    yield from map(line_of, sheet.iter_rows())
