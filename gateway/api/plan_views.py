"""The caller's own views of the file plan."""

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.base import View
from repository.fileplan import own_views
from repository.work import Work

router = api_router("Views of the plan")


class PlanViewBody(Body):
    class_ids: list[str]
    folder_ids: list[str]


class PlanViewEntry(View):
    id: str
    title: str
    path: str


class OwnPlanView(View):
    name: str
    classes: list[PlanViewEntry]
    folders: list[PlanViewEntry]


def _described(work: Work, view: own_views.PlanView) -> OwnPlanView:
    contents = own_views.contents_of(work, view)
    return OwnPlanView(
        name=view.name,
        classes=list(map(PlanViewEntry.of, contents.classes)),
        folders=list(map(PlanViewEntry.of, contents.folders)),
    )


@router.get("/plan-views")
def list_plan_views(caller: Calling) -> list[OwnPlanView]:
    with caller.read() as work:
        return [_described(work, each) for each in own_views.list_views(work)]


@router.put("/plan-views/{name}")
def save_plan_view(caller: Calling, name: str, body: PlanViewBody) -> OwnPlanView:
    with caller.write() as work:
        return _described(work, own_views.save_view(work, name, body.class_ids, body.folder_ids))


@router.delete("/plan-views/{name}", status_code=204)
def delete_plan_view(caller: Calling, name: str) -> None:
    with caller.write() as work:
        own_views.delete_view(work, name)
