"""Capture for other programs."""

from typing import Annotated, Any

from fastapi import Form, Header, Response, UploadFile
from pydantic import Field

from connectors.formats.choices import Choice
from connectors.sending import capture_from_item
from gateway.api.routing import Body, api_router
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.uploads import capture_upload
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.errors import Invalid
from repository.intake import Receipt, Route
from repository.suggestions import suggest_folders

router = api_router("Capture")


class SuggestionView(View):
    folder_id: str
    path: str
    confidence: float
    reason: str


class CapturedView(ItemView):
    suggestions: list[SuggestionView]
    also: list[ItemView] = Field(description="The other items, if the choices gave several.")


class Taking(Body):
    choices: list[Choice] = Field(min_length=1, max_length=3)
    folder_id: str | None = None


_DUPLICATE: dict[int | str, dict[str, Any]] = {
    200: {"model": CapturedView, "description": "The caller had these bytes already."}
}


@router.post("/captures", status_code=201, responses=_DUPLICATE)
@takes_files
def capture(
    caller: Calling,
    response: Response,
    file: list[UploadFile],
    folder_id: Annotated[str | None, Form(description="Declares it at once.")] = None,
    title: Annotated[str | None, Form()] = None,
    marking: Annotated[str | None, Form()] = None,
    choice: Annotated[
        list[Choice] | None, Form(description="What to take of a message. Repeat it for several.")
    ] = None,
    idempotency_key: Annotated[str | None, Header(max_length=1000)] = None,
) -> CapturedView:
    """Capture a message or document as the caller's own. It is durable when this answers."""
    if len(file) > 1:
        raise Invalid("Send one file in each request.")
    receipts = capture_upload(
        caller,
        file[0],
        Route.API,
        folder_id=folder_id,
        title=title,
        marking=marking,
        choices=choice or (),
        idempotency_key=idempotency_key,
    )
    return _answer(caller, response, receipts)


@router.post("/items/{item_id}/captures", status_code=201, responses=_DUPLICATE)
def capture_part(caller: Calling, response: Response, item_id: str, body: Taking) -> CapturedView:
    """Capture a stored message's attachments, or the message without them, as new items."""
    receipts = capture_from_item(
        caller.repository, caller.actor, caller.preparer, item_id, body.choices, body.folder_id
    )
    return _answer(caller, response, receipts)


def _answer(caller: Caller, response: Response, receipts: list[Receipt]) -> CapturedView:
    item = receipts[0].item
    response.status_code = 200 if all(each.duplicate for each in receipts) else 201
    response.headers["Location"] = f"/api/v1/items/{item.stamp.id}"
    with caller.read() as work:
        suggestions = [
            SuggestionView.of(each, folder_id=each.folder.stamp.id, path=each.folder.path)
            for each in suggest_folders(work, [item])[item.stamp.id]
        ]
        first, *others = item_views(work, [each.item for each in receipts])
        return CapturedView.of(first, suggestions=suggestions, also=others)
