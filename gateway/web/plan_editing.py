"""The page on which a class or folder is renamed, given a cut-off, or taken out of use."""

from calendar import month_name
from typing import Literal

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.plan_forms import Typed, cut_off_typed, surroundings
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.days import day_in
from repository.errors import Invalid, concerning
from repository.fileplan import amending, retiring
from repository.fileplan.classes import get_class, place_above, place_in, place_numbered
from repository.fileplan.configuring import set_title_pattern
from repository.fileplan.dates import day_from, start_of
from repository.fileplan.folders import get_folder
from repository.work import Work

router = page_router()

Kind = Literal["class", "folder"]
_SAVED = "The change is saved."


@router.get("/plan-edit/{kind}/{thing_id}")
def edit_page(request: Request, caller: Calling, kind: Kind, thing_id: str) -> Response:
    return _page(request, caller, kind, thing_id, {})


def _page(
    request: Request,
    caller: Caller,
    kind: Kind,
    thing_id: str,
    typed: dict[str, str],
    error: Exception | None = None,
) -> Response:
    with caller.read() as work:
        if kind == "class":
            thing = get_class(work, thing_id)
            values = {"thing": thing, **surroundings(work, place_in(work, thing), thing)}
        else:
            folder = get_folder(work, thing_id)
            place = place_numbered(work, folder.class_number)
            values = {"thing": folder, **surroundings(work, place, folder)}
        status, months = failure_of(error).status if error else 200, month_name[1:]
        return render(
            request,
            "plan_edit.html",
            status,
            kind=kind,
            months=months,
            typed=typed,
            error=error,
            **values,
        )


@router.post("/plan-edit/{kind}/{thing_id}")
def edit(request: Request, caller: Calling, kind: Kind, thing_id: str, typed: Typed) -> Response:
    try:
        with caller.write() as work:
            address, notice = (_edit_class if kind == "class" else _edit_folder)(
                work, thing_id, typed
            )
    except CORRECTABLE as error:
        return _page(request, caller, kind, thing_id, typed, error)
    return redirect(request, address, notice)


def _edit_folder(work: Work, folder_id: str, typed: dict[str, str]) -> tuple[str, str]:
    if typed.get("form") == "cut-off":
        amending.set_folder_cut_off(work, folder_id, cut_off_typed(typed))
    else:
        folder = amending.rename_folder(work, folder_id, typed.get("title"), typed.get("code"))
        with concerning("opened"):
            day = day_from(typed.get("opened", ""))
        if day != day_in(folder.opened_at, work.actor.zone):
            amending.set_opening_date(work, folder_id, start_of(day))
    return f"/folders/{folder_id}", _SAVED


def _edit_class(work: Work, class_id: str, typed: dict[str, str]) -> tuple[str, str]:
    match typed.get("form"):
        case "names":
            amending.rename_class(work, class_id, typed.get("title"), typed.get("code"))
        case "cut-off":
            amending.set_class_cut_off(work, class_id, cut_off_typed(typed), below="below" in typed)
        case "pattern":
            set_title_pattern(work, class_id, typed.get("pattern", "").strip())
        case "active" | "inactive" as state:
            retiring.set_active(work, class_id, state == "active")
            return f"/plan/{class_id}", f"The class is {state}."
        case "delete" if "sure" in typed:
            place = place_above(work, gone := retiring.delete_class(work, class_id))
            top = f"/plan?scheme={place.scheme.stamp.id}"
            address = f"/plan/{place.parent.stamp.id}" if place.parent else top
            return address, f"{gone.title} is deleted."
        case _:
            raise Invalid("Tick the box to confirm.")
    return f"/plan/{class_id}", _SAVED
