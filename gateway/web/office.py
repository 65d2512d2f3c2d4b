"""Where Office's sign-in window ends."""

from fastapi import Request, Response

from gateway.web.rendering import render
from gateway.web.routing import page_router

router = page_router()


@router.get("/office/signed-in")
def signed_in_for_office(request: Request) -> Response:
    return render(request, "office_signed_in.html")
