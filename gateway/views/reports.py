"""Reports, as JSON."""

from collections.abc import Sequence
from typing import Self

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.reports.saved import SavedReport
from repository.reports.shape import Form, Line, Report, Value


class ColumnView(View):
    key: str
    title: str
    form: Form


class ReportView(View):
    key: str
    title: str
    about: str
    parameters: Sequence[str]
    defaults: dict[str, str]
    columns: Sequence[ColumnView]


class SavedReportView(StampedView):
    name: str
    report: str = Field(description="The key of the standard report.")
    parameters: dict[str, str] = Field(description="A section is given by its id.")
    shared: bool

    @classmethod
    def of_saved(cls, saved: SavedReport) -> Self:
        return cls.of(saved, report=saved.report.key)


def row_of(report: Report, line: Line) -> dict[str, Value]:
    """By the columns' keys, with the `id` of what the line tells of if it has one."""
    row = {column.key: cell for column, cell in zip(report.columns, line.cells, strict=True)}
    return row | {"id": line.link.id} if line.link else row
