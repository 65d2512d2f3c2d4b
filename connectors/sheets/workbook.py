"""The sheets of an Excel workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from typing import Any

from connectors.sheets.model import EMPTY, Cell, Row
from repository.errors import GatewayError, Invalid, TooLarge, cause_of

_MOST_UNPACKED = 300 << 20
_MOST_COLUMNS, _MOST_ROWS, _MOST_CELLS = 1000, 1 << 20, 20_000_000
_ZERO_PADDED = re.compile(r"(0+)(?:\\?\.(0+))?")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_MERGED_DOWN = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3})(\d+):[A-Z]+(\d+)"')
_NOT_CALCULATED = re.compile(rb'<c r="([A-Z]+\d+)"[^<>]*><f[^<>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')


def sheets_of(data: bytes) -> dict[str, list[Row]]:
    """The rows that hold something, in each sheet that is not hidden."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            if sum(each.file_size for each in package.infolist()) > _MOST_UNPACKED:
                raise TooLarge("The workbook is too large. Save it as CSV, or divide it.")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            shown = [each for each in book.worksheets if each.sheet_state == "visible"]
            return {sheet.title: list(_rows(sheet)) for sheet in shown}
    except GatewayError:
        raise
    except Exception as error:  # The library has no error of its own for a damaged file.
        raise Invalid(
            f"The file cannot be read as an Excel workbook: {cause_of(error)}. "
            "Save it as .xlsx or CSV."
        ) from error


def _rows(sheet: Any) -> Iterator[Row]:
    merged, first_cells, cells_read = _merged_rows(sheet), {}, 0
    # Many programs state a wrong size for the sheet, and rows past it would be lost.
    sheet.reset_dimensions()
    for number, stored in enumerate(sheet.iter_rows(), 1):
        cells_read += len(stored)
        if number > _MOST_ROWS or cells_read > _MOST_CELLS:
            raise TooLarge(f"The sheet {sheet.title} is too large. Save it as CSV, or divide it.")
        cells = [EMPTY if each.value is None else _cell(each) for each in stored[:_MOST_COLUMNS]]
        for column, last in merged.get(number, ()):
            first_cells[column] = (last, cells[column] if column < len(cells) else EMPTY)
        if any(cell.text for cell in cells):
            for column, (last, cell) in first_cells.items():
                if number <= last and cell.text:
                    cells += [EMPTY] * (column + 1 - len(cells))
                    cells[column] = cell
            yield Row(number, cells)


def _merged_rows(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """A cell that is merged with those below it holds for each of their rows."""
    from openpyxl.utils import column_index_from_string

    with sheet._get_source() as part:
        markup = part.read()
    for found in _NOT_CALCULATED.finditer(markup):
        if b't="str"' not in found[0]:
            raise Invalid(
                f"Cell {found[1].decode()} has a formula but no result. "
                "Open the workbook in a spreadsheet program, and save it again."
            )
    merged: dict[int, list[tuple[int, int]]] = {}
    for letters, first, last in _MERGED_DOWN.findall(markup):
        column = column_index_from_string(letters.decode()) - 1
        merged.setdefault(int(first), []).append((column, int(last)))
    return merged


def _cell(stored: Any) -> Cell:
    value = stored.value
    if stored.data_type == "e":
        raise Invalid(f"Row {stored.row} has the error {value} in cell {stored.coordinate}.")
    if isinstance(value, str):
        text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
        return Cell(text.replace("\r\n", "\n").strip(), True)
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, datetime) and value.time() == time.min:
        value = value.date()
    if isinstance(value, date | time):
        return Cell(value.isoformat())
    padded = _ZERO_PADDED.fullmatch(stored.number_format)
    if padded and len(padded[1]) > 1 and round(value, places := len(padded[2] or "")) == value:
        return Cell(f"{value:0{len(padded[1]) + places + bool(places)}.{places}f}", True)
    # Excel shows no more digits than this, and what follows them is an error of rounding.
    return Cell(f"{value:.15g}" if isinstance(value, float) else str(value))
