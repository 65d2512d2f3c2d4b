"""The page on which an administrator sees that nothing is being missed."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.web.forms import Field
from gateway.web.menu import MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.wording import counted
from repository.sources.decisions import ask_for_retry
from repository.sources.quarantine import quarantine_of
from repository.sources.registry import list_sources
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        "Capture",
        "Sources",
        "/sources",
        "The mailboxes and directories that are watched, and whether each is working.",
        Permission.MANAGE_SOURCES,
    )
]

_FAILURES_SHOWN = 50


@router.get("/sources")
def sources_page(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        sources = [
            (each, quarantine_of(work, each, _FAILURES_SHOWN)) for each in list_sources(work)
        ]
    return render(request, "sources.html", sources=sources)


@router.post("/sources/retry")
def retry(request: Request, caller: Calling, name: Field = "") -> Response:
    with caller.write() as work:
        count = ask_for_retry(work, name)
    return redirect(request, "/sources", f"Trying {counted(count, 'item')} again.")
