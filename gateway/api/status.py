"""The service's state."""

from gateway.api.routing import api_router
from gateway.http.caller import Calling
from gateway.views.status import StatusView

router = api_router("Health")


@router.get("/status")
def get_status(caller: Calling) -> StatusView:
    """The alerts that stand about the service, and what the quick checks find now."""
    return StatusView.seen_by(caller)
