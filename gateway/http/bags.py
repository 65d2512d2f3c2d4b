"""A bag as a download and as an upload, and what a receiver needs to check one."""

from fastapi import Response, UploadFile
from fastapi.responses import StreamingResponse

from gateway.http.caller import Caller
from gateway.http.downloads import download_headers
from repository.transfer import layout
from repository.transfer.bagging import public_pem
from repository.transfer.exporting import Export
from repository.transfer.importing import import_bag, require_importer
from repository.transfer.markup import published_schema
from repository.transfer.opening import LARGEST_KEY, open_bag, public_key_in
from repository.transfer.report import ImportReport


def bag_response(export: Export) -> StreamingResponse:
    """It is made as it is sent, so its length is not known."""
    headers = download_headers(f"{export.name}.zip", "application/zip")
    return StreamingResponse(export.zipped(), headers=headers)


def import_upload(caller: Caller, file: UploadFile, key: UploadFile | None) -> ImportReport:
    require_importer(caller.actor)
    # A browser sends a nameless, empty file for a field that was left alone.
    sender = public_key_in(key.file.read(LARGEST_KEY)) if key and key.filename else None
    with open_bag(file.file, sender) as bag:
        return import_bag(caller.repository, caller.actor, bag)


def schema_response() -> Response:
    return Response(published_schema(), headers=download_headers(layout.SCHEMA, "application/xml"))


def public_key_response(caller: Caller) -> Response:
    key = caller.repository.content.secret.signing_key.public_key()
    headers = download_headers(layout.PUBLIC_KEY, "application/x-pem-file")
    return Response(public_pem(key), headers=headers)
