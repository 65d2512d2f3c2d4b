"""Listing, reading and declaring items."""

from datetime import datetime
from typing import Any

from fastapi import Request, Response
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.downloads import download_response
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.fileplan.folders import get_folder
from repository.intake import Route
from repository.intake.sightings import sightings_of
from repository.records import declaration, downloads, items
from repository.work import Work

router = api_router("Items")

_BYTES: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {"*/*": {}}, "description": "The bytes, as captured."}},
}


class ItemPage(View):
    items: list[ItemView]
    total: int
    next: str | None = Field(description="The address of the next page, if there is one.")


class Declaration(Body):
    folder_id: str
    title: str | None = None


class SightingView(View):
    route: Route
    source: str | None
    place: str
    at: datetime


def _page(request: Request, work: Work, page: items.Page) -> ItemPage:
    views = item_views(work, page.items)
    return ItemPage(items=views, total=page.total, next=next_page(request, page.next_after))


@router.get("/inbox")
def inbox(request: Request, caller: Calling, limit: Limit = 50, after: After = None) -> ItemPage:
    """The documents that wait for the caller to file them."""
    with caller.read() as work:
        return _page(request, work, items.inbox(work, limit=limit, after=after))


@router.get("/folders/{folder_id}/items")
def folder_items(
    request: Request, caller: Calling, folder_id: str, limit: Limit = 50, after: After = None
) -> ItemPage:
    """The records in a folder, in all its parts."""
    with caller.read() as work:
        folder = get_folder(work, folder_id)
        return _page(request, work, items.records_in(work, folder, limit=limit, after=after))


@router.get("/items/{item_id}")
def get_item(caller: Calling, item_id: str) -> ItemView:
    with caller.read() as work:
        return item_views(work, [items.get_item(work, item_id)])[0]


@router.get("/items/{item_id}/original", **_BYTES)
def get_original(caller: Calling, item_id: str) -> Response:
    with caller.read() as work:
        return download_response(downloads.download_original(work, item_id))


@router.get("/items/{item_id}/components/{position}", **_BYTES)
def get_component(caller: Calling, item_id: str, position: int) -> Response:
    """Positions count from 1, each component before those inside it."""
    with caller.read() as work:
        return download_response(downloads.download_component(work, item_id, position))


@router.get("/items/{item_id}/sightings")
def list_sightings(caller: Calling, item_id: str) -> list[SightingView]:
    """Where the item's bytes have been found, oldest first."""
    with caller.read() as work:
        sightings = sightings_of(work, items.get_item(work, item_id))
    return [SightingView.of(each.origin, at=each.at) for each in sightings]


@router.post("/items/{item_id}/declare")
def declare(caller: Calling, item_id: str, body: Declaration) -> ItemView:
    """Declare a document into a folder, or file a record in one more. Repeating it is harmless."""
    with caller.write() as work:
        record = declaration.declare(work, item_id, body.folder_id, title=body.title)
        return item_views(work, [record])[0]
