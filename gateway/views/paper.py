"""A disposal run's pick list, as JSON."""

from pydantic import Field

from gateway.views.base import View
from gateway.views.disposal import PaperConfirmationView
from repository.disposal.model import Run
from repository.disposal.paper import Pick, objection_to
from repository.metadata.model import Medium
from repository.retention.model import Action, Kind
from repository.work import Work


class ShelfView(View):
    location: str | None
    parts: list[int]


class BorrowerView(View):
    holder: str = Field(description="A user's name, or a location's path.")
    part: int | None = Field(description="Null for the whole folder.")


class PickView(View):
    kind: Kind
    subject_id: str
    folder_id: str
    label: str
    reference: str | None
    medium: Medium
    action: Action
    location: str | None = Field(description="Every location that has some of it.")
    shelves: list[ShelfView] = Field(description="Which parts are where.")
    checked_out: list[BorrowerView] = Field(description="Who has any of it out.")
    objection: str | None = Field(description="Why it must now be left alone.")
    paper: PaperConfirmationView | None


class PickListView(View):
    entries: list[PickView]
    next: str | None


def pick_view(work: Work, run: Run, pick: Pick) -> PickView:
    return PickView.of(
        pick.entry,
        folder_id=pick.entry.guard_id,
        reference=pick.reference,
        location=pick.location,
        shelves=[ShelfView(location=at, parts=parts) for at, parts in pick.shelves.items()],
        checked_out=list(map(BorrowerView.of, pick.loans)),
        objection=objection_to(work, run, pick.entry),
    )
