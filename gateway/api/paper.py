"""The medium and location of folders, and the disposal of their paper."""

from fastapi import Request
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.disposal import begin
from gateway.http.parameters import After, Limit
from gateway.views.disposal import DisposalView, disposal_view
from gateway.views.paper import PickListView, pick_view
from gateway.views.plan import FolderView
from repository.disposal import paper
from repository.disposal.runs import get_run
from repository.fileplan.homes import set_home
from repository.metadata.model import Medium
from repository.paper.medium import set_medium

router = api_router("Paper")


class NewMedium(Body):
    medium: Medium
    reason: str = Field("", description="Needed to give up the paper.")


class NewHome(Body):
    location: str | None = Field(description="An id or a path. Null puts a part with its folder.")
    part: int | None = Field(None, description="Only the part with this ordinal.")


class PaperDone(Body):
    subject_ids: list[str] = Field(description="Of entries of the pick list.")
    note: str = Field("", description="Such as the number of the shredder's certificate.")


@router.put("/folders/{folder_id}/medium")
def set_folder_medium(caller: Calling, folder_id: str, body: NewMedium) -> FolderView:
    """Make a folder, with all of its parts, electronic, physical or hybrid."""
    with caller.write() as work:
        return FolderView.of(set_medium(work, folder_id, body.medium, body.reason))


@router.put("/folders/{folder_id}/location")
def set_folder_location(caller: Calling, folder_id: str, body: NewHome) -> FolderView:
    """Say where the paper of a folder, or of one of its parts, is kept."""
    with caller.write() as work:
        return FolderView.of(set_home(work, folder_id, body.location, body.part))


@router.get("/disposals/{run_id}/paper")
def get_pick_list(
    request: Request, caller: Calling, run_id: str, after: After = None, limit: Limit = 100
) -> PickListView:
    """The run's physical and hybrid folders and parts, in the order of their locations."""
    start, end = after or 0, (after or 0) + limit
    with caller.read() as work:
        found = paper.pick_list(work, run := get_run(work, run_id))
        views = [pick_view(work, run, each) for each in found[start:end]]
    return PickListView(entries=views, next=next_page(request, end if len(found) > end else None))


@router.post("/disposals/{run_id}/paper")
def confirm_paper(caller: Calling, run_id: str, body: PaperDone) -> DisposalView:
    """Say that their paper has been destroyed, exported or transferred. The run then goes on."""
    with caller.write() as work:
        run = paper.confirm_paper(work, run_id, body.subject_ids, body.note)
    run = begin(caller, run)
    with caller.read() as work:
        return disposal_view(work, run)
