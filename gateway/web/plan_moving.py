"""Moving the classes or folders that have been selected."""

from typing import Annotated, Any

from fastapi import Form, Query, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.plan_forms import REFUSED, Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.fileplan.classes import (
    class_at,
    classes_containing,
    get_class,
    place_at,
    require_somewhere,
)
from repository.fileplan.folders import get_folders
from repository.fileplan.schemes import list_schemes
from repository.planning.moving import move_classes, move_folders
from repository.work import Permission

router = page_router()

_OFFERED = 30
Folders = Annotated[list[str], Form(alias="folder", default_factory=list)]
Classes = Annotated[list[str], Form(alias="class", default_factory=list)]


@router.get("/plan-move")
def move_page(
    request: Request,
    caller: Calling,
    folder_ids: Annotated[list[str], Query(alias="folder", default_factory=list)],
    class_ids: Annotated[list[str], Query(alias="class", default_factory=list)],
    to: str = "",
) -> Response:
    return _page(request, caller, folder_ids, class_ids, typed={"to": to})


@router.post("/plan-move")
def move(
    request: Request, caller: Calling, typed: Typed, folder_ids: Folders, class_ids: Classes
) -> Response:
    if "to" not in typed:
        return _page(request, caller, folder_ids, class_ids)
    to, reason, inherit = typed["to"], typed.get("reason", ""), "inherit" in typed
    try:
        with caller.write() as work:
            if class_ids:
                place = place_at(work, to)
                move_classes(work, class_ids, place, reason, inherit=inherit)
                top = f"/plan?scheme={place.scheme.stamp.id}"
                address = f"/plan/{place.parent.stamp.id}" if place.parent else top
            else:
                class_id = class_at(work, to).stamp.id
                move_folders(work, folder_ids, class_id, reason, inherit=inherit)
                address = f"/plan/{class_id}"
    except REFUSED as error:
        status = failure_of(error).status
        return _page(request, caller, folder_ids, class_ids, status, error=error, typed=typed)
    return redirect(request, address, "The move is done.")


def _page(
    request: Request,
    caller: Caller,
    folder_ids: list[str],
    class_ids: list[str],
    status: int = 200,
    **more: Any,
) -> Response:
    with caller.read() as work:
        require_somewhere(work, Permission.MOVE_FOLDER)
        return render(
            request,
            "plan_move.html",
            status,
            kind="class" if class_ids else "folder",
            things=[get_class(work, each) for each in class_ids] or get_folders(work, folder_ids),
            schemes=list_schemes(work),
            choices=classes_containing(work, "", _OFFERED),
            **more,
        )


@router.get("/class-choices")
def class_choices(caller: Calling, q: str = "") -> list[str]:
    with caller.read() as work:
        return [each.path for each in classes_containing(work, q, _OFFERED)]
