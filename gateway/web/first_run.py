"""The checklist for a new installation, and the starter file plan that it offers."""

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.planning import starter
from repository.reports import first_run

router = page_router()

PANELS = {"first_run": first_run.progress, "may_add_starter_plan": starter.may_add_starter_plan}


@router.post("/first-run/dismiss")
def dismiss(request: Request, caller: Calling) -> Response:
    with caller.write() as work:
        first_run.dismiss(work)
    return redirect(request, "/", "The checklist is put away.")


def _starter_page(request: Request, caller: Caller, error: Exception | None = None) -> Response:
    with caller.read() as work:
        offered = starter.may_add_starter_plan(work)
    return render(
        request,
        "starter_plan.html",
        failure_of(error).status if error else 200,
        classes=starter.CLASSES,
        caution=starter.CAUTION,
        offered=offered,
        error=error,
    )


@router.get("/starter-plan")
def starter_page(request: Request, caller: Calling) -> Response:
    return _starter_page(request, caller)


@router.post("/starter-plan")
def add_starter_plan(request: Request, caller: Calling) -> Response:
    try:
        with caller.write() as work:
            folder = starter.add_starter_plan(work)
    except CORRECTABLE as error:
        return _starter_page(request, caller, error)
    return redirect(request, "/", f"The starter plan is added. You can file in {folder.path}.")
