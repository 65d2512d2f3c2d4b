"""The audit trail, and the system log."""

from dataclasses import asdict
from datetime import datetime
from typing import Annotated, Any, Literal
from urllib.parse import urlencode

from fastapi import Query, Request, Response
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.audit_exports import Form, declare_trail
from gateway.http.audit_parameters import (
    Format,
    LogFiltering,
    Selecting,
    log_response,
    trail_response,
)
from gateway.http.caller import Calling
from gateway.http.parameters import After, Limit
from gateway.system_log import Level, view_log
from gateway.views.administration import EventView, event_view
from gateway.views.base import View
from gateway.views.items import ItemView, item_views
from repository.audit import totals, tracking, trail
from repository.intake import Route
from repository.work import Permission

router = api_router("Audit")

_FILE: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {each.media_type: {} for each in Form}}},
}
_OPTIONAL = sorted(tracking.OPTIONAL)


class EventPage(View):
    events: list[EventView]
    next: str | None


class TotalView(View):
    period: str
    action: str
    count: int


class TrackingView(View):
    untracked: list[str]
    optional: list[str] = Field(description="All other events are always recorded.")


class Tracking(Body):
    untracked: list[str] = Field([], description="Events that are not to be recorded.")


class TrailRecord(Body):
    folder_id: str
    format: Form = Form.JSON


class LogEntryView(View):
    at: datetime
    level: Level
    message: str


@router.get("/audit")
def list_events(
    request: Request,
    caller: Calling,
    selection: Selecting,
    order: Literal["oldest", "newest"] = "oldest",
    limit: Limit = 100,
    after: After = None,
) -> EventPage:
    """Anyone may ask for an item that they see; all of it is for auditors."""
    with caller.read() as work:
        events = trail.find_events(
            work, selection, newest_first=order == "newest", after=after, limit=limit + 1
        )
    onward = None
    if len(events) > limit:
        # Not `next_page`, which would keep only the last `action`.
        same = [each for each in request.query_params.multi_items() if each[0] != "after"]
        onward = f"{request.url.path}?{urlencode([*same, ('after', events[limit - 1].sequence)])}"
    return EventPage(events=list(map(event_view, events[:limit])), next=onward)


@router.get("/audit/totals")
def total_events(
    caller: Calling, selection: Selecting, by: Annotated[totals.Step, Query()] = totals.Step.MONTH
) -> list[TotalView]:
    """How often each statistic event happened."""
    with caller.read() as work:
        return [
            TotalView.of(each, count=each.number) for each in totals.totals_of(work, selection, by)
        ]


@router.get("/audit/export", **_FILE)
def export_events(caller: Calling, selection: Selecting, form: Format = Form.JSON) -> Response:
    """JSON is signed, and verifies with only the public key."""
    return trail_response(caller, selection, form)


@router.post("/audit/records", status_code=201)
def declare_events(caller: Calling, selection: Selecting, body: TrailRecord) -> ItemView:
    """Declare an export as a record."""
    by = caller.repository, caller.actor, caller.preparer
    record = declare_trail(*by, selection, body.format, body.folder_id, Route.API)
    with caller.read() as work:
        return item_views(work, [record])[0]


@router.get("/audit/tracking")
def get_tracking(caller: Calling) -> TrackingView:
    with caller.read() as work:
        return TrackingView.of(None, untracked=tracking.get_untracked(work), optional=_OPTIONAL)


@router.put("/audit/tracking")
def set_tracking(caller: Calling, body: Tracking) -> TrackingView:
    """From now on, record every event but these."""
    with caller.write() as work:
        untracked = tracking.set_untracked(work, body.untracked)
    return TrackingView.of(None, untracked=untracked, optional=_OPTIONAL)


@router.get("/audit/checkpoint")
def newest_checkpoint(caller: Calling) -> dict[str, Any] | None:
    """For a program elsewhere to fetch and keep."""
    with caller.read() as work:
        work.require(Permission.READ_AUDIT)
    newest = caller.repository.checkpoints.newest()
    return asdict(newest) if newest else None


@router.get("/logs")
def list_log(caller: Calling, wanted: LogFiltering, limit: Limit = 100) -> list[LogEntryView]:
    """The newest entries of the system log, newest first."""
    with caller.read() as work:
        return list(map(LogEntryView.of, view_log(work, caller.repository.data, wanted, limit)))


@router.get("/logs/export", **_FILE)
def export_log(caller: Calling, wanted: LogFiltering, form: Format = Form.JSON) -> Response:
    return log_response(caller, wanted, form)
