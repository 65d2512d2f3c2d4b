"""Disposal runs."""

from typing import Literal

from fastapi import Request, Response
from pydantic import Field

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Caller, Calling
from gateway.http.disposal import begin, certificate_response, run_bag_response
from gateway.http.parameters import After, Limit
from gateway.views.disposal import (
    DisposalEntriesView,
    DisposalEntryView,
    DisposalsView,
    DisposalView,
    disposal_view,
)
from repository.disposal import bags, deciding, runs
from repository.disposal.model import Run

router = api_router("Disposal")


class NewDisposal(Body):
    class_id: str | None = Field(None, description="Only what is under this class.")


class SettingAside(Body):
    reason: str


class Confirmation(Body):
    confirmation: Literal[1, 2] = Field(description="Which it is, so a retry is never the second.")


class BagReceipt(Body):
    bag_id: str
    receipt: str = Field(description="How the recipient confirmed it, such as their reference.")


class Cancellation(Body):
    reason: str = ""


def _view(caller: Caller, run: Run) -> DisposalView:
    with caller.read() as work:
        return disposal_view(work, run)


@router.post("/disposals", status_code=201)
def start_disposal(
    caller: Calling, response: Response, body: NewDisposal | None = None
) -> DisposalView:
    """List what is due. Nothing is done to it until the run has been confirmed twice."""
    run = deciding.start_run(caller.repository, caller.actor, body.class_id if body else None)
    response.headers["Location"] = f"/api/v1/disposals/{run.stamp.id}"
    return _view(caller, run)


@router.get("/disposals")
def list_disposals(
    request: Request, caller: Calling, after: After = None, limit: Limit = 50
) -> DisposalsView:
    """Newest first."""
    with caller.read() as work:
        found = runs.list_runs(work, after=after, limit=limit + 1)
        views = [disposal_view(work, each) for each in found[:limit]]
    last = views[-1].number if len(found) > limit else None
    return DisposalsView(disposals=views, next=next_page(request, last))


@router.get("/disposals/{run_id}")
def get_disposal(caller: Calling, run_id: str) -> DisposalView:
    with caller.read() as work:
        return disposal_view(work, runs.get_run(work, run_id))


@router.get("/disposals/{run_id}/entries")
def list_disposal_entries(
    request: Request, caller: Calling, run_id: str, after: After = None, limit: Limit = 100
) -> DisposalEntriesView:
    """Each folder, part and record that was due, and what has become of it."""
    with caller.read() as work:
        found = runs.entries_of(work, runs.get_run(work, run_id), after=after or 0, limit=limit + 1)
    last = found[limit - 1].position if len(found) > limit else None
    views = list(map(DisposalEntryView.of, found[:limit]))
    return DisposalEntriesView(entries=views, next=next_page(request, last))


@router.post("/disposals/{run_id}/entries/{subject_id}/set-aside")
def set_aside(
    caller: Calling, run_id: str, subject_id: str, body: SettingAside
) -> DisposalEntryView:
    """Leave one out of this run. It stays due."""
    with caller.write() as work:
        return DisposalEntryView.of(deciding.set_aside(work, run_id, subject_id, body.reason))


@router.post("/disposals/{run_id}/confirm")
def confirm_disposal(caller: Calling, run_id: str, body: Confirmation) -> DisposalView:
    """The first examines every entry again. The second starts the destruction."""
    if body.confirmation == 1:
        return _view(caller, deciding.confirm(caller.repository, caller.actor, run_id))
    with caller.write() as work:
        run = deciding.confirm_again(work, run_id)
    return _view(caller, begin(caller, run))


@router.post("/disposals/{run_id}/bag", response_class=Response)
def make_disposal_bag(caller: Calling, run_id: str) -> Response:
    """A ZIP file of all that the run has to export or transfer. It destroys nothing."""
    return run_bag_response(caller, run_id)


@router.post("/disposals/{run_id}/receipt")
def confirm_bag_receipt(caller: Calling, run_id: str, body: BagReceipt) -> DisposalView:
    """Say that the newest bag has been taken in. What it transfers is then destroyed."""
    with caller.write() as work:
        run = bags.confirm_receipt(work, run_id, body.bag_id, body.receipt)
    return _view(caller, begin(caller, run))


@router.post("/disposals/{run_id}/cancel")
def cancel_disposal(caller: Calling, run_id: str, body: Cancellation | None = None) -> DisposalView:
    """Stop at once. What has been destroyed stays so."""
    with caller.write() as work:
        return disposal_view(work, deciding.cancel(work, run_id, body.reason if body else ""))


@router.get("/disposals/{run_id}/certificate", response_class=Response)
def get_disposal_certificate(caller: Calling, run_id: str) -> Response:
    """The signed statement of what the run did, as a JSON file."""
    return certificate_response(caller, run_id)
