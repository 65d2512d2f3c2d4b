"""The page that leads to everything that a user may manage."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.web.menu import areas_for
from gateway.web.rendering import render
from gateway.web.routing import page_router

router = page_router()


@router.get("/manage")
def manage_page(request: Request, caller: Calling) -> Response:
    return render(request, "manage.html", areas=areas_for(caller.actor))
