"""Writes a table so that every spreadsheet shows its text as text."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, date, datetime
from itertools import chain, islice
from typing import IO, Any

from connectors.sheets.guarding import guarded
from connectors.sheets.model import Format, Value
from repository.errors import TooLarge

_LONGEST_CELL, _MOST_ROWS = 32_767, 1 << 20
_ROWS_MEASURED = 200
_FIRST_EXCEL_DAY = date(1900, 3, 1)
_NEEDS_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_NOT_IN_A_TITLE = re.compile(r"[\x00-\x1f\\*?:/\[\]']")

Rows = Iterable[Sequence[Value]]


def write_table(form: Format, title: str, header: Sequence[str], rows: Rows) -> bytes:
    """`title` names a workbook's sheet."""
    write_table_to(file := io.BytesIO(), form, title, header, rows)
    return file.getvalue()


def write_table_to(
    file: IO[bytes], form: Format, title: str, header: Sequence[str], rows: Rows
) -> int:
    """Takes the rows one at a time, however many there are, and returns their number."""
    plain = ([_plain(value) for value in row] for row in chain([header], rows))
    return _csv(file, plain) if form is Format.CSV else _workbook(file, title, plain)


def _plain(value: Value) -> Value:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime):
        moment = value.astimezone(UTC) if value.tzinfo else value
        return moment.replace(tzinfo=None, microsecond=0)
    return value


def _csv(file: IO[bytes], rows: Iterator[list[Value]]) -> int:
    # Excel reads UTF-8 only after a byte-order mark.
    text = codecs.getwriter("utf-8-sig")(file, "replace")
    # Text is always quoted, or a spreadsheet that divides at semicolons could start a cell in it.
    writer, written = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC), 0
    for row in rows:
        writer.writerow([guarded(each) if isinstance(each, str) else each for each in row])
        written += 1
    return written - 1


def _workbook(file: IO[bytes], title: str, rows: Iterator[list[Value]]) -> int:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    body = ([_stored(value) for value in row] for row in rows)
    first = list(islice(body, _ROWS_MEASURED))
    book = Workbook(write_only=True)
    sheet = book.create_sheet(_NOT_IN_A_TITLE.sub(" ", title)[:31].strip() or "List")
    sheet.freeze_panes = "A2"
    for at, values in enumerate(zip(*first, strict=True), 1):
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

    number = 0
    try:
        for number, row in enumerate(chain(first, body)):
            if number == _MOST_ROWS:
                raise TooLarge(f"A workbook can have {_MOST_ROWS:,} rows at most. Choose CSV.")
            sheet.append([cell(value, number == 0) for value in row])
    finally:
        book.save(file)  # Only this removes the temporary file in which the library keeps rows.
    return number


def _stored(value: Value) -> Value:
    if isinstance(value, date) and value.toordinal() < _FIRST_EXCEL_DAY.toordinal():
        return str(value)
    if not isinstance(value, str):
        return value
    text = _NEEDS_ESCAPE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
    if len(text) > _LONGEST_CELL:
        raise TooLarge(f"A workbook's cell can have {_LONGEST_CELL:,} characters. Choose CSV.")
    return text or None
