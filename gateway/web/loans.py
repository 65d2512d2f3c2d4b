"""The page of all the paper that is out or wanted, and what the home page says of it."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import local_address, page_router
from repository.circulation.loans import list_loans
from repository.circulation.messages import my_messages
from repository.circulation.options import Tell, get_options, set_options
from repository.circulation.requests import Kind, close_request, list_requests
from repository.work import Permission, Work

router = page_router()

_ON_A_PAGE = 100


def _for_me(work: Work) -> dict[str, Any]:
    return {"messages": my_messages(work), "loans": list_loans(work, mine=True, limit=_ON_A_PAGE)}


PANELS = {"my_paper": _for_me}
MANAGE = [
    MenuEntry(
        Area.PAPER,
        "Loans and requests",
        "/loans",
        "Who has paper out, what is overdue, and who wants what.",
        Permission.CIRCULATE,
    )
]


def _page(
    request: Request, caller: Caller, overdue: bool = False, after: int | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        found = list_loans(work, overdue=overdue, after=after, limit=_ON_A_PAGE + 1)
        more |= {"requests": list_requests(work), "options": get_options(work).in_words}
    last = found[_ON_A_PAGE - 1].stamp.number if len(found) > _ON_A_PAGE else None
    page = {"loans": found[:_ON_A_PAGE], "next_after": last}
    return render(request, "loans.html", page=page, overdue=overdue, **more)


@router.get("/loans")
def loans_page(
    request: Request, caller: Calling, overdue: bool = False, after: After = None
) -> Response:
    return _page(request, caller, overdue, after)


@router.post("/loans/options")
def choose_whom_to_tell(
    request: Request, caller: Calling, tell: Annotated[Tell, Form()], keeper: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            set_options(work, tell, keeper.strip())
    except CORRECTABLE as error:
        typed = {"tell": tell, "keeper": keeper}
        return _page(request, caller, status=failure_of(error).status, error=error, typed=typed)
    return redirect(request, "/loans", "Saved.")


@router.post("/requests/{request_id}/close")
def close(request: Request, caller: Calling, request_id: str, back: Field = "") -> Response:
    with caller.write() as work:
        kind = close_request(work, request_id).kind
    notice = f"The {kind} is {'put away' if kind is Kind.REMINDER else 'withdrawn'}."
    return redirect(request, local_address(back), notice)
