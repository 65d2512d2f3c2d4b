"""The page of holds: those in force, and a form for another."""

from typing import Annotated, Any

from fastapi import Form, Query, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, Field, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import concerning
from repository.fileplan.folders import folder_named, get_folders
from repository.holds.placing import holds_on, lift_hold, list_holds, place_hold
from repository.text import counted
from repository.work import Permission

router = page_router()

PANELS = {"holds": holds_on}
MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "Holds",
        "/holds",
        "Keep folders from being destroyed or deleted.",
        Permission.PLACE_HOLD,
    )
]


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        return render(request, "holds.html", status, holds=list_holds(work), **more)


@router.get("/holds")
def holds_page(
    request: Request, caller: Calling, folder: Annotated[list[str] | None, Query()] = None
) -> Response:
    with caller.read() as work:
        paths = [each.path for each in get_folders(work, folder or ())]
    return _page(request, caller, typed={"folders": paths})


@router.post("/holds/new")
def hold_chosen_folders(
    request: Request, caller: Calling, folder: Annotated[list[str] | None, Form()] = None
) -> Response:
    return holds_page(request, caller, folder)


@router.post("/holds")
def place(request: Request, caller: Calling, folders: Field = "", reason: Field = "") -> Response:
    names = lines_in(folders)
    try:
        with caller.write() as work:
            with concerning("folders"):
                ids = [folder_named(work, name).stamp.id for name in names]
            hold = place_hold(work, ids, reason)
    except CORRECTABLE as error:
        typed = {"folders": names, "reason": reason}
        return _page(request, caller, failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/holds", f"Put {counted(len(hold.folders), 'folder')} on hold.")


@router.post("/holds/{hold_id}/lift")
def lift(request: Request, caller: Calling, hold_id: str, reason: Field = "") -> Response:
    with caller.write() as work:
        lift_hold(work, hold_id, reason)
    return redirect(request, "/holds", "The hold is lifted.")
