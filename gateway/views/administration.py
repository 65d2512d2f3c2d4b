"""Events and tokens."""

from datetime import datetime
from typing import Any

from gateway.views.audit_sentences import sentence_of
from gateway.views.base import StampedView, View
from repository.audit.trail import AuditEvent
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
    sentence: str


def event_view(event: AuditEvent) -> EventView:
    return EventView.of(event, sentence=sentence_of(event))


class TokenView(StampedView):
    user: str
    scope: str
    title: str | None
    expires_at: datetime | None
    revoked_at: datetime | None
