"""What every report is: named columns, the parameters that it takes, and a source of lines."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from repository.reports.asking import Asked, Parameter
from repository.work import Permission, Work

Value = str | int | date | None
TOTAL = "Total"
#: The headings that reports are listed under.
HOLDINGS, PEOPLE_AT_WORK, RETENTION = "Holdings", "People and activity", "Retention and disposal"


class Form(StrEnum):
    """What a column's values are, so that each way out can spell them for its readers."""

    TEXT = "text"
    #: A name in lower case with hyphens, such as a marking's.
    KEYWORD = "keyword"
    MEDIA_TYPE = "media-type"
    DAY = "day"
    COUNT = "count"
    BYTES = "bytes"


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    form: Form = Form.TEXT
    #: False for what a page shows by indenting or linking, and a spreadsheet needs spelt out.
    on_page: bool = True
    charted: bool = False

    @property
    def key(self) -> str:
        """What the API calls it, so a column is never retitled."""
        return self.title.lower().replace(" ", "_")

    @property
    def is_number(self) -> bool:
        return self.form in (Form.COUNT, Form.BYTES)


class Link(NamedTuple):
    kind: str
    id: str


class Line(NamedTuple):
    cells: Sequence[Value]
    #: What the first cell names.
    link: Link | None = None
    depth: int = 0
    #: Only a report's last line can be one.
    is_total: bool = False


@dataclass(frozen=True, slots=True)
class Report:
    key: str
    group: str
    title: str
    about: str
    columns: Sequence[Column]
    #: Gives them one at a time, in the same order on any database, under the access rule.
    lines: Callable[[Work, Asked], Iterator[Line]]
    parameters: Sequence[Parameter] = ()
    defaults: Mapping[Parameter, str] = field(default_factory=dict)
    #: Needed as well as the right to run reports.
    permission: Permission = Permission.RUN_REPORTS


def total_line(*cells: Value) -> Line:
    return Line((TOTAL, *cells), is_total=True)


#: For the lines of folders and parts. Both are empty for an electronic one.
PAPER = (Column("Medium", Form.KEYWORD), Column("Kept at"))
NO_PAPER = (None, None)


def with_total(lines: Iterable[Line]) -> Iterator[Line]:
    """The lines and then, if there were any, the sum of each column of numbers."""
    sums: list[int | None] = []
    for line in lines:
        sums = [
            (so_far or 0) + cell if isinstance(cell, int) else so_far
            for so_far, cell in zip(sums or [None] * len(line.cells), line.cells, strict=True)
        ]
        yield line
    if sums:
        yield total_line(*sums[1:])
