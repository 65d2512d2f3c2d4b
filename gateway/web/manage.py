"""The page that leads to everything that a user may manage."""

from fastapi import Request, Response

from gateway.web.rendering import render
from gateway.web.routing import page_router

router = page_router()


@router.get("/manage")
def manage_page(request: Request) -> Response:
    return render(request, "manage.html")
