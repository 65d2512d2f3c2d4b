"""The page of a user's own views of the file plan."""

from contextlib import suppress
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.filing import folder_choices
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import local_address, page_router
from repository.errors import NotFound
from repository.fileplan import own_views
from repository.fileplan.classes import PlanClass, class_at, get_class
from repository.fileplan.folders import Folder, folder_named, get_folder
from repository.work import Work

router = page_router()


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        views = [(each, own_views.contents_of(work, each)) for each in own_views.list_views(work)]
        choices = folder_choices(work)
    values = {"views": views, "wrong": None, **choices}
    return render(request, "plan_views.html", status, **values | more)


def _with_id(work: Work, thing_id: str) -> PlanClass | Folder:
    with suppress(NotFound):
        return get_class(work, thing_id)
    return get_folder(work, thing_id)


def _named(work: Work, typed: str) -> PlanClass | Folder:
    with suppress(NotFound):
        return class_at(work, typed)
    with suppress(NotFound):
        return folder_named(work, typed)
    raise NotFound("There is no class or folder of that name.")


@router.get("/plan-views")
def views_page(request: Request, caller: Calling, add: str = "") -> Response:
    with caller.read() as work:
        path = _with_id(work, add).path if add else ""
    return _page(request, caller, typed={"path": path})


@router.post("/plan-views")
def add_to_view(request: Request, caller: Calling, name: Field = "", path: Field = "") -> Response:
    thing = None
    try:
        with caller.write() as work:
            thing = _named(work, path)
            view = own_views.set_in_view(work, name, thing, True)
    except CORRECTABLE as error:
        typed, wrong = {"name": name, "path": path}, "name" if thing else "path"
        status = failure_of(error).status
        return _page(request, caller, status, error=error, wrong=wrong, typed=typed)
    return redirect(request, "/plan-views", f"“{thing.title}” is in the view “{view.name}”.")


@router.post("/plan-views/take-out")
def take_out_of_view(
    request: Request, caller: Calling, name: Field = "", entry: Field = ""
) -> Response:
    with caller.write() as work:
        thing = _with_id(work, entry)
        view = own_views.set_in_view(work, name, thing, False)
    return redirect(request, "/plan-views", f"{thing.title} is no longer in {view.name}.")


@router.post("/plan-views/shown")
def switch_view(request: Request, caller: Calling, name: Field = "", back: Field = "") -> Response:
    with caller.write() as work:
        own_views.show_view(work, name or None)
    return redirect(request, local_address(back, "/plan-views"))


@router.post("/plan-views/delete")
def delete_view(request: Request, caller: Calling, name: Field = "") -> Response:
    with caller.write() as work:
        own_views.delete_view(work, name)
    return redirect(request, "/plan-views", "The view is deleted. The plan is as it was.")
