"""The pages of locations."""

from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.circulation.codes import code_of, spaced
from repository.circulation.shelves import kept_at, lent_to
from repository.locations.finding import get_location, list_locations, locations_where, within
from repository.locations.managing import (
    add_location,
    amend_location,
    delete_location,
    set_location_retired,
)
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PAPER,
        "Locations",
        "/locations",
        "The rooms, shelves and boxes where paper is kept.",
        Permission.MANAGE_LOCATIONS,
    )
]


def _all(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        found = list_locations(work, with_retired=True)
    return render(request, "locations.html", status, locations=found, **more)


def _one(
    request: Request, caller: Caller, location_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        location = get_location(work, location_id)
        shown: dict[str, Any] = {
            "location": location,
            "code": spaced(code_of(location.stamp)),
            "inner": locations_where(work, within(location.path))[1:],
            "kept": kept_at(work, location),
            "lent": lent_to(work, location),
        }
    return render(request, "location.html", status, **shown, **more)


@router.get("/locations")
def locations_page(request: Request, caller: Calling) -> Response:
    return _all(request, caller)


@router.post("/locations")
def add(request: Request, caller: Calling, path: Field = "", note: Field = "") -> Response:
    try:
        with caller.write() as work:
            location = add_location(work, path, note)
    except CORRECTABLE as error:
        typed = {"path": path, "note": note}
        return _all(request, caller, failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/locations", f"Added {location.path}.")


@router.get("/locations/{location_id}")
def location_page(request: Request, caller: Calling, location_id: str) -> Response:
    return _one(request, caller, location_id)


@router.post("/locations/{location_id}")
def amend(
    request: Request,
    caller: Calling,
    location_id: str,
    path: Field = "",
    note: Field = "",
    retired: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            location = amend_location(work, location_id, path=path, note=note)
            if bool(retired) != bool(location.retired_at):
                set_location_retired(work, location.stamp.id, bool(retired))
    except CORRECTABLE as error:
        typed, status = {"path": path, "note": note, "retired": retired}, failure_of(error).status
        return _one(request, caller, location_id, status, error=error, typed=typed)
    return redirect(request, f"/locations/{location.stamp.id}", "Saved.")


@router.post("/locations/{location_id}/delete")
def delete(request: Request, caller: Calling, location_id: str) -> Response:
    try:
        with caller.write() as work:
            delete_location(work, location_id)
    except CORRECTABLE as error:
        return _one(request, caller, location_id, failure_of(error).status, error=error)
    return redirect(request, "/locations", "The location is deleted.")
