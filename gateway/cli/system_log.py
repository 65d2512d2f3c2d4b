"""`log`."""

from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.audit_options import Since, Until, form_of
from gateway.cli.lists import whole_file
from gateway.cli.output import JsonFlag, answer
from gateway.cli.session import reading, settings


def log(
    level: Annotated[str, typer.Option(metavar="info|warning|error", help="Or worse.")] = "info",
    since: Since = "",
    until: Until = "",
    search: Annotated[str, typer.Option(metavar="TEXT", help="Only entries that hold it.")] = "",
    limit: Annotated[int, typer.Option(min=1, max=10**9, help="The newest so many.")] = 100,
    export: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write them all to .csv, .json or .xlsx.")
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Show or export what `serve` has logged."""
    from gateway.system_log import Level, LogFilter, export_log, view_log
    from repository.text import utc_text

    if level.lower() not in tuple(Level):
        raise typer.BadParameter("Choose info, warning or error.", param_hint="--level")
    wanted = LogFilter(Level(level.lower()), since, until, search)
    if export is not None:
        form = form_of(export)
        with whole_file(export) as partial, reading() as work:
            count = export_log(work, settings().data, wanted, form, partial)
        answer(as_json, {"entries": count}, f"Entries written: {count:,}.")
        return
    with reading() as work:
        entries = view_log(work, settings().data, wanted, limit)
    for each in reversed(entries):
        fields = each._asdict() | {"at": utc_text(each.at)}
        answer(as_json, fields, f"{each.at:%Y-%m-%d %H:%M:%S}Z", each.level, each.message)


def add_commands(root: typer.Typer) -> None:
    root.command()(log)
