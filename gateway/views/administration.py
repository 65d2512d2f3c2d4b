"""Events and tokens."""

from datetime import datetime
from typing import Any

from gateway.views.base import StampedView, View
from repository.work import ActorKind


class EventView(View):
    sequence: int
    at: datetime
    actor: str
    actor_kind: ActorKind
    action: str
    object_id: str | None
    object_name: str | None
    details: dict[str, Any]
    hash: str


class TokenView(StampedView):
    user: str
    scope: str
    title: str | None
    expires_at: datetime | None
    revoked_at: datetime | None
