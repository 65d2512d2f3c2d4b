"""Disposal runs, as JSON."""

from datetime import date, datetime

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.disposal import deciding
from repository.disposal.bags import failures_of
from repository.disposal.certificates import has_certificate
from repository.disposal.model import Deed, Outcome, Run, State
from repository.disposal.paper import paper_awaited
from repository.disposal.runs import tally_of
from repository.metadata.model import Medium
from repository.retention.model import Action, Kind
from repository.work import Work


class DisposalStepView(View):
    deed: Deed
    by: str
    at: datetime
    note: str | None


class DisposalBagView(View):
    id: str
    name: str
    sha256: str = Field(description="Of its signed tag manifest.")
    records: int
    made_at: datetime


class DisposalCountView(View):
    action: Action
    outcome: Outcome
    count: int


class ExportFailureView(View):
    item_id: str
    title: str
    reason: str


class DisposalView(StampedView):
    state: State
    steps: list[DisposalStepView]
    counts: list[DisposalCountView] = Field(description="Of its entries.")
    bag: DisposalBagView | None = Field(description="The newest.")
    failures: list[ExportFailureView] = Field(description="What is missing from that bag.")
    has_certificate: bool
    paper_awaited: dict[Action, int] = Field(description="How many entries wait for their paper.")
    is_full: bool = Field(description="It lists as much as a run can, so more may be due.")


class DisposalsView(View):
    disposals: list[DisposalView]
    next: str | None


class PaperConfirmationView(View):
    by: str
    at: datetime
    location: str | None = Field(description="Where the paper had been kept.")
    note: str | None


class DisposalEntryView(View):
    kind: Kind
    subject_id: str
    label: str
    action: Action
    schedule: str
    due_on: date
    cautions: dict[str, str] = Field(description="The second confirmation agrees to these.")
    outcome: Outcome
    note: str | None
    erased: int
    taken_out: int = Field(description="Records that only left it, and stay in another folder.")
    medium: Medium | None = Field(description="Null unless it has paper.")
    paper: PaperConfirmationView | None = Field(description="That its paper has been dealt with.")


class DisposalEntriesView(View):
    entries: list[DisposalEntryView]
    next: str | None


def disposal_view(work: Work, run: Run) -> DisposalView:
    counts = [
        DisposalCountView(action=action, outcome=outcome, count=count)
        for action, outcome, count in tally_of(work, run)
    ]
    return DisposalView.of(
        run,
        counts=counts,
        paper_awaited=paper_awaited(work, run),
        is_full=sum(each.count for each in counts) >= deciding.MOST_ENTRIES,
        failures=failures_of(work, run),
        has_certificate=has_certificate(work, run),
    )
