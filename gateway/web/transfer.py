"""The pages for exporting and importing bags, and an imported object's earlier history."""

import json
from types import SimpleNamespace
from typing import Any

from fastapi import Request, Response, UploadFile

from connectors.viewing.watermarking import watermarker
from gateway.http.bags import bag_response, import_upload, public_key_response, schema_response
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.fileplan.classes import require_somewhere
from repository.protection.things import get_thing
from repository.transfer.bagging import fingerprint
from repository.transfer.exporting import Export
from repository.transfer.history import imported_history
from repository.transfer.importing import require_importer
from repository.transfer.log import own_bags
from repository.transfer.selection import selection_at
from repository.work import Event, Permission, Work
from repository.work.unit import Subject

router = page_router()

MANAGE = [
    MenuEntry(
        Area.EXCHANGE,
        "Export records",
        "/bags/export",
        "Folders or classes as a signed bag, for an archive or another system.",
        Permission.EXPORT_RECORDS,
    ),
    MenuEntry(
        Area.EXCHANGE,
        "Import a bag",
        "/bags/import",
        "Records from another Capture Gateway, with their folders and history.",
        Permission.IMPORT_RECORDS,
    ),
]
_BAGS_SHOWN = 20


def _earlier_history(work: Work, subject: Subject) -> list[SimpleNamespace]:
    """An event that only a later release knows is shown by the words of its name."""
    wordings = {each.value: each.wording for each in Event}
    return [
        SimpleNamespace(
            wording=wordings.get(each.action) or each.action.partition(".")[2].replace("-", " "),
            actor=each.actor,
            at=each.at,
            about=[
                value
                for name, value in json.loads(each.details).items()
                if name in ("folder", "other", "reason", "place", "tool") and isinstance(value, str)
            ],
        )
        for each in imported_history(work, subject)
    ]


PANELS = {"earlier_history": _earlier_history}


def _page(request: Request, caller: Caller, name: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        key = fingerprint(work.secret.signing_key.public_key())
        values = {"bags": own_bags(work, _BAGS_SHOWN), "fingerprint": key, "report": None}
    return render(request, f"bag_{name}.html", status, **values | more)


@router.get("/bags/export")
def export_page(request: Request, caller: Calling, of: str = "") -> Response:
    with caller.read() as work:
        require_somewhere(work, Permission.EXPORT_RECORDS)
        paths = get_thing(work, of).label if of else ""
    return _page(request, caller, "export", typed={"paths": paths})


@router.post("/bags/export")
def export(request: Request, caller: Calling, paths: Field = "", watermark: Field = "") -> Response:
    with caller.read() as work:
        require_somewhere(work, Permission.EXPORT_RECORDS)
    try:
        with caller.read() as work:
            selection = selection_at(work, filter(str.strip, paths.splitlines()))
        by = caller.repository, caller.actor
        marker = watermarker(*by, caller.settings.limits, watermark)
        return bag_response(Export(*by, selection, marker))
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"paths": paths, "watermark": watermark}
        return _page(request, caller, "export", status, error=error, typed=typed)


@router.get("/bags/import")
def import_page(request: Request, caller: Calling) -> Response:
    require_importer(caller.actor)
    return _page(request, caller, "import")


@router.post("/bags/import")
@takes_files
def import_bag(
    request: Request, caller: Calling, file: UploadFile | None = None, key: UploadFile | None = None
) -> Response:
    require_importer(caller.actor)
    try:
        if file is None or not file.filename:
            raise Invalid("Choose a bag first.")
        return _page(request, caller, "import", report=import_upload(caller, file, key))
    except CORRECTABLE as error:
        return _page(request, caller, "import", failure_of(error).status, error=error)


@router.get("/bags/schema")
def schema() -> Response:
    return schema_response()


@router.get("/bags/public-key")
def public_key(caller: Calling) -> Response:
    return public_key_response(caller)
