"""Writes a table so that every spreadsheet shows its text as text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date
from itertools import chain
from typing import Any

from connectors.sheets.guarding import guarded
from connectors.sheets.model import Format, Value
from repository.errors import TooLarge

_LONGEST_CELL, _MOST_ROWS = 32_767, 1 << 20
_FIRST_EXCEL_DAY = date(1900, 3, 1)
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")

Rows = Iterable[Sequence[Value]]


def write_table(form: Format, title: str, header: Sequence[str], rows: Rows) -> bytes:
    """`title` names a workbook's sheet."""
    return _csv(header, rows) if form is Format.CSV else _workbook(title, header, rows)


def _csv(header: Sequence[str], rows: Rows) -> bytes:
    text = io.StringIO()
    # Text is always quoted, or a spreadsheet that divides at semicolons could start a cell in it.
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    for row in chain([header], rows):
        writer.writerow([guarded(each) if isinstance(each, str) else each for each in row])
    # Excel reads UTF-8 only after a byte-order mark.
    return text.getvalue().encode("utf-8-sig")


def _workbook(title: str, header: Sequence[str], rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    body = [[_stored(value) for value in row] for row in chain([header], rows)]
    if len(body) > _MOST_ROWS:
        raise TooLarge(f"A workbook can have {_MOST_ROWS:,} rows at most. Choose CSV.")
    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)
    sheet.freeze_panes = "A2"
    for at, values in enumerate(zip(*body[:200], strict=True), 1):
        widest = max(len(str(value or "")) for value in values)
        sheet.column_dimensions[get_column_letter(at)].width = min(widest + 3, 70)

    def cell(value: Value, is_bold: bool) -> Any:
        if not isinstance(value, str):
            return value
        made = WriteOnlyCell(sheet, value)
        # The type keeps it from being a formula now, and the format when somebody edits it.
        made.data_type, made.number_format = "s", "@"
        if is_bold:
            made.font = Font(bold=True)
        return made

    for number, row in enumerate(body):
        sheet.append([cell(value, number == 0) for value in row])
    book.save(file := io.BytesIO())
    return file.getvalue()


def _stored(value: Value) -> Value:
    if isinstance(value, date) and value < _FIRST_EXCEL_DAY:
        return value.isoformat()
    if not isinstance(value, str):
        return value
    text = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
    if len(text) > _LONGEST_CELL:
        raise TooLarge(f"A workbook's cell can have {_LONGEST_CELL:,} characters. Choose CSV.")
    return text or None
