"""What the Versions section of an item's page does."""

from typing import Annotated, Literal

from fastapi import File, Form, Request, Response, UploadFile

from gateway.http.caller import Calling, takes_files
from gateway.http.downloads import download_response
from gateway.http.failures import failure_of
from gateway.http.saves import upload_version
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.items import render_item
from gateway.web.rendering import redirect
from gateway.web.routing import page_router
from repository.errors import Invalid
from repository.intake import Route
from repository.records.check_out import cancel_check_out, check_out
from repository.records.downloads import download_version
from repository.workspace.drafting import check_in
from repository.workspace.templates import set_template

router = page_router()

_NOTICES = {
    "check-out": "You have checked it out. Nobody else can save or file it.",
    "check-in": "It is checked in.",
    "cancel": "The check-out is cancelled.",
    "offer": "It is now a template for all who see it.",
    "withdraw": "It is no longer a template.",
}


@router.get("/items/{item_id}/versions/{ordinal}")
def version_bytes(caller: Calling, item_id: str, ordinal: int) -> Response:
    with caller.read() as work:
        return download_response(download_version(work, item_id, ordinal))


@router.post("/items/{item_id}/versions")
@takes_files
def save_version(
    request: Request,
    caller: Calling,
    item_id: str,
    file: Annotated[UploadFile | None, File()] = None,
    comment: Field = "",
) -> Response:
    try:
        if file is None or not file.filename:
            raise Invalid("Choose a file first.")
        receipt = upload_version(caller, file, Route.UPLOAD, item_id, comment, check_in=True)
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"comment": comment}
        return render_item(request, caller, item_id, status, version_fault=error, typed=typed)
    count = len(receipt.item.versions)
    notice = f"That is version {count} already." if receipt.duplicate else f"Saved version {count}."
    return redirect(request, f"/items/{item_id}", notice)


@router.post("/items/{item_id}/drafting")
def change_drafting(
    request: Request,
    caller: Calling,
    item_id: str,
    action: Annotated[Literal["check-out", "check-in", "cancel", "offer", "withdraw"], Form()],
) -> Response:
    checking = {"check-out": check_out, "check-in": check_in, "cancel": cancel_check_out}
    try:
        with caller.write() as work:
            if action in checking:
                checking[action](work, item_id)
            else:
                set_template(work, item_id, action == "offer")
    except CORRECTABLE as error:
        return render_item(request, caller, item_id, failure_of(error).status, version_fault=error)
    return redirect(request, f"/items/{item_id}", _NOTICES[action])
