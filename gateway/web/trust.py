"""The page of trusted authorities, their revocation lists, and how much is kept of a check."""

from typing import Annotated, Any

from fastapi import Form, Request, Response, UploadFile

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.signatures import trust_upload
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid, TooLarge
from repository.signatures.extent import Extent, get_extent, set_extent
from repository.signatures.trust import list_trust, remove_trust
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.CAPTURE,
        "Signatures",
        "/trust",
        "Choose whose certificates are trusted, and how much is kept of each check.",
        Permission.MANAGE_TRUST,
    )
]

_EXTENTS = {
    Extent.OUTCOME.value: "Only the outcome",
    Extent.PROCESS.value: "Also the signer and authority",
    Extent.EVERYTHING.value: "Everything, with certificates",
}


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        values = {"entries": list_trust(work), "extent": get_extent(work).value, "now": work.now}
    return render(request, "trust.html", status, extents=_EXTENTS, **values, **more)


@router.get("/trust")
def trust_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller)


@router.post("/trust")
def add(request: Request, caller: Calling, file: UploadFile) -> Response:
    try:
        names = dict.fromkeys(each.name for each in trust_upload(caller, file))
    except (Invalid, TooLarge) as error:
        return _page(request, caller, failure_of(error).status, error=error)
    return redirect(request, "/trust", f"Added: {'; '.join(names)}.")


@router.post("/trust/extent")
def choose_extent(request: Request, caller: Calling, extent: Annotated[Extent, Form()]) -> Response:
    with caller.write() as work:
        set_extent(work, extent)
    return redirect(request, "/trust", "That holds for checks from now on.")


@router.post("/trust/{fingerprint}/remove")
def remove(request: Request, caller: Calling, fingerprint: str) -> Response:
    with caller.write() as work:
        entry = remove_trust(work, fingerprint)
    return redirect(request, "/trust", f"Removed: {entry.name}. Earlier checks stand.")
