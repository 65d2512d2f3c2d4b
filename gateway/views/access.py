"""The controls on a class, a folder or an item, as callers give them and get them."""

from datetime import date, datetime
from typing import Any

from pydantic import BaseModel, ConfigDict, Field

from gateway.views.base import View
from repository.audit.earlier_lists import previous_lists
from repository.protection.reading import Access
from repository.protection.reviews import Review
from repository.work import Work


class AccessBody(BaseModel):
    """What is left out stays as it is. Null, false or an empty list takes a control off."""

    model_config = ConfigDict(extra="forbid")

    marking: str | None = None
    expires_on: date | None = Field(None, description="The marking falls as this day starts, UTC.")
    expires_to: str | None = Field(
        None, description="By default, the lowest marking. Its own asks for a review instead."
    )
    descriptors: list[str] | None = None
    groups: list[str] | None = None
    users: list[str] | None = Field(None, description="They extend `groups`.")
    custodian: str | None = Field(None, description="A user.")
    custodian_group: str | None = None
    custodian_only: bool | None = None
    stands_alone: bool | None = Field(None, description="Frees a folder from its classes' lists.")
    shared_users: list[str] | None = Field(None, description="For a document.")
    shared_groups: list[str] | None = Field(None, description="For a document.")
    drop_kept: bool | None = Field(None, description="Removes the lists kept from earlier places.")
    pass_down: bool | None = Field(
        None, description="What lies beneath with the same marking is lowered, or expires, too."
    )
    reason: str | None = None

    def given(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_unset=True)


class ListView(View):
    groups: list[str]
    users: list[str]
    custodian: str | None


class ControlsView(ListView):
    custodian_group: str | None
    custodian_only: bool
    stands_alone: bool
    descriptors: list[str]
    expires_on: date | None
    expires_to: str | None
    shared_users: list[str]
    shared_groups: list[str]
    kept: list[ListView]


class InheritedView(ControlsView):
    id: str
    path: str
    lists_hold: bool


class PreviousMarkingView(View):
    marking: str
    changed_at: datetime
    changed_by: str


class PreviousListView(ListView):
    changed_at: datetime
    changed_by: str


class AccessView(ControlsView):
    id: str
    kind: str
    marking: str
    inherited: list[InheritedView]
    previous_markings: list[PreviousMarkingView]
    previous_lists: list[PreviousListView]
    may_change: bool


class WithheldView(View):
    kind: str
    title: str
    marking: str
    created_at: datetime


class MarkingReviewView(View):
    id: str
    kind: str
    title: str
    marking: str
    due_on: date


def review_view(review: Review) -> MarkingReviewView:
    thing = review.thing
    return MarkingReviewView.of(thing, id=thing.stamp.id, title=thing.label, due_on=review.due_on)


def access_view(work: Work, access: Access) -> AccessView:
    inherited = [
        InheritedView.of(
            e.controls, id=e.place.stamp.id, path=e.place.label, lists_hold=e.lists_hold
        )
        for e in access.inherited
    ]
    return AccessView.of(
        access.controls,
        id=access.thing.stamp.id,
        kind=access.thing.kind,
        marking=access.thing.marking,
        inherited=inherited,
        previous_markings=access.previous_markings,
        previous_lists=[
            PreviousListView.of(e.listed, changed_at=e.changed_at, changed_by=e.changed_by)
            for e in previous_lists(work, access)
        ],
        may_change=access.may_change,
    )
