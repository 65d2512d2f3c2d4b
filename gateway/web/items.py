"""An item's page, with its components, metadata and history."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from connectors.checks.findings import files_of
from gateway.dav.links import office_link
from gateway.http.caller import Caller, Calling
from gateway.http.downloads import download_response
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.http.viewing import viewing
from gateway.web.filing import chosen_destination, filing_choices
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.metadata_panel import panel_of
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.viewing import viewer_values
from repository.access.sections import may_in
from repository.audit.provenance import latest_findings
from repository.audit.trail import provenance_of
from repository.records.check_out import has_it_out, may_cancel
from repository.records.downloads import download_component, download_original
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.links import Relation, links_of, may_unlink
from repository.records.lookalikes import Likeness, copies_of, filing_warnings
from repository.records.placements import placements_of
from repository.records.threads import thread_of
from repository.work import Permission, Work
from repository.workspace.browsing import home_of
from repository.workspace.declaring import declare_versions
from repository.workspace.templates import is_template, may_set_template

router = page_router()

_EVENTS_SHOWN = 100
_LISTED_APART = (Relation.HAS_COPY, Relation.HAS_CONTROLLED_COPY, Relation.HAS_EXTRACT)


@router.get("/items/{item_id}")
def item_page(request: Request, caller: Calling, item_id: str, after: After = None) -> Response:
    return render_item(request, caller, item_id, after=after)


def render_item(
    request: Request,
    caller: Caller,
    item_id: str,
    status: int = 200,
    after: int | None = None,
    **more: Any,
) -> Response:
    showing = viewing(caller, item_id).show()
    with caller.read() as work:
        item = get_item(work, item_id)
        events = provenance_of(work, item_id, after=after or 0, limit=_EVENTS_SHOWN + 1)
        return render(
            request,
            "item.html",
            status,
            item=item,
            **viewer_values(showing),
            within=request.query_params.get("within"),
            metadata_panel=panel_of(work, item),
            in_office=office_link(request, work, item),
            drafting=_drafting(work, item),
            **_relations(work, item),
            findings=latest_findings(work, item),
            file_names=[name for name, _ in files_of(item)],
            events=events[:_EVENTS_SHOWN],
            more_events=len(events) > _EVENTS_SHOWN,
            **filing_choices(work, [item]),
            **more,
        )


def _drafting(work: Work, item: Item) -> dict[str, Any]:
    return {
        "home": home_of(work, item),
        "has_it_out": has_it_out(work, item),
        "may_cancel": item.check_out and may_cancel(work, item),
        "is_template": is_template(work, item),
        "may_set_template": may_set_template(work, item),
    }


def _relations(work: Work, item: Item) -> dict[str, Any]:
    copies = copies_of(work, item)
    placed_in = placements_of(work, [item, *(each.item for each in copies)])
    links = [each for each in links_of(work, item) if each.relation not in _LISTED_APART]
    return {
        "placements": placed_in[item.stamp.id],
        "placed_in": placed_in,
        "copies": copies,
        "links": links,
        "thread": [each for each in thread_of(work, item) if each.sha256 != item.sha256],
        "may_unlink": lambda link: may_unlink(work, item, link),
        "may_move_from": lambda folder: may_in(work, Permission.MOVE_RECORD, folder),
    }


@router.post("/items/{item_id}")
def file_item(
    request: Request,
    caller: Calling,
    item_id: str,
    folder: Field = "",
    suggested: Field = "",
    also: Annotated[list[str] | None, Form()] = None,
    title: Annotated[str | None, Form()] = None,
    anyway: Field = "",
    versions: Field = "all",
) -> Response:
    """If a folder holds its like already, say so first and let the person decide."""
    names = [name for name in (suggested or folder, *(also or ())) if name.strip()]
    typed = {"item": item_id, "folder": suggested or folder, "also": also, "title": title}
    typed["versions"] = versions
    try:
        with caller.write() as work:
            item = get_item(work, item_id)
            chosen = [chosen_destination(work, name) for name in names]
            folders = [each.folder for each in chosen]
            part = next((each.part for each in chosen if each.part is not None), None)
            warnings = filing_warnings(work, item, folders)
            doubts = [each for each in warnings if each.likeness is not Likeness.SAME_RECORD]
            if anyway or not doubts:
                ids = (each.stamp.id for each in folders)
                item = declare_versions(work, item_id, versions, *ids, title=title, part=part)
    except CORRECTABLE as error:
        return render_item(
            request, caller, item_id, failure_of(error).status, error=error, typed=typed
        )
    if doubts and not anyway:
        return render_item(request, caller, item_id, 409, doubts=doubts, typed=typed)
    held = {each.folder.path: each.message for each in warnings if each not in doubts}
    new = ", ".join(each.path for each in chosen if each.folder.path not in held)
    notice = " ".join([*held.values(), f"Filed in {new}: {item.title}" if new else ""])
    return redirect(request, f"/items/{item.stamp.id}", notice.strip())


@router.get("/items/{item_id}/original")
def original(caller: Calling, item_id: str) -> Response:
    with caller.read() as work:
        return download_response(download_original(work, item_id))


@router.get("/items/{item_id}/components/{position}")
def component(caller: Calling, item_id: str, position: int) -> Response:
    with caller.read() as work:
        return download_response(download_component(work, item_id, position))
