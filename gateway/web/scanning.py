"""The scan page. A scanner types a code and Enter, and the page is then ready for the next."""

from enum import StrEnum
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.circulation import day_typed
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.circulation.codes import code_of, find_by_code
from repository.circulation.lending import check_in, check_out, shelve
from repository.circulation.loans import loans_on
from repository.circulation.requests import list_requests
from repository.circulation.volumes import Volume, stamp_of
from repository.errors import Invalid
from repository.fileplan.homes import whereabouts
from repository.fileplan.parts import get_part
from repository.locations.finding import Location, list_locations
from repository.work import Permission, Work

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PAPER,
        "Scan",
        "/scan",
        "Find, check out, check in and shelve paper by its barcode.",
        Permission.CIRCULATE,
    )
]

#: What stays chosen from one scan to the next.
_KEPT = ("action", "user", "location", "due_on")


class Action(StrEnum):
    FIND = "find"
    OUT = "out"
    IN = "in"
    SHELVE = "shelve"


def _described(work: Work, found: Volume | Location) -> dict[str, Any]:
    if isinstance(found, Location):
        return {"location": found}
    folder, part = found.folder, found.part
    return {
        "volume": found,
        "home": whereabouts(work, folder, get_part(work, folder, part) if part else None),
        "loans": loans_on(work, found),
        "requests": [e for e in list_requests(work, folder) if e.volume.overlaps(part)],
    }


def _page(
    request: Request, caller: Caller, typed: dict[str, str], last: str, error: Exception | None
) -> Response:
    with caller.read() as work:
        found = _described(work, find_by_code(work, last)) if last else {}
        paths = [each.path for each in list_locations(work)]
    status = failure_of(error).status if error else 200
    return render(
        request, "scan.html", status, found=found, paths=paths, typed=typed, failure=error
    )


@router.get("/scan")
def scan_page(request: Request, caller: Calling, last: str = "") -> Response:
    typed = {name: request.query_params.get(name, "") for name in _KEPT}
    return _page(request, caller, typed, last, None)


def _act(work: Work, volume: Volume, action: Action, typed: dict[str, str]) -> str | None:
    which, user, location = (volume.folder.stamp.id, volume.part), typed["user"], typed["location"]
    if action is Action.OUT:
        due_on = day_typed("due_on", typed["due_on"])
        loan = check_out(work, *which, user=user, location=location, due_on=due_on)
        return f"Checked out to {loan.holder}: {volume.label}"
    if action is Action.IN:
        return f"Checked in from {check_in(work, *which).holder}: {volume.label}"
    if action is Action.SHELVE:
        if not location:
            raise Invalid("Scan or choose the location first.")
        shelve(work, *which, location)
        return f"Now kept at {location}: {volume.label}"
    return None


@router.post("/scan")
def scan(
    request: Request,
    caller: Calling,
    code: Field = "",
    action: Annotated[Action, Form()] = Action.FIND,
    user: Field = "",
    location: Field = "",
    due_on: Field = "",
) -> Response:
    typed = dict(zip(_KEPT, (action.value, user.strip(), location, due_on), strict=True))
    notice = None
    try:
        with caller.write() as work:
            found = find_by_code(work, code)
            if isinstance(found, Volume):
                last, notice = code_of(stamp_of(work, found)), _act(work, found, action, typed)
            else:
                last = code_of(found.stamp)
                if action in (Action.OUT, Action.SHELVE):
                    typed |= {"location": found.path, "user": ""}
                    notice = f"What you scan next goes to {found.path}."
    except CORRECTABLE as error:
        return _page(request, caller, typed, "", error)
    return redirect(request, f"/scan?{urlencode(typed | {'last': last})}", notice)
