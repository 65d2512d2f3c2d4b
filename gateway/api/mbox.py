"""Mail as an mbox."""

from typing import Any

from fastapi import Request, Response

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.http.mbox import MBOX, mbox_response

router = api_router("Lists")

_GIVES_AN_MBOX: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {MBOX: {}}}},
}


@router.get("/folders/{folder_id}/mbox", **_GIVES_AN_MBOX)
def export_folder_mbox(caller: Calling, folder_id: str, mail_only: bool = False) -> Response:
    """The folder's records. The header `Export-Counts` says what became of them."""
    return mbox_response(caller, {"folder_id": folder_id}, mail_only)


@router.get("/classes/{class_id}/mbox", **_GIVES_AN_MBOX)
def export_class_mbox(caller: Calling, class_id: str, mail_only: bool = False) -> Response:
    """The records in every folder below the class, each once."""
    return mbox_response(caller, {"class_id": class_id}, mail_only)


@router.get("/search/mbox", **_GIVES_AN_MBOX)
def export_search_mbox(
    request: Request, caller: Calling, q: str = "", mail_only: bool = False
) -> Response:
    """The items that a search finds. It takes the filters of the list `search`."""
    return mbox_response(caller, {"q": q, **request.query_params}, mail_only)
