"""Disposal runs: the list of them, and each one from its proposal to its certificate."""

from collections.abc import Callable
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.disposal import begin, certificate_response, run_bag_response
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.views.disposal import disposal_view
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.disposal import deciding
from repository.disposal.bags import confirm_receipt
from repository.disposal.runs import entries_of, get_run, list_runs, still_standing
from repository.errors import Invalid
from repository.fileplan.classes import class_at
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "Disposal",
        "/disposals",
        "Destroy, export and transfer what is due.",
        Permission.DISPOSE,
    )
]
_RUNS_SHOWN = 25
_ENTRIES_SHOWN = 100


def _runs(
    request: Request, caller: Caller, status: int = 200, after: int | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        found = list_runs(work, after=after, limit=_RUNS_SHOWN + 1)
        views = [disposal_view(work, each) for each in found[:_RUNS_SHOWN]]
    return render(
        request, "disposals.html", status, runs=views, has_more=len(found) > len(views), **more
    )


@router.get("/disposals")
def disposals_page(request: Request, caller: Calling, after: After = None) -> Response:
    return _runs(request, caller, 200, after)


@router.post("/disposals")
def start(request: Request, caller: Calling, under: Field = "") -> Response:
    try:
        with caller.read() as work:
            class_id = class_at(work, under).stamp.id if under.strip() else None
        run = deciding.start_run(caller.repository, caller.actor, class_id)
    except CORRECTABLE as error:
        return _runs(request, caller, failure_of(error).status, error=error, typed={"under": under})
    return redirect(request, f"/disposals/{run.stamp.id}")


def _run(
    request: Request, caller: Caller, run_id: str, status: int = 200, after: int = 0, **more: Any
) -> Response:
    with caller.read() as work:
        run = get_run(work, run_id)
        found = entries_of(work, run, after=after, limit=_ENTRIES_SHOWN + 1)
        more |= {"run": disposal_view(work, run), "entries": found, "shown": _ENTRIES_SHOWN}
        more["standing"] = still_standing(work, found)
    return render(request, "disposal.html", status, **more)


@router.get("/disposals/{run_id}")
def disposal_page(request: Request, caller: Calling, run_id: str, after: After = None) -> Response:
    return _run(request, caller, run_id, 200, after or 0)


def _doing(
    request: Request, caller: Caller, run_id: str, act: Callable[[], object], **typed: str
) -> Response:
    try:
        done = act()
    except CORRECTABLE as error:
        return _run(request, caller, run_id, failure_of(error).status, error=error, typed=typed)
    return done if isinstance(done, Response) else redirect(request, f"/disposals/{run_id}")


def _require_ticked(sure: str) -> None:
    if not sure:
        raise Invalid("Tick the box to confirm that this cannot be undone.", field="sure")


@router.post("/disposals/{run_id}/set-aside/{subject_id}")
def set_aside(
    request: Request, caller: Calling, run_id: str, subject_id: str, reason: Field = ""
) -> Response:
    def act() -> None:
        with caller.write() as work:
            deciding.set_aside(work, run_id, subject_id, reason)

    return _doing(request, caller, run_id, act)


@router.post("/disposals/{run_id}/confirm")
def confirm(request: Request, caller: Calling, run_id: str) -> Response:
    store, actor = caller.repository, caller.actor
    return _doing(request, caller, run_id, lambda: deciding.confirm(store, actor, run_id))


@router.post("/disposals/{run_id}/confirm-again")
def confirm_again(request: Request, caller: Calling, run_id: str, sure: Field = "") -> Response:
    def act() -> None:
        _require_ticked(sure)
        with caller.write() as work:
            run = deciding.confirm_again(work, run_id)
        begin(caller, run)

    return _doing(request, caller, run_id, act)


@router.post("/disposals/{run_id}/bag")
def make_bag(request: Request, caller: Calling, run_id: str) -> Response:
    return _doing(request, caller, run_id, lambda: run_bag_response(caller, run_id))


@router.post("/disposals/{run_id}/receipt")
def received(
    request: Request,
    caller: Calling,
    run_id: str,
    bag: Field = "",
    receipt: Field = "",
    sure: Field = "",
) -> Response:
    def act() -> None:
        _require_ticked(sure)
        with caller.write() as work:
            run = confirm_receipt(work, run_id, bag, receipt)
        begin(caller, run)

    return _doing(request, caller, run_id, act, receipt=receipt)


@router.post("/disposals/{run_id}/cancel")
def cancel(request: Request, caller: Calling, run_id: str, reason: Field = "") -> Response:
    def act() -> None:
        with caller.write() as work:
            deciding.cancel(work, run_id, reason)

    return _doing(request, caller, run_id, act)


@router.get("/disposals/{run_id}/certificate")
def certificate(caller: Calling, run_id: str) -> Response:
    return certificate_response(caller, run_id)
