"""An administrator's deletion, and the stubs that any erasure leaves."""

from datetime import date
from typing import Annotated

from fastapi import Query, Request
from pydantic import BaseModel

from gateway.api.plan import Ordinal
from gateway.api.routing import api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import After, Limit
from gateway.views.stubs import StubsView, StubView
from repository.erasure import deleting
from repository.erasure.scrubbing import erasing
from repository.stubs import stub

router = api_router("Deletion")

PaperDestroyed = Annotated[bool, Query(description="Needed for a physical or hybrid folder.")]


class StubsDeleted(BaseModel):
    deleted: int


@router.delete("/items/{item_id}", status_code=204)
def delete_item(caller: Calling, item_id: str, reason: str) -> None:
    """Erase an item for good, from all of its folders. A hold refuses it."""
    with erasing(caller.repository, caller.actor) as work:
        deleting.delete_item(work, item_id, reason)


@router.delete("/folders/{folder_id}", status_code=204)
def delete_folder(
    caller: Calling, folder_id: str, reason: str, paper_destroyed: PaperDestroyed = False
) -> None:
    """Erase a folder and all that is in it. A record that is also in another stays there."""
    with erasing(caller.repository, caller.actor) as work:
        deleting.delete_folder(work, folder_id, reason, paper_destroyed=paper_destroyed)


@router.delete("/folders/{folder_id}/parts/{ordinal}", status_code=204)
def delete_part(
    caller: Calling,
    folder_id: str,
    ordinal: Ordinal,
    reason: str,
    paper_destroyed: PaperDestroyed = False,
) -> None:
    """The same for one part of a folder."""
    with erasing(caller.repository, caller.actor) as work:
        deleting.delete_folder(
            work, folder_id, reason, part=ordinal, paper_destroyed=paper_destroyed
        )


@router.get("/stubs")
def list_stubs(
    request: Request,
    caller: Calling,
    folder_id: str | None = None,
    run_id: str | None = None,
    before: date | None = None,
    after: After = None,
    limit: Limit = 100,
) -> StubsView:
    """What remains of destroyed and deleted things."""
    with caller.read() as work:
        found = stub.list_stubs(
            work, folder_id=folder_id, run_id=run_id, before=before, after=after, limit=limit + 1
        )
    last = found[limit - 1].number if len(found) > limit else None
    return StubsView(stubs=list(map(StubView.of, found[:limit])), next=next_page(request, last))


@router.get("/stubs/{stub_id}")
def get_stub(caller: Calling, stub_id: str) -> StubView:
    """By the id that the item, part or folder had."""
    with caller.read() as work:
        return StubView.of(stub.get_stub(work, stub_id))


@router.delete("/stubs")
def delete_stubs(caller: Calling, before: date) -> StubsDeleted:
    """Delete the stubs of what was destroyed before a day. List or export them first."""
    with caller.write() as work:
        return StubsDeleted(deleted=stub.delete_stubs(work, before))
