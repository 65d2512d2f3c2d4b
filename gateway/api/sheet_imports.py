"""Importing files with a sheet that describes them."""

from dataclasses import replace
from typing import Annotated

from fastapi import File, Form, UploadFile

from connectors.bulk.dates import DateOrder
from connectors.bulk.files import files_in_zip
from connectors.bulk.importing import import_sheet
from connectors.bulk.mapping import LARGEST_MAPPING, ColumnMapping, read_mapping
from gateway.api.routing import api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.sheets import sheet_bytes
from gateway.http.uploads import name_of
from gateway.views.sheet_imports import SheetImportView, sheet_import_view

router = api_router("Captures")


@router.post("/sheet-imports")
@takes_files
def import_files_with_sheet(
    caller: Calling,
    file: Annotated[UploadFile, File(description="A zip of the files.")],
    sheet: Annotated[UploadFile, File(description="A CSV file or Excel workbook.")],
    mapping: Annotated[UploadFile | None, File(description="Else one is suggested.")] = None,
    date_order: Annotated[DateOrder | None, Form()] = None,
    dry_run: Annotated[bool, Form()] = False,
) -> SheetImportView:
    """Import each row that can be imported, and account for every row and file."""
    given = read_mapping(mapping.file.read(LARGEST_MAPPING + 1)) if mapping else ColumnMapping()
    given = replace(given, date_order=date_order or given.date_order)
    store, preparer = caller.repository, caller.preparer
    files = files_in_zip(file.file, name_of(file), store.content, preparer.limits)
    report = import_sheet(
        store, caller.actor, preparer, sheet_bytes(sheet), files, given, dry_run=dry_run
    )
    return sheet_import_view(report)
