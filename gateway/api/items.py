"""Listing, reading and declaring items."""

from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import Request, Response
from pydantic import Field, StrictInt

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.downloads import download_response
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from gateway.views.records import FiledView, warning_views
from repository.describing.items import describe_item
from repository.fileplan.folders import get_folder
from repository.intake import Route
from repository.intake.sightings import sightings_of
from repository.records import declaration, downloads, items
from repository.records.lookalikes import filing_warnings
from repository.work import Event, Work
from repository.workspace.declaring import declare_versions

router = api_router("Items")

BYTES: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {"*/*": {}}, "description": "The bytes, as captured."}},
}

Ordinal = Annotated[int, Field(ge=1, le=1_000_000, description="A part that has been reopened.")]


class ItemPage(View):
    items: list[ItemView]
    total: int
    next: str | None = Field(description="The address of the next page, if there is one.")


class Declaration(Body):
    folder_id: str | None = None
    folder_ids: list[str] = Field([], description="Several folders, in one step.")
    part: Ordinal | None = None
    versions: Literal["all", "latest"] | StrictInt = Field("all", description="Or one's number.")
    title: str | None = None
    record_type: str | None = None
    metadata: dict[str, Any] = Field({}, description="Values by field key.")


class SightingView(View):
    route: Route
    source: str | None
    place: str
    at: datetime


def item_page(request: Request, work: Work, page: items.Page) -> ItemPage:
    views = item_views(work, page.items)
    return ItemPage(items=views, total=page.total, next=next_page(request, page.next_after))


@router.get("/inbox")
def inbox(request: Request, caller: Calling, limit: Limit = 50, after: After = None) -> ItemPage:
    """The documents that wait for the caller to file them."""
    with caller.read() as work:
        return item_page(request, work, items.inbox(work, limit=limit, after=after))


@router.get("/folders/{folder_id}/items")
def folder_items(
    request: Request, caller: Calling, folder_id: str, limit: Limit = 50, after: After = None
) -> ItemPage:
    """The records in a folder, in all its parts."""
    with caller.read() as work:
        folder = get_folder(work, folder_id)
        return item_page(request, work, items.records_in(work, folder, limit=limit, after=after))


@router.get("/items/{item_id}")
def get_item(caller: Calling, item_id: str) -> ItemView:
    with caller.read() as work:
        work.record(Event.ITEM_VIEWED, item := items.get_item(work, item_id))
        return item_views(work, [item])[0]


@router.get("/items/{item_id}/original", **BYTES)
def get_original(caller: Calling, item_id: str) -> Response:
    with caller.read() as work:
        return download_response(downloads.download_original(work, item_id))


@router.get("/items/{item_id}/components/{position}", **BYTES)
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
def declare(caller: Calling, item_id: str, body: Declaration) -> FiledView:
    """Declare a document into folders, or file a record in more. Repeating it is harmless."""
    folder_ids = [each for each in (body.folder_id, *body.folder_ids) if each is not None]
    with caller.write() as work:
        item = describe_item(work, item_id, body.metadata, record_type=body.record_type)
        warnings = filing_warnings(work, item, declaration.folders_to_file_in(work, folder_ids))
        record = declare_versions(
            work, item_id, body.versions, *folder_ids, title=body.title, part=body.part
        )
        return FiledView.of(item_views(work, [record])[0], filing_warnings=warning_views(warnings))
