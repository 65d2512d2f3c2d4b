"""The report of an import of files with a sheet."""

from dataclasses import asdict
from datetime import datetime
from typing import Any

from pydantic import Field

from connectors.bulk.outcomes import Outcome, Report
from gateway.views.base import View
from gateway.views.sources import CountsView


class ImportLineView(View):
    row: int | None = Field(description="Null for a file that no row names.")
    file: str
    outcome: Outcome
    remarks: list[str]
    item_id: str | None = Field(description="Null in a dry run.")
    title: str | None
    author: str | None
    dated: datetime | None
    marking: str | None
    folders: list[str]


class ImportQuestionView(View):
    text: str
    answers: dict[str, str] = Field(description="What the date would be, by each `date_order`.")


class SheetImportView(View):
    dry_run: bool
    counts: CountsView
    mapping: dict[str, Any] = Field(description="As it was used. It can be sent back as a file.")
    notes: list[str]
    question: ImportQuestionView | None
    new_folders: list[str]
    lines: list[ImportLineView]


def sheet_import_view(report: Report) -> SheetImportView:
    return SheetImportView.of(report, mapping=asdict(report.mapping))
