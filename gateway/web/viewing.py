"""The viewer: on a page of its own, as a pane for other pages, and the content that it loads."""

from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from fastapi import Request, Response

from connectors.formats.showing.libreoffice import Unavailable
from connectors.viewing.shown import Showing
from gateway.http.caller import Calling
from gateway.http.downloads import download_headers, download_response
from gateway.http.ranges import ranged_response
from gateway.http.viewing import (
    SANDBOX,
    FirstPage,
    PageNumber,
    Position,
    Version,
    body_response,
    picture_response,
    viewing,
)
from gateway.web.rendering import render
from gateway.web.routing import is_from_elsewhere, page_router
from repository.errors import Damaged
from repository.records.downloads import download_component
from repository.records.item import Item
from repository.renditions.files import File, file_among
from repository.renditions.keeping import download_rendition

router = page_router()


def address_of(item: Item, file: File, route: str = "view", **more: Any) -> str:
    """It names the version, so that a page never mixes two if one is saved meanwhile."""
    fields = {"version": file.version, "component": file.position, **more}
    return f"/items/{item.stamp.id}/{route}?{urlencode({k: v for k, v in fields.items() if v})}"


def viewer_values(showing: Showing, *, plain: bool = False) -> dict[str, Any]:
    """All that `_viewer.html` needs."""
    return {"showing": showing, "plain": plain, "address_of": address_of, "sandbox": SANDBOX}


@router.get("/items/{item_id}/view")
@router.get("/items/{item_id}/pane")
def view(
    request: Request,
    caller: Calling,
    item_id: str,
    *,
    component: Position = 0,
    version: Version = None,
    page: FirstPage = 1,
    plain: bool = False,
    prepare: bool = False,
) -> Response:
    """The pane is the viewer alone, to be put into another page."""
    viewer, trouble = viewing(caller, item_id, version), None
    if prepare and not is_from_elsewhere(request):
        try:
            with suppress(Damaged):  # Showing the file says so.
                viewer.prepare(file_among(viewer.files, component))
        except Unavailable as error:
            trouble = str(error)
    showing = viewer.show(component, page=page, plain=plain)
    if trouble:
        showing.main.note, showing.main.awaits_rendition = trouble, False
    template = "_viewer.html" if request.url.path.endswith("/pane") else "view.html"
    return render(request, template, **viewer_values(showing, plain=plain))


@router.get("/items/{item_id}/view/body")
def body(
    caller: Calling, item_id: str, component: Position = 0, version: Version = None
) -> Response:
    return body_response(viewing(caller, item_id, version).body(component))


@router.get("/items/{item_id}/view/pages/{ordinal}")
def page_picture(
    caller: Calling,
    item_id: str,
    ordinal: PageNumber,
    component: Position = 0,
    version: Version = None,
) -> Response:
    return picture_response(viewing(caller, item_id, version).picture(component, ordinal))


@router.get("/items/{item_id}/view/recording")
def recording(
    request: Request,
    caller: Calling,
    item_id: str,
    component: Position = 0,
    version: Version = None,
) -> Response:
    file, chunks = viewing(caller, item_id, version).recording(component)
    headers = download_headers(file.name, file.media_type)
    return ranged_response(chunks, file.size, request.headers.get("range", ""), headers)


@router.get("/items/{item_id}/rendition")
def rendition(
    caller: Calling, item_id: str, component: Position = 0, version: Version = None
) -> Response:
    with caller.read() as work:
        return download_response(download_rendition(work, item_id, component, version))


@router.get("/items/{item_id}/versions/{ordinal}/components/{position}")
def earlier_component(caller: Calling, item_id: str, ordinal: int, position: int) -> Response:
    with caller.read() as work:
        return download_response(download_component(work, item_id, position, ordinal))
