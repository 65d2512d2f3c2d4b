"""The page of backups: their schedule, how they went, and what each restore lost."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.backups import back_up_soon
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.views.backups import backups_view
from gateway.web.forms import CORRECTABLE, Field, whole_number
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.backup.layout import Element
from repository.backup.schedule import set_schedule
from repository.work import Event, Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.OVERSIGHT,
        "Backups",
        "/backups",
        "Choose how often backups are made, and see how they went.",
        Permission.BACK_UP,
    )
]

_ELEMENTS = {
    Element.FILES: "Large files",
    Element.SECRET: "The secret that opens all content",
    Element.SETTINGS: "The service's settings",
}


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        state = backups_view(work, caller.settings)
    included = [each.value for each in Element if each not in state.schedule.without]
    more.setdefault("typed", {**state.schedule.model_dump(), "included": included})
    words = {"elements": _ELEMENTS, "wordings": {each.value: each.wording for each in Event}}
    return render(request, "backups.html", status, state=state, **words, **more)


@router.get("/backups")
def backups_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller)


@router.post("/backups")
def back_up_now(request: Request, caller: Calling) -> Response:
    with caller.write() as work:
        back_up_soon(work, caller.settings)
    return redirect(request, "/backups", "The backup starts in a moment.")


@router.post("/backups/schedule")
def schedule_backups(
    request: Request,
    caller: Calling,
    every_hours: Field = "",
    keep: Field = "",
    included: Annotated[list[str] | None, Form()] = None,
) -> Response:
    without = [each for each in Element if each not in (included or ())]
    try:
        with caller.write() as work:
            work.require(Permission.BACK_UP)
            hours = whole_number(every_hours, "every_hours")
            set_schedule(work, hours, whole_number(keep, "keep"), without)
    except CORRECTABLE as error:
        typed = {"every_hours": every_hours, "keep": keep, "included": included}
        return _page(request, caller, failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/backups", "The schedule has been saved.")
