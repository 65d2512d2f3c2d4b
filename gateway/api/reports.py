"""Standard and saved reports."""

from datetime import date

from fastapi import Request
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.reports import ColumnView, ReportView, SavedReportView, row_of
from repository.reports import catalogue, running, saved
from repository.reports.shape import Value

router = api_router("Reports")


class Reports(View):
    standard: list[ReportView]
    saved: list[SavedReportView]


class ReportPage(View):
    report: str
    title: str
    parameters: dict[str, str] = Field(description="Those in force, with the defaults.")
    first_day: date | None
    last_day: date | None
    columns: list[ColumnView]
    rows: list[dict[str, Value]]
    total: dict[str, Value] | None = Field(description="On the last page, if the report has one.")
    next: str | None = Field(description="The address of the next page, if there is one.")


class NewReport(Body):
    name: str
    report: str = Field(description="The key of a standard report.")
    parameters: dict[str, str] = Field(default_factory=dict)
    shared: bool = False


@router.get("/reports")
def list_reports(caller: Calling) -> Reports:
    """Those that the caller may run."""
    with caller.read() as work:
        return Reports(
            standard=list(map(ReportView.of, catalogue.list_reports(work))),
            saved=list(map(SavedReportView.of_saved, saved.list_saved(work))),
        )


@router.get("/reports/{report}")
def run_report(
    request: Request, caller: Calling, report: str, limit: Limit = 500, after: After = None
) -> ReportPage:
    """By a standard one's key or a saved one's id. The other query parameters are the report's."""
    given = {k: v for k, v in request.query_params.items() if k not in ("limit", "after")}
    with caller.read() as work:
        run = running.run_report(work, report, given)
        page = run.page(limit, after or 0)
    return ReportPage(
        report=run.report.key,
        title=run.chosen.title,
        parameters={name.value: value for name, value in run.asked.typed.items()},
        first_day=run.asked.period.first,
        last_day=run.asked.period.last,
        columns=list(map(ColumnView.of, run.report.columns)),
        rows=[row_of(run.report, line) for line in page.lines],
        total=row_of(run.report, page.total) if page.total else None,
        next=next_page(request, page.next_after),
    )


@router.post("/reports", status_code=201)
def save_report(caller: Calling, body: NewReport) -> SavedReportView:
    with caller.write() as work:
        return SavedReportView.of_saved(saved.save_report(work, **body.model_dump()))


@router.delete("/reports/{report}", status_code=204)
def delete_saved_report(caller: Calling, report: str) -> None:
    with caller.write() as work:
        saved.delete_saved(work, report)
