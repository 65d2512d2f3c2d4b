"""Importing files with a sheet: upload, map the columns, see the dry run, and confirm."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, fields
from typing import Any

from fastapi import Request, Response, UploadFile

from connectors.bulk.files import Files, files_in_zip
from connectors.bulk.importing import import_sheet, mapping_for
from connectors.bulk.mapping import (
    IGNORE,
    LARGEST_MAPPING,
    ColumnMapping,
    checked_targets,
    read_mapping,
    targets_offered,
)
from connectors.bulk.outcomes import Report
from connectors.sheets import Format
from connectors.sheets.listing import Listing
from connectors.sheets.reading import LARGEST_FILE
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.downloads import download_headers
from gateway.http.failures import failure_of
from gateway.http.sheets import list_response
from gateway.http.uploads import name_of
from gateway.http.waiting_uploads import held, hold, let_go
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import usable_types
from repository.text import name_key, one_line
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.EXCHANGE,
        "Import files with a sheet",
        "/import-sheet",
        "A zip of files, with their titles, folders and other metadata in CSV or Excel.",
        Permission.IMPORT_RECORDS,
    )
]

_SETTINGS = [each.name for each in fields(ColumnMapping) if each.name != "columns"]
_CARRIED = ("zip", "zip_name", "sheet")


@router.get("/import-sheet")
def upload_page(request: Request, caller: Calling) -> Response:
    return _upload_page(request, caller)


def _upload_page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        work.require(Permission.IMPORT_RECORDS)
    return render(request, "sheet_import.html", status, **more)


@router.post("/import-sheet")
@takes_files
def upload(
    request: Request,
    caller: Calling,
    typed: Typed,
    file: UploadFile | None = None,
    sheet: UploadFile | None = None,
    mapping: UploadFile | None = None,
) -> Response:
    with caller.read() as work:
        work.require(Permission.IMPORT_RECORDS)
    carried: dict[str, str] = {}
    try:
        if not (file and file.filename and sheet and sheet.filename):
            raise Invalid("Choose both a zip and a sheet.")
        saved = mapping.file.read(LARGEST_MAPPING + 1) if mapping and mapping.filename else b"{}"
        given = asdict(read_mapping(saved))
        given["encoding"] = typed.get("encoding") or given["encoding"]
        carried = {
            "zip": hold(caller, file),
            "zip_name": name_of(file),
            "sheet": hold(caller, sheet),
        }
        return _mapping_page(request, caller, carried, ColumnMapping.of(given))
    except CORRECTABLE as error:
        _let_go(caller, carried)
        return _upload_page(request, caller, failure_of(error).status, error=error, typed=typed)


@contextmanager
def _uploads(caller: Caller, carried: dict[str, str]) -> Iterator[tuple[bytes, Files]]:
    with held(caller, carried["sheet"]) as sheet, held(caller, carried["zip"]) as archive:
        content, name = caller.repository.content, one_line(carried["zip_name"])[:255]
        yield (
            sheet.read(LARGEST_FILE + 1),
            files_in_zip(archive, name, content, caller.settings.limits),
        )


def _let_go(caller: Caller, carried: dict[str, str]) -> None:
    for name in carried.keys() & {"zip", "sheet"}:
        let_go(caller, carried[name])


def _mapping_page(
    request: Request,
    caller: Caller,
    carried: dict[str, str],
    given: ColumnMapping,
    error: Exception | None = None,
) -> Response:
    with _uploads(caller, carried) as (sheet, files), caller.read() as work:
        table, mapping = mapping_for(work, sheet, files, given)
        catalogue = Catalogue(work)
        offered, types = targets_offered(catalogue), usable_types(catalogue)
        try:
            targets = checked_targets(catalogue, mapping, table.header.texts)
        except Invalid as misfit:
            targets, error = dict(mapping.columns), error or misfit
    targets = {name_key(heading): name_key(target) for heading, target in targets.items()}
    columns = [
        {
            "heading": one_line(heading),
            "target": target if (target := targets.get(name_key(heading))) in offered else IGNORE,
            "samples": [text for row in table.rows[:50] if (text := row.cells[at].text)][:3],
        }
        for at, heading in enumerate(table.header.texts)
    ]
    return render(
        request,
        "sheet_import_mapping.html",
        failure_of(error).status if error else 200,
        carried=carried,
        columns=columns,
        mapping=mapping,
        offered=offered,
        types=types,
        rows=len(table.rows),
        files=len(files.members),
        error=error,
    )


def _mapping_typed(typed: dict[str, str]) -> ColumnMapping:
    numbers = [name.removeprefix("heading.") for name in typed if name.startswith("heading.")]
    columns = {typed[f"heading.{n}"]: typed.get(f"target.{n}", "") for n in numbers}
    return ColumnMapping.of({"columns": columns} | {name: typed.get(name) for name in _SETTINGS})


@router.post("/import-sheet/{step}")
def go_on(request: Request, caller: Calling, typed: Typed, step: str) -> Response:
    """Every step posts the whole mapping, so the server keeps nothing but the uploads."""
    carried, mapping = {name: typed.get(name, "") for name in _CARRIED}, _mapping_typed(typed)
    if step == "mapping.json":
        return Response(mapping.as_file(), headers=download_headers(step, "application/json"))
    if step not in ("dry-run", "report", "confirm"):
        return _mapping_page(request, caller, carried, mapping)
    try:
        with _uploads(caller, carried) as (sheet, files):
            report = import_sheet(
                *(caller.repository, caller.actor, caller.preparer, sheet, files, mapping),
                dry_run=step != "confirm",
            )
    except CORRECTABLE as error:
        return _mapping_page(request, caller, carried, mapping, error)
    if step == "report":
        return list_response(caller, Format.XLSX, lambda work: _listing(report))
    if step == "confirm":
        _let_go(caller, carried)
    return render(request, "sheet_import_report.html", report=report, typed=typed)


def _listing(report: Report) -> Listing:
    return Listing.of(
        "Dry run of an import",
        report.lines,
        {
            "Row": lambda line: line.row,
            "File": lambda line: line.file,
            "Outcome": lambda line: line.outcome.value,
            "Remarks": lambda line: " ".join(line.remarks),
            "Title": lambda line: line.title,
            "Author": lambda line: line.author,
            "Date (UTC)": lambda line: line.dated,
            "Marking": lambda line: line.marking,
            "Folders": lambda line: "\n".join(line.folders),
        },
    )
