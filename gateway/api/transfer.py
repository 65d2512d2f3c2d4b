"""Exporting and importing bags."""

import json
from datetime import datetime
from typing import Any

from fastapi import Response, UploadFile
from pydantic import Field

from connectors.viewing.watermarking import watermarker
from gateway.api.routing import Body, api_router
from gateway.http.bags import bag_response, import_upload, public_key_response, schema_response
from gateway.http.caller import Calling, takes_files
from gateway.views.base import View
from repository.protection.things import get_thing
from repository.transfer.exporting import Export
from repository.transfer.history import imported_history
from repository.transfer.selection import Selection

router = api_router("Transfer")


def _gives(media_type: str) -> dict[str, Any]:
    return {"response_class": Response, "responses": {200: {"content": {media_type: {}}}}}


class BagSelection(Body):
    class_ids: tuple[str, ...] = ()
    folder_ids: tuple[str, ...] = ()
    part_ids: tuple[str, ...] = ()
    record_ids: tuple[str, ...] = ()
    watermark: str | None = Field(None, description="Adds PDFs with this text across each page.")


class OmissionView(View):
    object_id: str
    title: str
    reason: str


class BagImportView(View):
    bag_id: str
    signed_by: str = Field(description="The SHA-256 of the public key that signed the bag.")
    counts: dict[str, int] = Field(description="Of records.")
    classes: int = Field(description="How many were added.")
    folders: int = Field(description="How many were added.")
    omissions: list[OmissionView]
    notes: list[str]


class ImportedEventView(View):
    installation: str
    sequence: int
    at: datetime
    actor: str
    actor_kind: str
    action: str
    object_id: str
    object_name: str | None
    details: dict[str, Any]
    hash: str


class ImportedEvents(View):
    events: list[ImportedEventView]


@router.post("/bags/exports", **_gives("application/zip"))
def export_bag(caller: Calling, body: BagSelection) -> Response:
    """A signed bag in a ZIP file. Its `report.txt` names whatever could not be exported."""
    by, selection = (caller.repository, caller.actor), body.model_dump(exclude={"watermark"})
    marker = watermarker(*by, caller.settings.limits, body.watermark)
    return bag_response(Export(*by, Selection(**selection), marker))


@router.post("/bags/imports")
@takes_files
def import_bag(caller: Calling, file: UploadFile, key: UploadFile | None = None) -> BagImportView:
    """Takes a bag in a ZIP file. With `key`, only one that this public key signed."""
    report = import_upload(caller, file, key)
    return BagImportView.of(report, counts=report.counts.as_dict(), notes=list(report.notes))


@router.get("/bags/schema", **_gives("application/xml"))
def get_bag_schema() -> Response:
    """The XML Schema of a bag's metadata."""
    return schema_response()


@router.get("/bags/public-key", **_gives("application/x-pem-file"))
def get_bag_key(caller: Calling) -> Response:
    """The key by which a receiver checks this installation's bags."""
    return public_key_response(caller)


@router.get("/imported-events/{object_id}")
def list_imported_events(caller: Calling, object_id: str) -> ImportedEvents:
    """What happened to a class, folder or record before it was imported, oldest first."""
    with caller.read() as work:
        events = imported_history(work, get_thing(work, object_id))
    return ImportedEvents(
        events=[ImportedEventView.of(each, details=json.loads(each.details)) for each in events]
    )
