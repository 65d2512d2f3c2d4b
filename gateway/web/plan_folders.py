"""A folder's page: its records, its parts and its links."""

from typing import Annotated, Any, Literal

from fastapi import Query, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.metadata_panel import panel_of
from gateway.web.plan_forms import surroundings
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.fileplan import closing
from repository.fileplan.classes import place_numbered
from repository.fileplan.favourites import favourite_folders
from repository.fileplan.folders import folder_named, get_folder
from repository.fileplan.links import linked_folders, set_link
from repository.fileplan.parts import parts_of
from repository.records.items import records_in
from repository.work import Event

router = page_router()


@router.get("/folders/{folder_id}")
def folder_page(
    request: Request,
    caller: Calling,
    folder_id: str,
    after: After = None,
    part: Annotated[int | None, Query(ge=1, le=2**30)] = None,
) -> Response:
    return _folder(request, caller, folder_id, 200, after, part)


def _folder(
    request: Request,
    caller: Caller,
    folder_id: str,
    status: int,
    after: int | None = None,
    part: int | None = None,
    **more: Any,
) -> Response:
    with caller.read() as work:
        work.record(Event.FOLDER_VIEWED, folder := get_folder(work, folder_id))
        return render(
            request,
            "folder.html",
            status,
            folder=folder,
            parts=parts_of(work, folder),
            only_part=part,
            page=records_in(work, folder, after=after, part=part),
            linked=linked_folders(work, folder),
            is_favourite=folder in favourite_folders(work),
            metadata_panel=panel_of(work, folder),
            **surroundings(work, place_numbered(work, folder.class_number), folder),
            **more,
        )


@router.post("/folders/{folder_id}/close")
def close_folder(request: Request, caller: Calling, folder_id: str) -> Response:
    with caller.write() as work:
        closing.close_folder(work, folder_id)
    return redirect(request, f"/folders/{folder_id}", "The folder is closed.")


@router.post("/folders/{folder_id}/reopen")
def reopen_folder(request: Request, caller: Calling, folder_id: str) -> Response:
    with caller.write() as work:
        closing.reopen_folder(work, folder_id)
    return redirect(request, f"/folders/{folder_id}", "The folder is open again.")


@router.post("/folders/{folder_id}/new-part")
def open_new_part(request: Request, caller: Calling, folder_id: str) -> Response:
    with caller.write() as work:
        closing.open_new_part(work, folder_id)
    return redirect(request, f"/folders/{folder_id}", "A new part is open.")


@router.post("/folders/{folder_id}/part-state/{ordinal}/{state}")
def set_part_state(
    request: Request,
    caller: Calling,
    folder_id: str,
    ordinal: int,
    state: Literal["open", "closed"],
) -> Response:
    with caller.write() as work:
        (closing.reopen_part if state == "open" else closing.close_part)(work, folder_id, ordinal)
    return redirect(request, f"/folders/{folder_id}", f"Part {ordinal} is {state}.")


@router.post("/folders/{folder_id}/links")
def link(request: Request, caller: Calling, folder_id: str, other: Field = "") -> Response:
    try:
        with caller.write() as work:
            linked = set_link(work, folder_id, folder_named(work, other).stamp.id, True)
    except CORRECTABLE as error:
        status = failure_of(error).status
        return _folder(request, caller, folder_id, status, error=error, typed={"other": other})
    return redirect(request, f"/folders/{folder_id}", f"Linked to {linked.path}.")


@router.post("/folders/{folder_id}/links/{other_id}/remove")
def unlink(request: Request, caller: Calling, folder_id: str, other_id: str) -> Response:
    with caller.write() as work:
        set_link(work, folder_id, other_id, False)
    return redirect(request, f"/folders/{folder_id}", "The link is removed.")
