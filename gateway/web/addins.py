"""Where an administrator gets the add-ins' manifests."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.http.mailing import site_of
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.CAPTURE,
        "Add-ins",
        "/addins",
        "Let people file from Outlook, Word, Excel and PowerPoint.",
        Permission.MANAGE_SOURCES,
    )
]


@router.get("/addins")
def addins_page(request: Request, caller: Calling) -> Response:
    return render(request, "addins.html", site=site_of(request, caller))
