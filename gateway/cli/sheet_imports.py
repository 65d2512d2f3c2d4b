"""Importing files with a sheet that describes them."""

from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gateway.cli.output import JsonFlag, answer, complain, note, show, show_json
from gateway.cli.progress import progress_bar
from gateway.cli.session import settings

if TYPE_CHECKING:
    from connectors.bulk.outcomes import Report


def add_commands(app: typer.Typer) -> None:
    app.command("import-sheet")(import_with_sheet)


def _start_of(path: Path, most: int) -> bytes:
    from repository.storage.files import disk_errors

    with disk_errors(f"read {path}"), path.open("rb") as file:
        return file.read(most + 1)


def import_with_sheet(
    sheet: Annotated[
        Path, typer.Argument(help="A CSV file or workbook, with a row for each file.")
    ],
    files: Annotated[Path, typer.Argument(help="The directory or zip that holds the files.")],
    mapping: Annotated[Path | None, typer.Option(help="What the columns are, as JSON.")] = None,
    save_mapping: Annotated[
        Path | None, typer.Option(help="Only write the mapping here, to edit or use again.")
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Change nothing.")] = False,
    date_order: Annotated[str | None, typer.Option(help="day-first or month-first.")] = None,
    folder: Annotated[str | None, typer.Option(help="For rows that give no folder.")] = None,
    encoding: Annotated[str | None, typer.Option(help="A CSV file's character set.")] = None,
    owner: Annotated[str | None, typer.Option(help="Default: the shared inbox.")] = None,
    as_json: JsonFlag = False,
) -> None:
    """Capture files as a sheet describes them. Running it again captures only what is missing."""
    from connectors.bulk.files import files_in_directory, files_in_zip
    from connectors.bulk.importing import import_sheet, mapping_for
    from connectors.bulk.mapping import LARGEST_MAPPING, ColumnMapping, read_mapping
    from connectors.sheets.reading import LARGEST_FILE
    from connectors.tree import shown
    from repository.storage.files import disk_errors
    from repository.work import Actor

    saved = read_mapping(_start_of(mapping, LARGEST_MAPPING)) if mapping else ColumnMapping()
    options = {"date_order": date_order, "folder": folder, "encoding": encoding}
    given = ColumnMapping.of(asdict(saved) | {k: v for k, v in options.items() if v})
    data, actor = _start_of(sheet, LARGEST_FILE), Actor.operator()
    with ExitStack() as stack:
        store = stack.enter_context(settings().open_repository())
        if files.is_dir():
            found = files_in_directory(files, store.own_paths, filter(None, (sheet, mapping)))
        else:
            with disk_errors(f"read {files}"):
                archive = stack.enter_context(files.open("rb"))
            found = files_in_zip(archive, shown(files.name), store.content, settings().limits)
        if save_mapping:
            with store.read(actor) as work, disk_errors(f"write {save_mapping}"):
                save_mapping.write_bytes(mapping_for(work, data, found, given)[1].as_file())
            note(f"Nothing was imported. Check {save_mapping}, and give it with --mapping.")
            return
        with progress_bar("Checking" if dry_run else "Importing", lambda: len(found.members)) as on:
            report = import_sheet(
                *(store, actor, settings().preparer(store), data, found, given),
                dry_run=dry_run,
                owner=owner,
                progress=lambda line: on(1),
            )
    _print(report, as_json)
    raise typer.Exit(bool(report.counts.failed))


def _print(report: "Report", as_json: bool) -> None:
    from gateway.views.sheet_imports import ImportLineView

    if report.dry_run:
        note(f"Columns: {', '.join(map(' = '.join, report.mapping.columns.items()))}")
    for each in (*report.notes, *(f"New folder: {path}" for path in report.new_folders)):
        note(each)
    for line in report.lines:
        where = f"Row {line.row}, {line.file}" if line.row else line.file
        if as_json:
            show_json(ImportLineView.of(line))
        elif line.remarks:
            (complain if line.outcome == "failed" else note)(f"{where}: {' '.join(line.remarks)}")
        if report.dry_run and line.title and not as_json:
            day = f"{line.dated:%Y-%m-%d}" if line.dated else "-"
            show(where, line.outcome, day, line.marking, *line.folders, line.title)
    if report.question:
        complain(
            f"{report.question.text} Give --date-order {' or '.join(report.question.answers)}."
        )
    verdict = "Dry run, nothing changed: " if report.dry_run else ""
    answer(as_json, report.counts.as_dict(), f"{verdict}{report.counts}")
