"""A folder's medium and location, and the pick list of a disposal run."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.disposal import begin
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.views.disposal import disposal_view
from gateway.views.paper import pick_view
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.plan_forms import REFUSED
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.disposal.paper import FATES, MOST_AT_ONCE, confirm_paper, paper_gone_from, pick_list
from repository.disposal.runs import get_run
from repository.errors import Invalid
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.homes import set_home, shelving
from repository.fileplan.parts import parts_of
from repository.locations.finding import list_locations
from repository.metadata.model import Medium
from repository.paper.medium import set_medium
from repository.work import Permission, Work

router = page_router()


def _sides(work: Work, folder: Folder) -> dict[str, Any]:
    gone = [(entry, FATES[entry.action]) for entry in paper_gone_from(work, folder)]
    return {"shelves": shelving(work, folder), "gone": gone}


PANELS = {"sides": _sides, "location_paths": lambda work: [e.path for e in list_locations(work)]}


def _editing(
    request: Request, caller: Caller, folder_id: str, error: Exception | None = None, **typed: Any
) -> Response:
    with caller.read() as work:
        folder = get_folder(work, folder_id, permission=Permission.AMEND_FOLDER)
        parts = parts_of(work, folder)
    status = failure_of(error).status if error else 200
    shown = {"folder": folder, "parts": parts, "error": error, "typed": typed}
    return render(request, "folder_paper.html", status, **shown)


@router.get("/folders/{folder_id}/paper")
def paper_page(request: Request, caller: Calling, folder_id: str) -> Response:
    return _editing(request, caller, folder_id)


@router.post("/folders/{folder_id}/medium")
def change_medium(
    request: Request, caller: Calling, folder_id: str, medium: Field, reason: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            folder = set_medium(work, folder_id, Medium.named(medium), reason)
    except REFUSED as error:
        return _editing(request, caller, folder_id, error, medium=medium, reason=reason)
    onward = "/paper" if folder.medium.has_paper and not folder.location else ""
    return redirect(request, f"/folders/{folder_id}{onward}", f"The folder is {folder.medium}.")


@router.post("/folders/{folder_id}/location")
def change_location(
    request: Request,
    caller: Calling,
    folder_id: str,
    location: Field = "",
    part: Annotated[int, Form()] = 0,
) -> Response:
    try:
        with caller.write() as work:
            set_home(work, folder_id, location, part or None)
    except CORRECTABLE as error:
        return _editing(request, caller, folder_id, error, location=location, part=part)
    return redirect(request, f"/folders/{folder_id}", "The location is saved.")


def _picking(
    request: Request, caller: Caller, run_id: str, status: int = 200, start: int = 0, **more: Any
) -> Response:
    end = start + MOST_AT_ONCE
    with caller.read() as work:
        found = pick_list(work, run := get_run(work, run_id))
        more["picks"] = [pick_view(work, run, each) for each in found[start:end]]
        more |= {"run": disposal_view(work, run), "rest": end if len(found) > end else None}
    return render(request, "pick_list.html", status, fates=FATES, **more)


@router.get("/disposals/{run_id}/paper")
def pick_list_page(request: Request, caller: Calling, run_id: str, after: After = None) -> Response:
    return _picking(request, caller, run_id, 200, after or 0)


@router.post("/disposals/{run_id}/paper")
def confirm(
    request: Request,
    caller: Calling,
    run_id: str,
    subject: Annotated[list[str], Form(default_factory=list)],
    note: Field = "",
    sure: Field = "",
) -> Response:
    try:
        if not sure:
            raise Invalid("Tick the box to confirm that it has been done.", field="sure")
        with caller.write() as work:
            run = confirm_paper(work, run_id, subject, note)
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"note": note, "subject": subject}
        return _picking(request, caller, run_id, status, error=error, typed=typed)
    begin(caller, run)
    return redirect(request, f"/disposals/{run_id}", "Your confirmation is recorded.")
