"""The page that exports mail as an mbox."""

from urllib.parse import quote, urlencode

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.http.mbox import mbox_response
from gateway.lists.mail import mail_chosen
from gateway.web.rendering import render
from gateway.web.routing import page_router

router = page_router()


def _came_from(chosen: dict[str, str]) -> str:
    for field, page in (("folder_id", "folders"), ("class_id", "plan")):
        if chosen.get(field):
            return f"/{page}/{quote(chosen[field], safe='')}"
    return f"/search?{urlencode(chosen)}"


@router.get("/mbox")
def mbox_page(request: Request, caller: Calling) -> Response:
    chosen = dict(request.query_params)
    with caller.read() as work:
        name, _ = mail_chosen(work, chosen)
    return render(request, "mbox.html", name=name, chosen=chosen, back=_came_from(chosen))


@router.get("/mbox/file")
def download(request: Request, caller: Calling, mail_only: bool = False) -> Response:
    return mbox_response(caller, request.query_params, mail_only)
