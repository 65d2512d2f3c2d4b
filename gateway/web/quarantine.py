"""The quarantine page: retry, accept or reject."""

from typing import Annotated, Any, Literal

from fastapi import Form, Request, Response

from connectors.sync.deciding import Result, try_again
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Conflict
from repository.sources.decisions import reject
from repository.sources.quarantine import list_quarantine
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.CAPTURE,
        "Quarantine",
        "/quarantine",
        "What could not be captured: retry it, accept it or reject it.",
        Permission.MANAGE_SOURCES,
    )
]

_SHOWN = 200


@router.get("/quarantine")
def quarantine_page(request: Request, caller: Calling) -> Response:
    return _quarantine(request, caller)


def _quarantine(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        waiting = list_quarantine(work, _SHOWN + 1)
    values = {"waiting": waiting[:_SHOWN], "goes_on": len(waiting) > _SHOWN}
    return render(request, "quarantine.html", status, **values, **more)


@router.post("/quarantine/{quarantined_id}")
def decide(
    request: Request,
    caller: Calling,
    quarantined_id: str,
    decision: Annotated[Literal["retry", "accept", "reject"], Form()],
    reason: Field = "",
) -> Response:
    try:
        if decision == "reject":
            with caller.write() as work:
                reject(work, quarantined_id, reason)
            return redirect(request, "/quarantine", "It has been rejected.")
        because = reason if decision == "accept" else None
        tried = try_again(caller.repository, caller.actor, caller.preparer, quarantined_id, because)
        if tried.result is Result.FAILED:
            raise Conflict(f"It failed again: {tried.detail}")
    except CORRECTABLE as error:
        typed = {"id": quarantined_id, "reason": reason}
        return _quarantine(request, caller, failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/quarantine", tried.detail)
