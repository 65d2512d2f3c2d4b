"""The page of external events: defining them, and reporting that they have happened."""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Invalid, concerning
from repository.fileplan.dates import day_from
from repository.fileplan.folders import folder_named
from repository.retention import external
from repository.work import Permission, Work

router = page_router()

MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "External events",
        "/external-events",
        "Report that a contract has ended, or anything else that starts a period.",
        Permission.NOTIFY_EVENT,
    )
]
_SHOWN = 50


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        events = [(e, external.notices_of(work, e, _SHOWN)) for e in external.list_events(work)]
    return render(request, "external_events.html", status, events=events, today=work.today, **more)


@router.get("/external-events")
def events_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller)


def _notify(work: Work, typed: dict[str, str]) -> None:
    names = lines_in(typed.get("folders", ""))
    if names and "everywhere" in typed:
        raise Invalid(
            "Either name folders or report it for all of them, but not both.", field="folders"
        )
    with concerning("folders"):
        ids = None if "everywhere" in typed else [folder_named(work, n).stamp.id for n in names]
    with concerning("effective_on"):
        day = day_from(typed.get("effective_on", ""))
    external.notify_event(work, typed["event"], day, ids, typed.get("note", ""))


@router.post("/external-events")
def change(request: Request, caller: Calling, typed: Typed) -> Response:
    try:
        with caller.write() as work:
            if "notice" in typed:
                external.withdraw_notice(work, typed["notice"], typed.get("reason", ""))
                done = "The report is withdrawn."
            elif "event" in typed:
                _notify(work, typed)
                done = "The event is reported, and the periods that waited for it have started."
            else:
                external.define_event(work, typed.get("name", ""), typed.get("description", ""))
                done = "The event is added. A schedule can now count from it."
    except CORRECTABLE as error:
        kept = typed | {"folders": typed.get("folders", "").splitlines()}
        return _page(request, caller, failure_of(error).status, error=error, typed=kept)
    return redirect(request, "/external-events", done)
