"""Showing an item without the program that wrote it, and its PDF renditions."""

from typing import Any

from fastapi import Response

from connectors.formats.showing.libreoffice import Unavailable
from connectors.viewing.renditions import list_renditions, make_renditions
from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.http.downloads import download_response
from gateway.http.viewing import (
    FirstPage,
    PageNumber,
    Position,
    Version,
    body_response,
    picture_response,
    viewing,
)
from gateway.views.viewing import RenditionView, ShowingView
from repository.errors import Conflict
from repository.renditions.keeping import download_rendition

router = api_router("Viewing")


def _gives(description: str, *media_types: str) -> dict[str, Any]:
    content: dict[str, Any] = {each: {} for each in media_types}
    reply = {"content": content, "description": description}
    return {"response_class": Response, "responses": {200: reply}}


@router.get("/items/{item_id}/view")
def view_item(
    caller: Calling,
    item_id: str,
    component: Position = 0,
    version: Version = None,
    page: FirstPage = 1,
) -> ShowingView:
    """How to show a file and those inside it, with their text."""
    return ShowingView.of_showing(viewing(caller, item_id, version).show(component, page=page))


@router.get("/items/{item_id}/view/body", **_gives("It runs and loads nothing.", "text/html"))
def view_body(
    caller: Calling, item_id: str, component: Position = 0, version: Version = None
) -> Response:
    """The HTML of a message, web page or SVG drawing: sanitised, with its own pictures in it."""
    return body_response(viewing(caller, item_id, version).body(component))


@router.get("/items/{item_id}/view/pages/{ordinal}", **_gives("A page.", "image/png", "image/jpeg"))
def view_page(
    caller: Calling,
    item_id: str,
    ordinal: PageNumber,
    component: Position = 0,
    version: Version = None,
) -> Response:
    """A picture of one page of a PDF, an image or a rendition."""
    return picture_response(viewing(caller, item_id, version).picture(component, ordinal))


@router.get("/items/{item_id}/renditions")
def get_renditions(caller: Calling, item_id: str, version: Version = None) -> list[RenditionView]:
    """One entry for each office file in the item."""
    limits = caller.settings.limits
    found = list_renditions(caller.repository, caller.actor, limits, item_id, version)
    return [RenditionView.of_file(*each) for each in found]


@router.post("/items/{item_id}/renditions")
def add_renditions(caller: Calling, item_id: str, version: Version = None) -> list[RenditionView]:
    """Make those that are lacking, and try again those that failed."""
    limits = caller.settings.limits
    try:
        make_renditions(caller.repository, caller.actor, limits, item_id, version, retry=True)
    except Unavailable as error:
        raise Conflict(str(error)) from error
    return get_renditions(caller, item_id, version)


@router.get("/items/{item_id}/rendition", **_gives("The rendition.", "application/pdf"))
def get_rendition(
    caller: Calling, item_id: str, component: Position = 0, version: Version = None
) -> Response:
    with caller.read() as work:
        return download_response(download_rendition(work, item_id, component, version))
