"""The file plan: browsing classes and folders, and adding to them."""

from typing import Any, Literal

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.filing import FOLDERS_OFFERED
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.errors import Forbidden
from repository.fileplan.classes import classes_along, create_class, get_class, list_classes
from repository.fileplan.closing import close_folder, open_new_part, reopen_folder
from repository.fileplan.folders import create_folder, get_folder, list_folders
from repository.fileplan.parts import parts_of
from repository.records.items import records_in

router = page_router()

_FOLDERS_SHOWN = 100
_ACTIONS = {
    "close": (close_folder, "The folder is closed."),
    "reopen": (reopen_folder, "The folder is open again."),
    "new-part": (open_new_part, "A new part is open."),
}


@router.get("/plan")
@router.get("/plan/{class_id}")
def plan_page(request: Request, caller: Calling, class_id: str = "", after: str = "") -> Response:
    return _plan(request, caller, class_id, after=after)


def _plan(
    request: Request, caller: Caller, class_id: str, status: int = 200, after: str = "", **more: Any
) -> Response:
    with caller.read() as work:
        here = get_class(work, class_id) if class_id else None
        last = get_folder(work, after) if after else None
        folders = (
            list_folders(work, under=here, after=last, limit=_FOLDERS_SHOWN + 1) if here else []
        )
        return render(
            request,
            "plan.html",
            status,
            here=here,
            trail=classes_along(work, here.path.split("/")[:-1]) if here else [],
            classes=list_classes(work, here),
            folders=folders[:_FOLDERS_SHOWN],
            more_folders=len(folders) > _FOLDERS_SHOWN,
            markings=get_markings(work).open_to(work.actor),
            **more,
        )


@router.post("/plan")
@router.post("/plan/{class_id}")
def add_to_plan(
    request: Request,
    caller: Calling,
    class_id: str = "",
    name: Field = "",
    marking: Field = "",
    kind: Field = "folder",
) -> Response:
    try:
        with caller.write() as work:
            path = f"{get_class(work, class_id).path}/{name}" if class_id else name
            if kind == "class":
                address = f"/plan/{create_class(work, path, marking).stamp.id}"
            else:
                address = f"/folders/{create_folder(work, path, marking).stamp.id}"
    except (*CORRECTABLE, Forbidden) as error:
        typed = {"name": name, "marking": marking}
        return _plan(request, caller, class_id, failure_of(error).status, error=error, typed=typed)
    return redirect(request, address, f"The {'class' if kind == 'class' else 'folder'} is created.")


@router.get("/folder-choices")
def folder_choices(caller: Calling, q: str = "") -> list[str]:
    """The paths to offer for what has been typed into a folder field."""
    with caller.read() as work:
        found = list_folders(work, containing=q, only_open=True, limit=FOLDERS_OFFERED)
    return [folder.path for folder in found]


@router.get("/folders/{folder_id}")
def folder_page(request: Request, caller: Calling, folder_id: str, after: After = None) -> Response:
    with caller.read() as work:
        folder = get_folder(work, folder_id)
        return render(
            request,
            "folder.html",
            folder=folder,
            trail=classes_along(work, folder.path.split("/")[:-1]),
            parts=parts_of(work, folder),
            page=records_in(work, folder, after=after),
        )


@router.post("/folders/{folder_id}/{action}")
def act_on_folder(
    request: Request,
    caller: Calling,
    folder_id: str,
    action: Literal["close", "reopen", "new-part"],
) -> Response:
    operation, notice = _ACTIONS[action]
    with caller.write() as work:
        operation(work, folder_id)
    return redirect(request, f"/folders/{folder_id}", notice)
