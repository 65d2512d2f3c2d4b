"""A table, whichever kind of file holds it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

#: What can be written to a cell. A time is written in UTC, and a truth as "yes" or "no".
Value = str | int | float | Decimal | date | None
#: Says whether these cells are the names of the columns.
IsHeader = Callable[[Sequence[str]], bool]


class Format(StrEnum):
    CSV = "csv"
    XLSX = "xlsx"

    @property
    def media_type(self) -> str:
        if self is Format.CSV:
            return "text/csv; charset=utf-8"
        return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Cell(NamedTuple):
    #: Trimmed. A workbook's dates are in ISO form.
    text: str
    #: The file shows that this is as it was typed: no spreadsheet made a number or date of it.
    is_as_typed: bool = False


EMPTY = Cell("")


class Row(NamedTuple):
    #: As a spreadsheet would show it.
    number: int
    cells: list[Cell]

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


@dataclass(frozen=True, slots=True)
class Table:
    """Every row has as many cells as the header, and something in at least one of them."""

    header: Row
    rows: list[Row]
    #: What was assumed in reading it.
    notes: list[str] = field(default_factory=list)
