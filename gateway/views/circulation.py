"""Locations, loans and requests, as JSON."""

from datetime import date, datetime
from typing import Literal

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.circulation.codes import code_of
from repository.circulation.loans import Ending, Loan, loans_on
from repository.circulation.options import Tell
from repository.circulation.requests import FolderRequest, Kind
from repository.circulation.shelves import kept_at, lent_to
from repository.circulation.volumes import Volume, stamp_of
from repository.locations.finding import Location
from repository.work import Work


class LocationView(StampedView):
    path: str
    note: str | None
    retired_at: datetime | None
    code: str = Field(description="What its barcode reads as.")


class VolumeView(View):
    folder_id: str
    folder: str = Field(description="Its path.")
    part: int | None = Field(description="The part's ordinal, or null for the whole folder.")


class LoanView(VolumeView):
    id: str
    holder: str = Field(description="A user's name, or a location's path.")
    out_at: datetime
    out_by: str
    due_on: date | None
    overdue: bool
    note: str | None
    ended_at: datetime | None
    ended_by: str | None
    ending: Ending | None


class RequestView(VolumeView):
    id: str
    kind: Kind
    user: str
    on: date
    due: bool = Field(description="Whether that day has come.")
    note: str | None


class PaperStateView(VolumeView):
    code: str = Field(description="What its barcode reads as.")
    loans: list[LoanView] = Field(description="Those on which any of it is out.")


class ContentsView(View):
    kept: list[PaperStateView] = Field(description="Its own folders and parts, in or out.")
    lent: list[LoanView] = Field(description="What is checked out to it.")


class ScannedView(View):
    kind: Literal["folder", "part", "location"]
    paper: PaperStateView | None = None
    location: LocationView | None = None


class OptionsView(View):
    tell: Tell
    keeper: str | None


def _of(volume: Volume) -> dict[str, object]:
    return {"folder_id": volume.folder.stamp.id, "folder": volume.folder.path, "part": volume.part}


def location_view(location: Location) -> LocationView:
    return LocationView.of(location, code=code_of(location.stamp))


def loan_view(loan: Loan) -> LoanView:
    people = {"out_by": loan.stamp.created_by, "ended_by": loan.ending and loan.stamp.modified_by}
    return LoanView.of(loan, **_of(loan.volume), **people, overdue=loan.is_overdue)


def request_view(request: FolderRequest) -> RequestView:
    return RequestView.of(request, **_of(request.volume), on=request.wanted_on, due=request.is_due)


def _state_view(work: Work, volume: Volume, loans: list[Loan]) -> PaperStateView:
    code = code_of(stamp_of(work, volume))
    return PaperStateView.of(None, **_of(volume), code=code, loans=list(map(loan_view, loans)))


def contents_view(work: Work, location: Location) -> ContentsView:
    kept = [_state_view(work, each.volume, each.loans) for each in kept_at(work, location)]
    return ContentsView(kept=kept, lent=list(map(loan_view, lent_to(work, location))))


def scanned_view(work: Work, found: Volume | Location) -> ScannedView:
    if isinstance(found, Location):
        return ScannedView(kind="location", location=location_view(found))
    paper = _state_view(work, found, loans_on(work, found))
    return ScannedView(kind="part" if found.part else "folder", paper=paper)
