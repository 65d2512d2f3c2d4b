"""The star on a folder's page."""

from fastapi import Request, Response

from gateway.http.caller import Calling
from gateway.web.forms import Field
from gateway.web.rendering import redirect
from gateway.web.routing import local_address, page_router
from repository.fileplan.favourites import set_favourite

router = page_router()


@router.post("/favourites/{folder_id}")
def star(
    request: Request, caller: Calling, folder_id: str, wanted: Field = "", back: Field = ""
) -> Response:
    with caller.write() as work:
        folder = set_favourite(work, folder_id, wanted == "yes")
    notice = f"{folder.title} is {'now' if wanted == 'yes' else 'no longer'} a favourite."
    return redirect(request, local_address(back, f"/folders/{folder.stamp.id}"), notice)
