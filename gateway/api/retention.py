"""The retention of classes, folders, parts, records and record types."""

from datetime import date

from fastapi import Request

from gateway.api.routing import Body, api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import Limit
from gateway.views.base import View
from gateway.views.retention import OutlookView, RetentionView, outlook_view, retention_view
from repository.retention.allocation import allocate, withdraw
from repository.retention.due import asked_for, page_of
from repository.retention.model import Action, Kind
from repository.retention.progress import record_review
from repository.retention.targets import get_target

router = api_router("Retention")


class ScheduleChoice(Body):
    schedule: str | None
    reason: str = ""


class NewReview(Body):
    reason: str
    schedule: str | None = None


class OutlookPage(View):
    items: list[OutlookView]
    next: str | None


@router.get("/retention/due")
def list_due(
    request: Request,
    caller: Calling,
    until: date | None = None,
    action: Action | None = None,
    schedule: str = "",
    limit: Limit = 100,
    after: str = "",
) -> OutlookPage:
    """What has fallen due, or will have by `until`. With only `schedule`, all that it governs."""
    with caller.read() as work:
        asked = asked_for(work, str(until or ""), action or "", schedule, after)
        found, last = page_of(asked, limit)
    return OutlookPage(items=list(map(outlook_view, found)), next=next_page(request, last))


@router.get("/retention/{kind}/{subject}")
def get_retention(caller: Calling, kind: Kind, subject: str) -> RetentionView:
    """What will happen to it, when and why. `subject` is an id, or a record type's key."""
    with caller.read() as work:
        return retention_view(work, get_target(work, kind, subject))


@router.put("/retention/{kind}/{subject}")
def allocate_schedule(
    caller: Calling, kind: Kind, subject: str, body: ScheduleChoice
) -> RetentionView:
    """Give it a schedule. With null it inherits, or as a type lets its records have their own."""
    with caller.write() as work:
        allocate(work, target := get_target(work, kind, subject), body.schedule, body.reason)
        return retention_view(work, target)


@router.delete("/retention/{kind}/{subject}", status_code=204)
def withdraw_schedule(caller: Calling, kind: Kind, subject: str, reason: str = "") -> None:
    """Take its own schedule away. A record type then allows none."""
    with caller.write() as work:
        withdraw(work, get_target(work, kind, subject), reason)


@router.post("/retention/{kind}/{subject}/reviews", status_code=201)
def add_review(caller: Calling, kind: Kind, subject: str, body: NewReview) -> RetentionView:
    """Record a review. Its outcome is `schedule`, or else the rest of the present one."""
    with caller.write() as work:
        record_review(work, target := get_target(work, kind, subject), body.reason, body.schedule)
        return retention_view(work, target)
