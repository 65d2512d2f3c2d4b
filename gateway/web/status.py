"""The status page."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.views.status import StatusView
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.OVERSIGHT,
        "Status",
        "/status",
        "Alerts, and the state of storage and background work.",
        Permission.READ_LOG,
    )
]


@router.get("/status")
def see_the_status(request: Request, caller: Calling) -> Response:
    return render(request, "status.html", service_status=StatusView.seen_by(caller))
