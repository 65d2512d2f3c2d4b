"""Finds the table in a file: under any title, and among any empty rows."""

from collections.abc import Iterable

from connectors.sheets import delimited, workbook
from connectors.sheets.model import EMPTY, IsHeader, Row, Table
from repository.errors import Invalid, TooLarge

LARGEST_FILE = 50 << 20
_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"


class NoHeader(Invalid):
    """No row is the one that was looked for."""


def read_table(
    data: bytes, is_header: IsHeader, needs: str, *, encoding: str | None = None
) -> Table:
    """The kind of file is told from its bytes. `needs` says, to a person, what a header has.

    Raises `Invalid`, naming the row where there is one, rather than guess what a file means.
    """
    if len(data) > LARGEST_FILE:
        raise TooLarge(f"A sheet can have {LARGEST_FILE >> 20} MB at most.")
    if data.startswith(_OLD_OR_ENCRYPTED):
        raise Invalid(
            "The workbook is in an old format or has a password. Save it as .xlsx or CSV."
        )
    notes: list[str] = []
    sheets: dict[str, Iterable[Row]] = {}
    if data.startswith(b"PK\x03\x04"):
        sheets |= workbook.sheets_of(data)
    else:
        sheets[""] = delimited.rows_of(delimited.text_of(data, encoding, notes), is_header)
    tables = {name: table for name in sheets if (table := _table(sheets[name], is_header, notes))}
    if not tables:
        raise NoHeader(f"No row of the file names the columns. One must have {needs}.")
    if len(tables) > 1:
        raise Invalid(f"The sheets {' and '.join(tables)} each hold a table. Keep only one.")
    return next(iter(tables.values()))


def _table(rows: Iterable[Row], is_header: IsHeader, notes: list[str]) -> Table | None:
    filled = (row for row in rows if any(row.texts))
    header = next((row for row in filled if is_header(row.texts)), None)
    if header is None:
        return None
    named = [at for at, name in enumerate(header.texts) if name]
    table = Table(Row(header.number, [header.cells[at] for at in named]), [], notes)
    for number, cells in filled:
        kept = Row(number, [cells[at] if at < len(cells) else EMPTY for at in named])
        if sum(map(bool, kept.texts)) < sum(bool(cell.text) for cell in cells):
            stray = next(c.text for at, c in enumerate(cells) if c.text and at not in named)
            raise Invalid(f"Row {number} has '{stray[:40]}' in a column that has no name.")
        # Printed tables repeat their header on each page.
        if kept.texts != table.header.texts:
            table.rows.append(kept)
    return table
