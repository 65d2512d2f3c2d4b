"""One folder's loans and requests, with the forms for them."""

from datetime import date
from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.views.times import day
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.sections import may_in
from repository.circulation.codes import code_of, spaced
from repository.circulation.lending import check_in, check_out, may_pass_on
from repository.circulation.loans import loan_history, loans_on
from repository.circulation.requests import Kind, ask_for, list_requests
from repository.circulation.volumes import Volume
from repository.errors import concerning
from repository.fileplan.dates import day_from
from repository.fileplan.folders import Folder, get_folder
from repository.fileplan.parts import parts_of
from repository.locations.finding import list_locations
from repository.work import Permission, Work

router = page_router()

PartField = Annotated[int | None, Form()]


def _standing(work: Work, folder: Folder) -> dict[str, Any]:
    return {"loans": loans_on(work, Volume(folder)), "requests": list_requests(work, folder)}


PANELS = {"circulation": _standing}


def day_typed(field: str, typed: str) -> date | None:
    with concerning(field):
        return day_from(typed) if typed.strip() else None


def _page(
    request: Request, caller: Caller, folder_id: str, error: Exception | None = None, **typed: Any
) -> Response:
    with caller.read() as work:
        folder = get_folder(work, folder_id)
        shown = _standing(work, folder)
        shown |= {
            "folder": folder,
            "code": spaced(code_of(folder.stamp)),
            "parts": [(each.ordinal, each.label) for each in parts_of(work, folder)],
            "history": loan_history(work, folder),
            "lends": may_in(work, Permission.CIRCULATE, folder),
            "passes_on": any(may_pass_on(work, each) for each in shown["loans"]),
            "paths": [each.path for each in list_locations(work)],
        }
    status = failure_of(error).status if error else 200
    return render(request, "circulation.html", status, error=error, typed=typed, **shown)


def _back(request: Request, folder: Folder, notice: str) -> Response:
    return redirect(request, f"/folders/{folder.stamp.id}/circulation", notice)


@router.get("/folders/{folder_id}/circulation")
def circulation_page(request: Request, caller: Calling, folder_id: str) -> Response:
    return _page(request, caller, folder_id)


@router.post("/folders/{folder_id}/check-out")
def lend(
    request: Request,
    caller: Calling,
    folder_id: str,
    part: PartField = None,
    user: Field = "",
    location: Field = "",
    due_on: Field = "",
    note: Field = "",
) -> Response:
    typed = {"user": user.strip(), "location": location, "note": note}
    try:
        with caller.write() as work:
            loan = check_out(work, folder_id, part, due_on=day_typed("due_on", due_on), **typed)
    except CORRECTABLE as error:
        return _page(
            request, caller, folder_id, error, form="out", part=part, due_on=due_on, **typed
        )
    return _back(request, loan.volume.folder, f"Checked out to {loan.holder}.")


@router.post("/folders/{folder_id}/check-in")
def take_back(
    request: Request, caller: Calling, folder_id: str, part: PartField = None
) -> Response:
    with caller.write() as work:
        loan = check_in(work, folder_id, part)
    return _back(request, loan.volume.folder, f"Checked in from {loan.holder}.")


@router.post("/folders/{folder_id}/requests")
def ask(
    request: Request,
    caller: Calling,
    folder_id: str,
    kind: Annotated[Kind, Form()],
    part: PartField = None,
    on: Field = "",
    note: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            made = ask_for(work, kind, folder_id, part, on=day_typed("on", on), note=note)
    except CORRECTABLE as error:
        return _page(request, caller, folder_id, error, form=kind, part=part, on=on, note=note)
    notices = {
        Kind.REMINDER: f"It will be on your home page from {day(made.wanted_on)}.",
        Kind.RESERVATION: f"Reserved for {day(made.wanted_on)}.",
        Kind.ORDER: "Ordered.",
    }
    return _back(request, made.volume.folder, notices[kind])
