"""`report …`."""

from datetime import date
from typing import Annotated

import typer

from gateway.cli.output import JsonFlag, answer, show, show_json
from gateway.cli.session import reading, writing

app = typer.Typer(help="Management reports.", no_args_is_help=True)

Which = Annotated[str, typer.Argument(help="A standard report's key, or a saved one's name.")]
Values = Annotated[
    list[str] | None,
    typer.Option("--with", metavar="NAME=VALUE", help="A parameter. May be repeated."),
]


def _given(values: list[str] | None) -> dict[str, str]:
    pairs = [each.partition("=") for each in values or ()]
    given = {name: value for name, sign, value in pairs if sign}
    if len(given) < len(pairs):
        raise typer.BadParameter("Write each parameter once, as NAME=VALUE.", param_hint="--with")
    return given


@app.command("list")
def list_all(as_json: JsonFlag = False) -> None:
    """List the standard reports with their parameters, and then the saved ones."""
    from gateway.views.reports import ReportView, SavedReportView
    from repository.reports.catalogue import list_reports
    from repository.reports.saved import list_saved

    with reading() as work:
        for report in list_reports(work):
            taken = ", ".join(report.parameters)
            answer(as_json, ReportView.of(report), f"{report.key:20}", f"{report.title:34}", taken)
        for saved in list_saved(work):
            answer(as_json, SavedReportView.of_saved(saved), f"{saved.name:20}", saved.report.title)


@app.command()
def run(report: Which, values: Values = None, as_json: JsonFlag = False) -> None:
    """Print a report. `export-list report` writes one to a spreadsheet."""
    from gateway.views.reports import row_of
    from repository.reports.running import run_report

    given = _given(values)
    with reading() as work:
        running = run_report(work, report, given)
        if not as_json:
            show(*(column.title for column in running.report.columns))
        for line in running.lines():
            if as_json:
                row = row_of(running.report, line)
                plain = {k: v.isoformat() if isinstance(v, date) else v for k, v in row.items()}
                show_json({"total": plain} if line.is_total else plain)
            else:
                show(*("-" if cell is None else cell for cell in line.cells), indent=2 * line.depth)


@app.command()
def save(name: str, report: Which, values: Values = None, as_json: JsonFlag = False) -> None:
    """Save a report with its parameters, for everybody who may run it."""
    from gateway.views.reports import SavedReportView
    from repository.reports.saved import save_report

    given = _given(values)
    with writing() as work:
        saved = save_report(work, name, report, given)
    answer(as_json, SavedReportView.of_saved(saved), f"Saved {saved.name}.")


@app.command()
def delete(name: str) -> None:
    """Delete a saved report that everybody has."""
    from repository.reports.saved import delete_saved

    with writing() as work:
        saved = delete_saved(work, name)
    show(f"Deleted {saved.name}.")


def add_commands(root: typer.Typer) -> None:
    root.add_typer(app, name="report")
