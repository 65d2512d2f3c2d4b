"""The search page."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.http.parameters import After
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.records.placements import placements_of
from repository.search.results import search

router = page_router()


@router.get("/search")
def search_page(request: Request, caller: Calling, q: str = "", after: After = None) -> Response:
    with caller.read() as work:
        page = search(work, q, after=after)
        placements = placements_of(work, page.items)
    return render(request, "search.html", query=q, page=page, placements=placements)
