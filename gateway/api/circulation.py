"""Labels, loans and requests."""

from datetime import date
from typing import Annotated

from fastapi import Request, Response
from pydantic import Field

from connectors.labels.stock import Stock
from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.labels import labels_response
from gateway.http.parameters import After, Limit
from gateway.views.base import View
from gateway.views.circulation import (
    LoanView,
    OptionsView,
    RequestView,
    ScannedView,
    loan_view,
    request_view,
    scanned_view,
)
from repository.circulation import lending, loans, options, requests
from repository.circulation.codes import find_by_code
from repository.circulation.messages import my_messages
from repository.fileplan.folders import get_folder

router = api_router("Circulation")

Ordinal = Annotated[int | None, Field(description="A part's ordinal. Otherwise the whole folder.")]


class LabelChoices(Body):
    folder_ids: list[str] = Field([])
    class_ids: list[str] = Field([], description="Each stands for its folders that have paper.")
    location_ids: list[str] = Field([])
    part: Ordinal = None
    with_parts: bool = False
    with_contents: bool = Field(False, description="Also all that is in the locations.")
    all_titles: bool = Field(False, description="Also those of marked or restricted folders.")
    stock: Stock = Stock.A4
    skip: int = Field(0, description="Labels that are gone from the first sheet.")


class CheckIn(Body):
    part: Ordinal = None


class CheckOut(CheckIn):
    user: str | None = None
    location: str | None = Field(None, description="An id or a path, in place of a user.")
    due_on: date | None = None
    note: str = ""


class NewRequest(Body):
    kind: requests.Kind
    part: Ordinal = None
    on: date | None = Field(None, description="An order has none.")
    note: str = ""
    user: str | None = Field(None, description="Whom it is for, if not the caller.")


class NewOptions(Body):
    tell: options.Tell
    keeper: str | None = None


class LoanPage(View):
    loans: list[LoanView]
    next: str | None


@router.post(
    "/labels", response_class=Response, responses={200: {"content": {"application/pdf": {}}}}
)
def print_labels(caller: Calling, body: LabelChoices) -> Response:
    """Barcode labels, as a PDF."""
    return labels_response(caller, **dict(body))


@router.get("/barcodes/{code}")
def find_barcode(caller: Calling, code: str) -> ScannedView:
    """The folder, part or location that a label stands for."""
    with caller.read() as work:
        return scanned_view(work, find_by_code(work, code))


@router.post("/folders/{folder_id}/check-out")
def check_paper_out(caller: Calling, folder_id: str, body: CheckOut) -> LoanView:
    """Check its paper out. What is out already is passed on, or renewed."""
    with caller.write() as work:
        return loan_view(lending.check_out(work, folder_id, **dict(body)))


@router.post("/folders/{folder_id}/check-in")
def check_paper_in(caller: Calling, folder_id: str, body: CheckIn | None = None) -> LoanView:
    with caller.write() as work:
        return loan_view(lending.check_in(work, folder_id, body.part if body else None))


@router.get("/folders/{folder_id}/loans")
def list_folder_loans(caller: Calling, folder_id: str) -> list[LoanView]:
    """Newest first. Those that have no `ended_at` say who has its paper now."""
    with caller.read() as work:
        return list(map(loan_view, loans.loan_history(work, get_folder(work, folder_id))))


@router.get("/loans")
def list_loans(
    request: Request,
    caller: Calling,
    overdue: bool = False,
    mine: bool = False,
    after: After = None,
    limit: Limit = 100,
) -> LoanPage:
    """What is out now, newest first."""
    with caller.read() as work:
        found = loans.list_loans(work, overdue=overdue, mine=mine, after=after, limit=limit + 1)
    last = found[limit - 1].stamp.number if len(found) > limit else None
    return LoanPage(loans=list(map(loan_view, found[:limit])), next=next_page(request, last))


@router.post("/folders/{folder_id}/requests", status_code=201)
def ask_for_folder(caller: Calling, folder_id: str, body: NewRequest) -> RequestView:
    """Set a reminder of any folder, or reserve or order one that has paper."""
    with caller.write() as work:
        return request_view(requests.ask_for(work, folder_id=folder_id, **dict(body)))


@router.get("/folders/{folder_id}/requests")
def list_folder_requests(caller: Calling, folder_id: str) -> list[RequestView]:
    with caller.read() as work:
        return list(map(request_view, requests.list_requests(work, get_folder(work, folder_id))))


@router.get("/requests")
def list_requests(caller: Calling, to_me: bool = False) -> list[RequestView]:
    """Those that are waiting, soonest first. `to_me` gives the ones on the caller's home page."""
    with caller.read() as work:
        found = [e.request for e in my_messages(work)] if to_me else requests.list_requests(work)
    return list(map(request_view, found))


@router.delete("/requests/{request_id}", status_code=204)
def close_request(caller: Calling, request_id: str) -> None:
    with caller.write() as work:
        requests.close_request(work, request_id)


@router.get("/circulation/options")
def get_circulation_options(caller: Calling) -> OptionsView:
    """Who is told of orders and reservations."""
    with caller.read() as work:
        return OptionsView.model_validate(options.get_options(work).in_words)


@router.put("/circulation/options")
def set_circulation_options(caller: Calling, body: NewOptions) -> OptionsView:
    with caller.write() as work:
        chosen = options.set_options(work, body.tell, body.keeper)
    return OptionsView.model_validate(chosen.in_words)
