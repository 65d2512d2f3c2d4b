"""Pages that are laid out for paper: records, lists and metadata. Opening one is recorded."""

import time
from collections.abc import Sequence
from itertools import islice
from typing import Annotated, Any, Literal

from fastapi import Depends, Query, Request, Response

from connectors.viewing.printing import ON_PAPER, batch_of, prepare_all
from connectors.viewing.shown import Showing
from gateway.http.caller import Caller, Calling
from gateway.http.headers import POLICY
from gateway.http.viewing import FirstPage, Position, Version, viewer_for
from gateway.web.metadata_panel import panel_of
from gateway.web.rendering import render
from gateway.web.routing import is_from_elsewhere, page_router
from gateway.web.stepping import listing_at
from gateway.web.viewing import address_of
from repository.errors import Forbidden, Invalid
from repository.fileplan.classes import get_class
from repository.fileplan.folders import get_folder
from repository.fileplan.parts import parts_of
from repository.records.items import get_item, get_items
from repository.records.placements import placements_of
from repository.renditions.files import files_in
from repository.search.choices import Kind
from repository.work import Event


def _only_when_asked_here(request: Request) -> None:
    """A link elsewhere must not put a printing in the trail under its reader's name."""
    if is_from_elsewhere(request):
        raise Forbidden("Printing starts from the gateway's own pages. Open one, and press Print.")


router = page_router()
router.dependencies.append(Depends(_only_when_asked_here))

Start = Annotated[int, Query(ge=0, le=1_000_000)]

_MOST_RECORDS = 200
_MOST_ROWS = 5000
_SECONDS_PREPARING = 15
# A frame would be cut in the middle of a line, so clean HTML stands in the page itself, in shadow
# roots. It may style itself, but the page can still run only our files, and can send nothing.
_POLICY = (
    POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'")
    .replace("connect-src 'self'; frame-src 'self'; ", "")
    .replace("form-action 'self'", "form-action 'none'")
)


def _sheet(request: Request, template: str, **values: Any) -> Response:
    with request.state.caller.read() as work:
        values["now"] = work.now
    values.setdefault("onward", None)
    response = render(request, template, **values)
    response.headers["Content-Security-Policy"] = _POLICY
    return response


def _onward(request: Request, start: int, total: int) -> str | None:
    """The address of what did not fit in this print."""
    return f"?{request.url.include_query_params(start=start).query}" if start < total else None


def _preparing(request: Request, left: int) -> Response:
    response = render(request, "print_preparing.html", left=left)
    response.headers["Refresh"] = "0"
    return response


def _records(request: Request, caller: Caller, batch: Sequence[Showing], **more: Any) -> Response:
    with caller.read() as work:
        items = get_items(work, [each.item.stamp.id for each in batch])
        for item, showing in zip(items, batch, strict=True):
            file = showing.main.file
            work.record(Event.ITEM_PRINTED, item, sha256=file.sha256, component=file.position)
        placed = placements_of(work, items)
    more |= {"batch": batch, "placed": placed, "address_of": address_of}
    return _sheet(request, "print_records.html", **more)


@router.get("/items/{item_id}/print")
def print_item(
    request: Request,
    caller: Calling,
    item_id: str,
    *,
    component: Position = 0,
    version: Version = None,
    page: FirstPage = 1,
) -> Response:
    viewer = viewer_for(caller, item_id, version)
    if left := prepare_all([viewer], time.monotonic() + _SECONDS_PREPARING, component):
        return _preparing(request, left)
    batch = [viewer.show(component, ON_PAPER, page)]
    back = f"/items/{viewer.item.stamp.id}"
    return _records(request, caller, batch, title=viewer.item.title, back=back, start=0, total=1)


@router.get("/print/records")
def print_records(
    request: Request,
    caller: Calling,
    item: Annotated[list[str] | None, Query()] = None,
    within: str = "",
    start: Start = 0,
) -> Response:
    """Those that are named, or else all of a list."""
    with caller.read() as work:
        if item or not within:
            chosen = get_items(work, item or [])
            title, back, total, entries = "Selected records", "/", len(chosen), iter(chosen)
        else:
            listing = listing_at(work, within)
            title, back, total, entries = listing.title, within, listing.total, listing.entries
            if listing.kind is not Kind.ITEMS:
                raise Invalid("Only records and documents have content to print.")
        ids = [each.stamp.id for each in islice(entries, start, start + _MOST_RECORDS)]
    if not ids:
        raise Invalid("There is nothing to print. Go back and choose some records.")
    viewers = [viewer_for(caller, each) for each in ids]
    if left := prepare_all(viewers, time.monotonic() + _SECONDS_PREPARING):
        return _preparing(request, left)
    batch = batch_of(viewers)
    onward = _onward(request, start + len(batch), total)
    place = {"start": start, "total": total, "onward": onward}
    return _records(request, caller, batch, title=title, back=back, **place)


@router.get("/print/list")
def print_list(request: Request, caller: Calling, within: str, start: Start = 0) -> Response:
    with caller.read() as work:
        listing = listing_at(work, within)
        rows = list(islice(listing.entries, start, start + _MOST_ROWS))
        placed = placements_of(work, rows) if listing.kind is Kind.ITEMS else {}
        if listing.folder:
            work.record(Event.FOLDER_PRINTED, listing.folder, form="list", rows=len(rows))
        else:
            work.record(Event.LIST_PRINTED, kind=listing.kind.value, rows=len(rows))
    return _sheet(
        request,
        "print_list.html",
        title=listing.title,
        back=within,
        listing=listing,
        rows=rows,
        placed=placed,
        start=start,
        onward=_onward(request, start + _MOST_ROWS, listing.total),
    )


@router.get("/print/metadata/{level}/{object_id}")
def print_metadata(
    request: Request, caller: Calling, level: Literal["item", "folder", "class"], object_id: str
) -> Response:
    with caller.read() as work:
        thing: Any
        more: dict[str, Any] = {}
        if level == "item":
            thing, event, page = get_item(work, object_id), Event.ITEM_PRINTED, "items"
            placements = placements_of(work, [thing])[thing.stamp.id]
            more = {"files": files_in(work, thing)[1:], "placements": placements}
        elif level == "folder":
            thing, event, page = get_folder(work, object_id), Event.FOLDER_PRINTED, "folders"
            more = {"parts": parts_of(work, thing)}
        else:
            thing, event, page = get_class(work, object_id), Event.CLASS_PRINTED, "plan"
        work.record(event, thing, form="metadata")
        more |= {"metadata_panel": panel_of(work, thing), "back": f"/{page}/{thing.stamp.id}"}
    return _sheet(
        request, "print_metadata.html", title=thing.title, level=level, thing=thing, **more
    )
