"""Importing a file plan, after a preview, and exporting one."""

import base64
import zlib
from contextlib import suppress
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Form, Request, Response, UploadFile

from connectors.plan_sheets import export_sheet, import_sheet
from connectors.sheets import Format
from connectors.sheets.reading import LARGEST_FILE
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.sheets import sheet_bytes, sheet_response
from gateway.views.plan import import_view
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.fileplan.classes import require_somewhere
from repository.fileplan.schemes import list_schemes
from repository.planning.lines import InvalidRows
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.FILE_PLAN,
        "Import or export the file plan",
        "/plan-sheets",
        "Classes and folders, with their metadata, as CSV or an Excel workbook.",
        Permission.CREATE_CLASS,
    )
]

# The preview carries the file in its own form, so the server holds nothing while it waits.
# One field of a form can have a megabyte.
_PIECE = 900_000


@router.get("/plan-sheets")
def sheets_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller, 200)


def _page(request: Request, caller: Caller, status: int, **more: Any) -> Response:
    with caller.read() as work:
        require_somewhere(work, Permission.CREATE_CLASS)
        values = {"schemes": list_schemes(work), "preview": None, "faults": []}
    return render(request, "plan_sheets.html", status, **values | more)


@router.post("/plan-sheets")
@takes_files
def import_plan(
    request: Request,
    caller: Calling,
    typed: Typed,
    piece: Annotated[list[str], Form(default_factory=list)],
    file: UploadFile | None = None,
) -> Response:
    try:
        data = _unpacked(piece) if piece else sheet_bytes(file) if file else b""
        outcome, notes = import_sheet(
            caller.repository,
            caller.actor,
            data,
            encoding=typed.get("encoding"),
            scheme=typed.get("scheme"),
            codes_as_written=bool(typed.get("codes_as_written")),
            preview=not piece,
        )
    except CORRECTABLE as error:
        faults = error.faults if isinstance(error, InvalidRows) else [str(error)]
        return _page(request, caller, failure_of(error).status, faults=faults, typed=typed)
    if piece:
        scheme = f"?{urlencode({'scheme': typed['scheme']})}" if typed.get("scheme") else ""
        added = f"Classes added: {outcome.classes:,}. Folders added: {outcome.folders:,}."
        return redirect(request, f"/plan{scheme}", added)
    packed = base64.b64encode(zlib.compress(data)).decode()
    pieces = [packed[at : at + _PIECE] for at in range(0, len(packed), _PIECE)]
    preview = import_view(outcome, notes, True)
    return _page(request, caller, 200, preview=preview, pieces=pieces, typed=typed)


def _unpacked(pieces: list[str]) -> bytes:
    unpacker = zlib.decompressobj()
    with suppress(ValueError, zlib.error):
        data = unpacker.decompress(base64.b64decode("".join(pieces)), LARGEST_FILE + 1)
        if unpacker.eof:
            return data
    raise Invalid("The file did not arrive whole. Choose it again.")


@router.get("/plan-export")
def export_plan(caller: Calling, format: Format = Format.XLSX, scheme: str = "") -> Response:
    data = export_sheet(caller.repository, caller.actor, format, scheme)
    return sheet_response(data, format, "file-plan")
