"""What waits in quarantine."""

from datetime import datetime

from pydantic import Field

from gateway.views.base import View
from repository.sources.quarantine import Quarantined


class QuarantinedView(View):
    id: str
    source: str | None = Field(description="Null for an upload or an import.")
    place: str
    reason: str
    held: bool = Field(description="Whether the gateway holds a copy of its bytes.")
    can_accept: bool
    accepted: bool
    attempts: int
    first_failed_at: datetime
    retry_at: datetime


def quarantined_view(waiting: Quarantined) -> QuarantinedView:
    return QuarantinedView.of(waiting, held=waiting.held is not None)
