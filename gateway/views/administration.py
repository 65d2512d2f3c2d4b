"""Events, tokens and sources."""

from datetime import datetime
from typing import Any

from gateway.views.base import StampedView, View
from repository.sources.registry import Source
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
    revoked_at: datetime | None


class CountsView(View):
    seen: int
    captured: int
    duplicate: int
    excluded: int
    failed: int


class SourceView(StampedView):
    name: str
    url: str
    owner: str | None
    folder: str | None
    counts: CountsView
    last_success_at: datetime | None
    last_error: str | None


def source_view(source: Source) -> SourceView:
    return SourceView.of(source, folder=source.folder.path if source.folder else None)
