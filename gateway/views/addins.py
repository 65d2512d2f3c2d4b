"""What the add-ins' pane is told."""

from datetime import datetime

from gateway.views.base import View
from gateway.views.suggestions import SuggestionView


class PlaceView(View):
    id: str
    path: str


class PaneView(View):
    user: str
    markings: list[str]
    category: str


class PreviewView(View):
    suggestions: list[SuggestionView]
    filed_in: list[PlaceView]


class AwaitedView(View):
    tag: str
    title: str | None
    path: str | None
    asked_at: datetime
    problem: str | None


class KeptView(View):
    item_ids: list[str]
    title: str
    marking: str
    warnings: list[str]
