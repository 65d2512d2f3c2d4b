"""Takes a sheet from a request, and sends one back."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import IO, Any

from fastapi import Response, UploadFile
from fastapi.responses import StreamingResponse

from connectors.sheets import Format
from connectors.sheets.listing import Listing, export_list
from connectors.sheets.reading import LARGEST_FILE
from gateway.http.caller import Caller
from gateway.http.downloads import download_headers
from gateway.http.spool import spool
from repository.storage.files import disk_errors
from repository.work import Work

#: For the OpenAPI document: the options of a route that answers with a sheet.
GIVES_A_SHEET: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {each.media_type: {} for each in Format}}},
}


def sheet_bytes(upload: UploadFile) -> bytes:
    """Of one that is too large, just enough for the reader to say so."""
    return upload.file.read(LARGEST_FILE + 1)


def sheet_response(data: bytes, form: Format, name: str) -> Response:
    """`name` is the product's own, in ASCII, and has no extension."""
    disposition = {"Content-Disposition": f'attachment; filename="{name}.{form}"'}
    return Response(data, media_type=form.media_type, headers=disposition)


def list_response(caller: Caller, form: Format, build: Callable[[Work], Listing]) -> Response:
    """The list as one snapshot shows it. Its export is in the trail before a byte is sent."""

    def write(file: IO[bytes]) -> tuple[str, str]:
        with caller.read() as work:
            listing = build(work)
            export_list(work, listing, form, file)
        return f"{listing.title} {work.now:%Y-%m-%d}.{form}", form.media_type

    return spooled_response(write)


def spooled_response(write: Callable[[IO[bytes]], tuple[str, str]]) -> Response:
    """`write` fills a file, and returns its name and media type.

    So a failure is an error and never a short file, and a slow reader holds no snapshot open.
    """
    with ExitStack() as stack:
        with disk_errors("hold the export"):
            file = stack.enter_context(spool())
        headers = download_headers(*write(file)) | {"Content-Length": str(file.seek(0, 2))}
        stack.pop_all()
    return StreamingResponse(_chunks(file), headers=headers)


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        yield from iter(lambda: file.read(1 << 18), b"")
