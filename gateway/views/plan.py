"""Classes, folders and parts."""

from datetime import datetime

from gateway.views.base import StampedView


class ClassView(StampedView):
    title: str
    path: str
    marking: str


class FolderView(StampedView):
    title: str
    path: str
    marking: str
    opened_at: datetime
    closed_at: datetime | None
    is_closed: bool


class PartView(StampedView):
    ordinal: int
    opened_at: datetime
    closed_at: datetime | None
