"""The starter file plan."""

from fastapi import Response

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.plan import FolderView
from repository.planning import starter

router = api_router("File plan")


@router.post("/starter-plan", status_code=201)
def add_starter_plan(caller: Calling, response: Response) -> FolderView:
    """Add example classes and schedules to an empty plan, and give the one folder among them.

    The schedules are not legal advice.
    """
    with caller.write() as work:
        folder = starter.add_starter_plan(work)
    response.headers["Location"] = f"/api/v1/folders/{folder.stamp.id}"
    return FolderView.of(folder)
