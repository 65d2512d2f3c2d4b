"""The page of one thing's retention, its panel on other pages, and the list of due dates."""

from functools import partial
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.plan_forms import Typed
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.retention.allocation import allocate, exceptions_under, withdraw
from repository.retention.due import asked_for, page_of
from repository.retention.history import history_of
from repository.retention.model import Action, Kind
from repository.retention.outlook import Outlook
from repository.retention.progress import record_review, reviews_of
from repository.retention.rulebook import Rulebook
from repository.retention.schedules import fits, list_schedules
from repository.retention.standing import standing_of
from repository.retention.targets import get_target
from repository.retention.wording import terms_words
from repository.work import Permission, Work

router = page_router()

MANAGE = [
    MenuEntry(
        Area.RETENTION,
        "Due dates",
        "/retention/due",
        "What is due for review or disposal, now or by a later day.",
        Permission.SCHEDULE_FOLDER,
    )
]
_PAGE = 100


def _about(work: Work, kind: str, subject: str) -> dict[str, Any]:
    target = get_target(work, Kind(kind), subject)
    exceptions = exceptions_under(work, target) if target.kind is Kind.CLASS else []
    return {"standing": standing_of(work, target), "exceptions": exceptions}


PANELS = {"retention": _about}


@router.get("/retention/due")
def due_page(
    request: Request,
    caller: Calling,
    until: str = "",
    action: str = "",
    schedule: str = "",
    after: str = "",
) -> Response:
    found: list[Outlook] = []
    rest, error = None, None
    with caller.read() as work:
        try:
            found, rest = page_of(asked_for(work, until, action, schedule, after), _PAGE)
        except CORRECTABLE as refusal:
            error = refusal
        codes = [each.code for each in list_schedules(work)]
    return render(
        request,
        "due.html",
        failure_of(error).status if error else 200,
        typed={"until": until, "action": action, "schedule": schedule},
        found=found,
        rest=rest,
        error=error,
        codes=codes,
        actions=list(Action),
    )


def _page(
    request: Request, caller: Caller, kind: Kind, subject: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        about, book = _about(work, kind, subject), Rulebook(work)
        target, catalogue = about["standing"].target, book.catalogue
        return render(
            request,
            "retention.html",
            status,
            schedules=[s for s in book.schedules.values() if fits(catalogue, s.terms, kind)],
            in_words=partial(terms_words, catalogue),
            history=history_of(work, target),
            reviews=reviews_of(work, target),
            **about | more,
        )


@router.get("/retention/{kind}/{subject}")
def retention_page(request: Request, caller: Calling, kind: Kind, subject: str) -> Response:
    return _page(request, caller, kind, subject)


@router.post("/retention/{kind}/{subject}")
def change(request: Request, caller: Calling, kind: Kind, subject: str, typed: Typed) -> Response:
    is_review = "finding" in typed
    try:
        with caller.write() as work:
            target, reason = get_target(work, kind, subject), typed.get("reason", "")
            if is_review:
                record_review(work, target, typed["finding"], typed.get("outcome") or None)
            elif code := typed.get("schedule"):
                allocate(work, target, None if code == "*" else code, reason)
            else:
                withdraw(work, target, reason)
    except CORRECTABLE as error:
        status = failure_of(error).status
        return _page(request, caller, kind, subject, status, error=error, typed=typed)
    done = "The review is recorded." if is_review else "The schedule is saved."
    return redirect(request, request.url.path, done)
