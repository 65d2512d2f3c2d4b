"""The page that shows, and lets an administrator choose, which events are recorded."""

from typing import Annotated

from fastapi import Form, Request, Response

from gateway.http.caller import Calling
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.audit.tracking import OPTIONAL, get_untracked, set_untracked
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.OVERSIGHT,
        "Audit tracking",
        "/audit/tracking",
        "Choose whether views, refusals and sign-ins are recorded.",
        Permission.CONFIGURE_AUDIT,
    )
]


@router.get("/audit/tracking")
def read_audit_tracking(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        untracked = get_untracked(work)
    return render(request, "audit_tracking.html", optional=sorted(OPTIONAL), untracked=untracked)


@router.post("/audit/tracking")
def change_audit_tracking(
    request: Request, caller: Calling, tracked: Annotated[list[str] | None, Form()] = None
) -> Response:
    with caller.write() as work:
        set_untracked(work, OPTIONAL.difference(tracked or ()))
    return redirect(request, "/audit/tracking", "Saved. Any change is in the audit trail.")
