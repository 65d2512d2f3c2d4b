"""Any report, as a list."""

from connectors.sheets.listing import Listing
from repository.reports.running import run_report
from repository.reports.shape import Form
from repository.work import Work


def whole_report(work: Work, report: str = "file-plan", **parameters: str) -> Listing:
    run = run_report(work, report, parameters)
    header = [
        f"{each.title} (bytes)" if each.form is Form.BYTES else each.title
        for each in run.report.columns
    ]
    rows = (line.cells for line in run.lines())
    return Listing(run.report.title, header, rows, run.details["parameters"], run.asked.section)


LISTS = {"report": whole_report}
