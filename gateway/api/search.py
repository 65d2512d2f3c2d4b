"""Searching, saved searches, and how the search page starts out."""

from collections.abc import Sequence
from typing import Annotated

from fastapi import Query, Request, Response
from pydantic import Field
from pydantic_core import to_json

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.base import View
from gateway.views.plan import FolderView
from gateway.views.search import Found, SavedSearchView, found_values
from repository.search import results, saved
from repository.search.choices import Kind, Order
from repository.search.defaults import Defaults, get_defaults, set_defaults
from repository.search.parameters import values_among
from repository.work import Work

router = api_router("Search")

Place = Annotated[str | None, Query(description="Where the page starts. `next` has it set.")]
Snippets = Annotated[bool, Query(description="Give each item the passage in which it matched.")]


class FirstFolders(View):
    items: Sequence[FolderView]
    total: int


class ResultPage(View):
    items: Sequence[Found]
    total: int
    next: str | None = Field(description="The address of the next page, if there is one.")
    folders: FirstFolders | None = Field(None, description="Only with `with_folders`.")


class NewSearch(Body):
    name: str
    query: str = Field(description="It may have parameters, as in `from:{sender}`.")
    kind: Kind = Kind.ITEMS
    order: Order = Order.CAPTURED
    shared: bool = False


class PageDefaults(Body):
    kind: Kind = Defaults().kind
    order: Order = Defaults().order
    page_size: int = Defaults().page_size
    snippets: bool = Defaults().snippets
    filters: tuple[str, ...] = Defaults().filters


def _page(
    request: Request, work: Work, kind: Kind, found: results.Results, snippets: bool, **more: object
) -> Response:
    """Written here, since FastAPI would check it all again, and try each kind for each result."""
    page = {
        "items": found_values(work, kind, found, snippets),
        "total": found.total,
        "next": next_page(request, found.next_after),
    }
    return Response(to_json(page | more), media_type="application/json")


@router.get("/search", response_model=ResultPage)
def search(
    request: Request,
    caller: Calling,
    q: Annotated[str, Query(description='Such as `from:ana "signed offer"`. Empty is all.')] = "",
    kind: Kind = Kind.ITEMS,
    order: Order = Order.CAPTURED,
    snippets: Snippets = False,
    limit: Limit = 50,
    after: Place = None,
    with_folders: Annotated[bool, Query(description="Also give the folders that match.")] = False,
) -> Response:
    """The items that match, or with `kind` the folders or classes."""
    with caller.read() as work:
        found = results.search(work, results.Search(q, kind), order=order, limit=limit, after=after)
        more = {}
        if with_folders:
            first = results.search(work, results.Search(q, Kind.FOLDERS), order=order, limit=limit)
            more["folders"] = FirstFolders.of(first, items=list(map(FolderView.of, first.items)))
        return _page(request, work, kind, found, snippets, **more)


@router.get("/searches")
def list_saved_searches(caller: Calling) -> list[SavedSearchView]:
    """The caller's own, and then those that everybody has."""
    with caller.read() as work:
        return list(map(SavedSearchView.of, saved.list_saved(work)))


@router.post("/searches", status_code=201)
def save_search(caller: Calling, body: NewSearch) -> SavedSearchView:
    with caller.write() as work:
        return SavedSearchView.of(saved.save_search(work, **body.model_dump()))


@router.get("/searches/{search_id}/results", response_model=ResultPage)
def run_saved_search(
    request: Request,
    caller: Calling,
    search_id: str,
    snippets: Snippets = False,
    limit: Limit = 50,
    after: Place = None,
) -> Response:
    """Give the value of each parameter as `with.NAME=VALUE`."""
    with caller.read() as work:
        kept = saved.get_saved(work, search_id)
        asked = kept.given(values_among(request.query_params))
        found = results.search(work, asked, order=kept.order, limit=limit, after=after)
        return _page(request, work, kept.kind, found, snippets)


@router.delete("/searches/{search_id}", status_code=204)
def delete_saved_search(caller: Calling, search_id: str) -> None:
    with caller.write() as work:
        saved.delete_saved(work, search_id)


@router.get("/search-defaults")
def get_search_defaults(caller: Calling) -> Defaults:
    with caller.read() as work:
        return get_defaults(work)


@router.put("/search-defaults")
def set_search_defaults(caller: Calling, body: PageDefaults) -> Defaults:
    """They apply to the search page only."""
    with caller.write() as work:
        return set_defaults(work, Defaults(**body.model_dump()))
