"""Short ways to read reports."""

from datetime import UTC, datetime

from gateway.views.reports import row_of
from repository.reports.running import run_report
from tests.support.office import OPERATOR


def rows(office, report, actor=OPERATOR, **parameters):
    """Every line, by its columns' keys. Write `from` as `from_`."""
    given = {name.rstrip("_"): str(value) for name, value in parameters.items()}
    with office.read(actor) as work:
        run = run_report(work, report, given)
        return [row_of(run.report, line) for line in run.lines()]


def table(office, report, columns, actor=OPERATOR, **parameters):
    found = rows(office, report, actor, **parameters)
    return [tuple(row[key] for key in columns.split()) for row in found]


def set_clock(office, moment):
    office.ahead = datetime.fromisoformat(f"{moment}Z") - datetime.now(UTC)
