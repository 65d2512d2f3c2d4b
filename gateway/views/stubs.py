"""Stubs, as JSON."""

from datetime import datetime

from pydantic import Field

from gateway.views.base import View
from repository.stubs.stub import StubKind, Way


class StubView(View):
    id: str = Field(description="That of the thing which it stands for.")
    number: int
    kind: StubKind
    title: str
    marking: str
    created_at: datetime = Field(description="When it was opened, or captured.")
    closed_at: datetime | None = Field(description="When it was closed, or declared.")
    sha256: str | None
    folder_id: str | None
    path: str | None = Field(description="That of the folder itself, or of its last one.")
    reference: str | None
    destroyed_at: datetime
    destroyed_by: str
    way: Way
    reason: str = Field(description="The administrator's, or the schedule that called for it.")
    run_id: str | None
    location: str | None = Field(description="Where the physical record was last held.")
    medium: str | None = Field(description="`physical` or `hybrid`, for such a folder or part.")
    paper_confirmed_by: str | None = Field(description="Who said that its paper had gone too.")
    paper_confirmed_at: datetime | None


class StubsView(View):
    stubs: list[StubView]
    next: str | None
