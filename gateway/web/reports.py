"""The pages of reports: choosing, running, printing and saving."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.charts import Chart, chart_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.reports import catalogue, saved
from repository.reports.asking import BadParameter, choices_for
from repository.reports.periods import MOST_STEPS
from repository.reports.running import Page, run_report
from repository.reports.shape import Report
from repository.search.saved import SHARING
from repository.work import Permission

router = page_router()

_ABOUT = "Figures and lists on holdings, activity and disposal, to print or export."
MANAGE = [MenuEntry(Area.OVERSIGHT, "Reports", "/reports", _ABOUT, Permission.RUN_REPORTS)]

#: A report with a chart fits on one page.
_SHOWN = MOST_STEPS
_MOST_PRINTED = 10_000


@router.get("/reports")
def reports_page(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        standard, kept = catalogue.list_reports(work), saved.list_saved(work)
    return render(request, "reports.html", standard=standard, kept=kept, sharing=SHARING.name)


def _chart(report: Report, page: Page) -> Chart | None:
    charted = {at: column.title for at, column in enumerate(report.columns) if column.charted}
    steps = [
        (str(line.cells[0]), [n for at in charted if isinstance(n := line.cells[at], int)])
        for line in page.lines
    ]
    return chart_of(list(charted.values()), steps)


def _report(
    request: Request,
    caller: Caller,
    report: str,
    given: Mapping[str, str],
    *,
    after: int = 0,
    printing: bool = False,
    status: int = 200,
    **more: Any,
) -> Response:
    with caller.read() as work:
        chosen = saved.choose(work, report)
        values: dict[str, Any] = {
            "chosen": chosen,
            "choices": {each: choices_for(work, each) for each in chosen.report.parameters},
            "address": f"/reports/{quote(report, safe='')}",
            "given": given,
            "now": work.now,
            "after": after,
            "sharing": SHARING.name,
        }
        try:
            run = run_report(work, report, given)
            page = run.page(_MOST_PRINTED if printing else _SHOWN, after)
            values |= {"asked": run.asked, "page": page, "chart": _chart(run.report, page)}
            values |= {"values": run.asked.typed, "fault": None}
        except BadParameter as fault:
            values |= {"values": chosen.typed(given), "fault": fault}
            status = failure_of(fault).status
    template = "print_report.html" if printing and status == 200 else "report.html"
    return render(request, template, status, **values, **more)


def _given(request: Request) -> dict[str, str]:
    return {name: value for name, value in request.query_params.items() if name != "after"}


@router.get("/reports/{report}")
def report_page(request: Request, caller: Calling, report: str, after: After = None) -> Response:
    return _report(request, caller, report, _given(request), after=after or 0)


@router.get("/reports/{report}/print")
def print_page(request: Request, caller: Calling, report: str, after: After = None) -> Response:
    return _report(request, caller, report, _given(request), after=after or 0, printing=True)


@router.post("/reports/{report}/save")
def save(
    request: Request, caller: Calling, report: str, name: Field = "", shared: Field = ""
) -> Response:
    given = _given(request)
    try:
        with caller.write() as work:
            kept = saved.save_report(work, name, report, given, shared=bool(shared))
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"name": name, "shared": shared}
        return _report(request, caller, report, given, status=status, error=error, typed=typed)
    return redirect(request, f"/reports/{kept.stamp.id}", "The report has been saved.")


@router.post("/reports/{report}/delete")
def delete(request: Request, caller: Calling, report: str) -> Response:
    with caller.write() as work:
        gone = saved.delete_saved(work, report)
    return redirect(request, "/reports", f"“{gone.name}” has been deleted.")
