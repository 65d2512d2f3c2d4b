"""Holds, as JSON."""

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.holds.placing import Hold


class HeldFolderView(View):
    id: str
    path: str


class HoldView(StampedView):
    reason: str
    folders: list[HeldFolderView] = Field(description="Those that the caller sees.")


def hold_view(hold: Hold) -> HoldView:
    return HoldView.of(hold, folders=[HeldFolderView.of(each) for each in hold.folders])
