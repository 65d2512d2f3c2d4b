"""The search page, which also runs and saves saved searches."""

import re
from dataclasses import replace
from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.search_address import search_at
from repository.errors import Invalid
from repository.protection.withheld import find_withheld
from repository.records.placements import placements_of
from repository.search.choices import Kind, Order
from repository.search.defaults import Defaults
from repository.search.keys import PAPER_KEYS
from repository.search.results import Search, search
from repository.search.saved import SHARING, delete_saved, list_saved, save_search
from repository.search.snippets import marked_title, snippets_of
from repository.work import Work

router = page_router()

_FEW = 5
# Only folders have these, so such a search shows folders even if it has no words.
_ABOUT_PAPER = re.compile(rf"\b({'|'.join(PAPER_KEYS)}):", re.IGNORECASE)


def _results(
    work: Work, wanted: Search, order: Order, after: str | None, defaults: Defaults
) -> dict[str, Any]:
    page = search(work, wanted, order=order, limit=defaults.page_size, after=after)
    items = page.items if wanted.kind is Kind.ITEMS else []
    places, withheld = {}, []
    if (
        wanted.kind is Kind.ITEMS
        and (page.words or _ABOUT_PAPER.search(wanted.query))
        and after is None
    ):
        for kind in (Kind.FOLDERS, Kind.CLASSES):
            found = search(work, replace(wanted, kind=kind), order=Order.RELEVANCE, limit=_FEW)
            if found.total:
                places[kind] = found
    if wanted.values is None and after is None:
        withheld = find_withheld(work, wanted.query.translate(dict.fromkeys(map(ord, '"“”*'))))
    return {
        "page": page,
        "places": places,
        "withheld": withheld,
        "placements": placements_of(work, items),
        "snippets": snippets_of(work, items, page.words) if defaults.snippets else None,
        "marked": lambda title: marked_title(title, page.words),
    }


def _page(
    request: Request,
    caller: Caller,
    kind: Kind | None,
    order: Order | None,
    status: int = 200,
    **values: Any,
) -> Response:
    fields = dict(request.query_params)
    with caller.read() as work:
        chosen = {name: value for name, value in (("kind", kind), ("order", order)) if value}
        asked, wanted, order, saved, defaults = search_at(work, fields | chosen)
        values |= {"page": None, "refusal": None, "kind": wanted.kind, "order": order}
        try:
            if not (saved and saved.parameters) or wanted.values:
                values |= _results(work, wanted, order, fields.get("after"), defaults)
        except Invalid as error:
            values["refusal"], status = str(error), 422
        values |= {"saved": saved, "kept": list_saved(work), "may_share": work.actor.may(SHARING)}
    return render(request, "search.html", status, query=wanted.query, asked=asked, **values)


@router.get("/search")
def search_page(
    request: Request, caller: Calling, kind: Kind | None = None, order: Order | None = None
) -> Response:
    return _page(request, caller, kind, order)


@router.post("/search")
def save(
    request: Request,
    caller: Calling,
    kind: Annotated[Kind, Form()],
    order: Annotated[Order, Form()],
    *,
    name: Field = "",
    query: Field = "",
    shared: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            saved = save_search(work, name, query, kind=kind, order=order, shared=bool(shared))
    except CORRECTABLE as error:
        typed = {"name": name, "query": query, "shared": shared}
        return _page(request, caller, kind, order, 422, error=str(error), typed=typed)
    return redirect(request, f"/search?saved={saved.stamp.id}", f"Saved as {saved.name}.")


@router.post("/searches/{search_id}/delete")
def delete(request: Request, caller: Calling, search_id: str) -> Response:
    with caller.write() as work:
        saved = delete_saved(work, search_id)
    return redirect(request, "/search", f"The saved search {saved.name} has been deleted.")
