"""Holds."""

from fastapi import Response
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.holds import HoldView, hold_view
from repository.fileplan.folders import get_folder
from repository.holds import placing
from repository.records.items import get_item

router = api_router("Holds")


class NewHold(Body):
    folder_ids: list[str] = Field(min_length=1)
    reason: str


@router.post("/holds", status_code=201)
def place_hold(caller: Calling, response: Response, body: NewHold) -> HoldView:
    """Keep the folders, and all that is in them, from being destroyed, deleted or moved out."""
    with caller.write() as work:
        hold = placing.place_hold(work, body.folder_ids, body.reason)
    response.headers["Location"] = f"/api/v1/holds/{hold.stamp.id}"
    return hold_view(hold)


@router.get("/holds")
def list_holds(caller: Calling) -> list[HoldView]:
    """The holds in force, newest first."""
    with caller.read() as work:
        return list(map(hold_view, placing.list_holds(work)))


@router.get("/holds/{hold_id}")
def get_hold(caller: Calling, hold_id: str) -> HoldView:
    with caller.read() as work:
        return hold_view(placing.get_hold(work, hold_id))


@router.delete("/holds/{hold_id}", status_code=204)
def lift_hold(caller: Calling, hold_id: str, reason: str = "") -> None:
    """Release its folders. It stays on any that the caller cannot see."""
    with caller.write() as work:
        placing.lift_hold(work, hold_id, reason)


@router.get("/folders/{folder_id}/holds")
def list_folder_holds(caller: Calling, folder_id: str) -> list[HoldView]:
    with caller.read() as work:
        return list(map(hold_view, placing.holds_on(work, get_folder(work, folder_id))))


@router.get("/items/{item_id}/holds")
def list_item_holds(caller: Calling, item_id: str) -> list[HoldView]:
    """The holds on any of its folders."""
    with caller.read() as work:
        return list(map(hold_view, placing.holds_on(work, get_item(work, item_id))))
