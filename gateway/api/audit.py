"""The audit trail."""

from fastapi import Request

from gateway.api.routing import api_router, next_page
from gateway.http.caller import Calling
from gateway.http.parameters import After, Limit
from gateway.views.administration import EventView
from gateway.views.base import View
from repository.audit import trail

router = api_router("Audit")


class EventPage(View):
    events: list[EventView]
    next: str | None


@router.get("/audit")
def list_events(
    request: Request,
    caller: Calling,
    item_id: str | None = None,
    limit: Limit = 100,
    after: After = None,
) -> EventPage:
    """Oldest first. Anyone may ask for an item that they see; all of it is for auditors."""
    with caller.read() as work:
        events = trail.list_events(work, item_id=item_id, after=after or 0, limit=limit + 1)
    last = events[limit - 1].sequence if len(events) > limit else None
    return EventPage(events=list(map(EventView.of, events[:limit])), next=next_page(request, last))
