"""The places where paper is kept."""

from fastapi import Response
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.circulation import ContentsView, LocationView, contents_view, location_view
from repository.locations import finding, managing

router = api_router("Locations")


class NewLocation(Body):
    path: str = Field(examples=["Annex/Room 2/Shelf 14"])
    note: str = ""


class LocationChanges(Body):
    path: str | None = Field(None, description="Renames or moves it, with all that is in it.")
    note: str | None = None
    retired: bool | None = None


@router.get("/locations")
def list_locations(caller: Calling, retired: bool = False) -> list[LocationView]:
    """Each comes just before those inside it. `retired` adds those that are no longer in use."""
    with caller.read() as work:
        return list(map(location_view, finding.list_locations(work, with_retired=retired)))


@router.post("/locations", status_code=201)
def add_location(caller: Calling, response: Response, body: NewLocation) -> LocationView:
    """Those that are missing above it are added too."""
    with caller.write() as work:
        location = managing.add_location(work, body.path, body.note)
    response.headers["Location"] = f"/api/v1/locations/{location.stamp.id}"
    return location_view(location)


@router.get("/locations/{location_id}")
def get_location(caller: Calling, location_id: str) -> LocationView:
    with caller.read() as work:
        return location_view(finding.get_location(work, location_id))


@router.get("/locations/{location_id}/contents")
def get_location_contents(caller: Calling, location_id: str) -> ContentsView:
    """What the caller sees of what is kept there or checked out to it, without inner locations."""
    with caller.read() as work:
        return contents_view(work, finding.get_location(work, location_id))


@router.patch("/locations/{location_id}")
def amend_location(caller: Calling, location_id: str, body: LocationChanges) -> LocationView:
    with caller.write() as work:
        location = managing.amend_location(work, location_id, path=body.path, note=body.note)
        if body.retired is not None:
            location = managing.set_location_retired(work, location.stamp.id, body.retired)
    return location_view(location)


@router.delete("/locations/{location_id}", status_code=204)
def delete_location(caller: Calling, location_id: str) -> None:
    """Only an empty one."""
    with caller.write() as work:
        managing.delete_location(work, location_id)
