"""Turning automatic filing on and off, and reviewing what it has done."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.filing import chosen_folder, folder_choices
from gateway.web.forms import Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.suggestions.accepting import REFUSALS
from repository.suggestions.review import confirm, correct, to_review
from repository.suggestions.scopes import automation_of, set_automation
from repository.text import counted
from repository.work import Permission

router = page_router()

_PAGE = "/filing/automatic"
Ticked = Annotated[list[str], Form(default_factory=list)]


@router.get(_PAGE)
def automatic_page(request: Request, caller: Calling, after: After = None) -> Response:
    return _page(request, caller, after=after)


def _page(
    request: Request,
    caller: Caller,
    error: Exception | None = None,
    after: int | None = None,
    **more: Any,
) -> Response:
    with caller.read() as work:
        work.require(Permission.DECLARE)
        page, guesses = to_review(work, after=after)
        values = {"automation": automation_of(work), **folder_choices(work), **more}
    status = failure_of(error).status if error else 200
    return render(
        request, "automatic.html", status, page=page, guesses=guesses, error=error, **values
    )


@router.post(_PAGE)
def choose_sources(
    request: Request, caller: Calling, source: Ticked, all_sources: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            set_automation(work, bool(all_sources), source)
    except REFUSALS as error:
        return _page(request, caller, error)
    state = "on for what arrives from now on" if all_sources or source else "off"
    return redirect(request, _PAGE, f"Automatic filing is {state}.")


@router.post("/filing/review")
def confirm_filings(request: Request, caller: Calling, item: Ticked) -> Response:
    try:
        with caller.write() as work:
            confirmed = confirm(work, item)
    except REFUSALS as error:
        return _page(request, caller, error)
    return redirect(request, _PAGE, f"Confirmed {counted(len(confirmed), 'record')}.")


@router.post("/filing/review/{item_id}")
def correct_filing(request: Request, caller: Calling, item_id: str, folder: Field = "") -> Response:
    try:
        with caller.write() as work:
            target = chosen_folder(work, folder)
            record = correct(work, item_id, target.stamp.id)
    except REFUSALS as error:
        return _page(request, caller, error, typed={"item": item_id, "folder": folder})
    return redirect(request, _PAGE, f"Now in {target.path}: {record.title}")
