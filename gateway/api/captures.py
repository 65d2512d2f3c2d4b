"""Capture for other programs."""

from typing import Annotated

from fastapi import Form, Header, Response, UploadFile

from gateway.api.routing import api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.uploads import capture_upload
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.errors import Invalid
from repository.intake import Route
from repository.suggestions import suggest_folders

router = api_router("Capture")


class SuggestionView(View):
    folder_id: str
    path: str
    confidence: float
    reason: str


class CapturedView(ItemView):
    suggestions: list[SuggestionView]


@router.post(
    "/captures",
    status_code=201,
    responses={200: {"model": CapturedView, "description": "The caller had these bytes already."}},
)
@takes_files
def capture(
    caller: Calling,
    response: Response,
    file: list[UploadFile],
    folder_id: Annotated[str | None, Form(description="Declares it at once.")] = None,
    title: Annotated[str | None, Form()] = None,
    marking: Annotated[str | None, Form()] = None,
    idempotency_key: Annotated[str | None, Header(max_length=1000)] = None,
) -> CapturedView:
    """Capture a message or document as the caller's own. It is durable when this answers."""
    if len(file) > 1:
        raise Invalid("Send one file in each request.")
    receipt = capture_upload(
        caller,
        file[0],
        Route.API,
        folder_id=folder_id,
        title=title,
        marking=marking,
        idempotency_key=idempotency_key,
    )
    item = receipt.item
    response.status_code = 200 if receipt.duplicate else 201
    response.headers["Location"] = f"/api/v1/items/{item.stamp.id}"
    with caller.read() as work:
        suggestions = [
            SuggestionView.of(each, folder_id=each.folder.stamp.id, path=each.folder.path)
            for each in suggest_folders(work, [item])[item.stamp.id]
        ]
        return CapturedView.of(item_views(work, [item])[0], suggestions=suggestions)
