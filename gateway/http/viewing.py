"""What the API and the pages share for viewing: the viewer, and the replies that carry content."""

from typing import Annotated

from fastapi import Path, Query, Response
from fastapi.responses import HTMLResponse

from connectors.formats.showing.model import Picture
from connectors.formats.showing.sanitising import CleanHtml
from connectors.viewing.viewer import Viewer
from gateway.http.caller import Caller
from repository.records.items import get_item
from repository.work import Event

Position = Annotated[
    int, Query(ge=0, le=1_000_000, description="A component's position, or 0 for the original.")
]
Version = Annotated[int | None, Query(ge=1, le=1_000_000, description="By default, the latest.")]
PageNumber = Annotated[int, Path(ge=1, le=1_000_000)]
FirstPage = Annotated[int, Query(ge=1, le=1_000_000, description="The first page to show.")]

#: No script runs in it. It keeps its origin only so that the page around it can measure it.
SANDBOX = "allow-same-origin allow-popups allow-popups-to-escape-sandbox"
_OF_A_BODY = (
    f"sandbox {SANDBOX}; default-src 'none'; img-src data:; style-src 'unsafe-inline'; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'self'"
)


def viewer_for(caller: Caller, item_id: str, version: int | None = None) -> Viewer:
    return Viewer(caller.repository, caller.actor, caller.settings.limits, item_id, version)


def viewing(caller: Caller, item_id: str, version: int | None = None) -> Viewer:
    """Records the viewing. The trail keeps one event for the many requests that it can take."""
    viewer = viewer_for(caller, item_id, version)
    with caller.read() as work:
        work.record(Event.ITEM_VIEWED, get_item(work, item_id))
    return viewer


def body_response(html: CleanHtml) -> Response:
    return HTMLResponse(html.document, headers={"Content-Security-Policy": _OF_A_BODY})


def picture_response(picture: Picture) -> Response:
    return Response(picture.content, media_type=picture.media_type)
