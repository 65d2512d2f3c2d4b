"""An item's page, with its components, metadata and history."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from connectors.checks.findings import files_of
from gateway.http.caller import Caller, Calling
from gateway.http.downloads import download_response
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.filing import file_into, filing_choices
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.audit.provenance import latest_findings
from repository.audit.trail import list_events
from repository.records.downloads import download_component, download_original
from repository.records.items import get_item
from repository.records.placements import placements_of
from repository.records.texts import text_of

router = page_router()

_CHARACTERS_SHOWN = 100_000
_EVENTS_SHOWN = 100


@router.get("/items/{item_id}")
def item_page(request: Request, caller: Calling, item_id: str, after: After = None) -> Response:
    return _item(request, caller, item_id, after=after)


def _item(
    request: Request,
    caller: Caller,
    item_id: str,
    status: int = 200,
    after: int | None = None,
    **more: Any,
) -> Response:
    with caller.read() as work:
        item = get_item(work, item_id)
        text = text_of(work, item)
        body = text.body or ("" if item.components else text.recognised)
        events = list_events(
            work, item_id=item_id, with_checks=False, after=after or 0, limit=_EVENTS_SHOWN + 1
        )
        return render(
            request,
            "item.html",
            status,
            item=item,
            body=body[:_CHARACTERS_SHOWN],
            body_goes_on=len(body) > _CHARACTERS_SHOWN,
            placements=placements_of(work, [item])[item.stamp.id],
            findings=latest_findings(work, item),
            file_names=[name for name, _ in files_of(item)],
            events=events[:_EVENTS_SHOWN],
            more_events=len(events) > _EVENTS_SHOWN,
            **filing_choices(work, [item]),
            **more,
        )


@router.post("/items/{item_id}")
def file_item(
    request: Request,
    caller: Calling,
    item_id: str,
    folder: Field = "",
    suggested: Field = "",
    title: Annotated[str | None, Form()] = None,
) -> Response:
    try:
        notice = file_into(caller, item_id, suggested or folder, title)
    except CORRECTABLE as error:
        typed = {"item": item_id, "folder": folder, "title": title}
        return _item(request, caller, item_id, failure_of(error).status, error=error, typed=typed)
    return redirect(request, f"/items/{item_id}", notice)


@router.get("/items/{item_id}/original")
def original(caller: Calling, item_id: str) -> Response:
    with caller.read() as work:
        return download_response(download_original(work, item_id))


@router.get("/items/{item_id}/components/{position}")
def component(caller: Calling, item_id: str, position: int) -> Response:
    with caller.read() as work:
        return download_response(download_component(work, item_id, position))
