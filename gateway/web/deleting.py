"""An administrator's deletion, and the page of stubs."""

from typing import Annotated, Any, Literal

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.lists.disposal import day_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.erasure.deleting import delete_folder, delete_item
from repository.erasure.scrubbing import erasing
from repository.errors import Invalid
from repository.fileplan.folders import get_folder
from repository.fileplan.parts import parts_of
from repository.records.items import get_item, records_in
from repository.stubs.stub import delete_stubs, list_stubs
from repository.text import counted
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "What has been destroyed",
        "/stubs",
        "The stubs of destroyed and deleted folders and records.",
        Permission.DISPOSE,
    )
]
_SHOWN = 100
Kind = Literal["item", "folder"]


def _asking(
    request: Request, caller: Caller, kind: Kind, object_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        if kind == "item":
            more["thing"] = get_item(work, object_id, permission=Permission.DELETE_RECORD)
        else:
            folder = get_folder(work, object_id, permission=Permission.DELETE_RECORD)
            count = records_in(work, folder, limit=1).total
            more |= {"thing": folder, "parts": parts_of(work, folder), "count": count}
    return render(request, "delete.html", status, kind=kind, **more)


@router.get("/delete/{kind}/{object_id}")
def delete_page(request: Request, caller: Calling, kind: Kind, object_id: str) -> Response:
    return _asking(request, caller, kind, object_id)


@router.post("/delete/{kind}/{object_id}")
def delete(
    request: Request,
    caller: Calling,
    kind: Kind,
    object_id: str,
    reason: Field = "",
    part: Annotated[int, Form()] = 0,
    sure: Field = "",
    paper_destroyed: Annotated[bool, Form()] = False,
) -> Response:
    try:
        if not sure:
            raise Invalid("Tick the box to confirm that this cannot be undone.", field="sure")
        with erasing(caller.repository, caller.actor) as work:
            if kind == "item":
                address, name = "/", f"“{delete_item(work, object_id, reason).title}”"
            else:
                path = delete_folder(
                    work, object_id, reason, part=part or None, paper_destroyed=paper_destroyed
                ).path
                address = f"/folders/{object_id}" if part else "/plan"
                name = f"part {part} of {path}" if part else path
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"reason": reason, "part": part}
        return _asking(request, caller, kind, object_id, status, error=error, typed=typed)
    return redirect(request, address, f"Deleted {name}.")


def _stubs(
    request: Request,
    caller: Caller,
    status: int = 200,
    run: str = "",
    after: int | None = None,
    **more: Any,
) -> Response:
    with caller.read() as work:
        found = list_stubs(work, run_id=run, after=after, limit=_SHOWN + 1)
    return render(request, "stubs.html", status, stubs=found, shown=_SHOWN, run=run, **more)


@router.get("/stubs")
def stubs_page(request: Request, caller: Calling, run: str = "", after: After = None) -> Response:
    return _stubs(request, caller, 200, run, after)


@router.post("/stubs/delete")
def delete_old_stubs(
    request: Request, caller: Calling, before: Field = "", sure: Field = ""
) -> Response:
    try:
        if not sure:
            raise Invalid(
                "Tick the box to confirm that you have any archive that you need.", field="sure"
            )
        with caller.write() as work:
            count = delete_stubs(work, day_of(before))
    except CORRECTABLE as error:
        status = failure_of(error).status
        return _stubs(request, caller, status, error=error, typed={"before": before})
    return redirect(request, "/stubs", f"Deleted {counted(count, 'stub')}.")
