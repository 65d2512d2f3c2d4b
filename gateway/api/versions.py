"""A document's versions and check-out."""

from typing import Annotated, Any

from fastapi import Form, Response, UploadFile

from gateway.api.items import BYTES
from gateway.api.routing import api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.downloads import download_response
from gateway.http.saves import upload_version
from gateway.views.items import ItemView, item_views
from repository.intake import Route
from repository.records.check_out import cancel_check_out, check_out
from repository.records.downloads import download_version
from repository.workspace.drafting import check_in

router = api_router("Versions")

UNCHANGED: dict[int | str, dict[str, Any]] = {
    200: {"model": ItemView, "description": "The caller had these bytes already."}
}


@router.post("/items/{item_id}/versions", status_code=201, responses=UNCHANGED)
@takes_files
def add_version(
    caller: Calling,
    response: Response,
    item_id: str,
    file: UploadFile,
    comment: Annotated[str, Form()] = "",
    check_in: Annotated[bool, Form(description="Also ends the caller's check-out.")] = False,
) -> ItemView:
    """Make a file the document's latest version."""
    receipt = upload_version(caller, file, Route.API, item_id, comment, check_in)
    response.status_code = 200 if receipt.duplicate else 201
    with caller.read() as work:
        return item_views(work, [receipt.item])[0]


@router.get("/items/{item_id}/versions/{ordinal}", **BYTES)
def get_version(caller: Calling, item_id: str, ordinal: int) -> Response:
    """Versions count from 1."""
    with caller.read() as work:
        return download_response(download_version(work, item_id, ordinal))


@router.post("/items/{item_id}/check-out")
def check_out_document(caller: Calling, item_id: str) -> ItemView:
    """Keep others from saving or declaring a document. Repeating it is harmless."""
    with caller.write() as work:
        return item_views(work, [check_out(work, item_id)])[0]


@router.post("/items/{item_id}/check-in")
def check_in_document(caller: Calling, item_id: str) -> ItemView:
    """End the caller's check-out."""
    with caller.write() as work:
        return item_views(work, [check_in(work, item_id)])[0]


@router.delete("/items/{item_id}/check-out", status_code=204)
def cancel_document_check_out(caller: Calling, item_id: str) -> None:
    """For its holder, the document's owner or an administrator. Saved versions stay."""
    with caller.write() as work:
        cancel_check_out(work, item_id)
