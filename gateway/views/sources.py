"""Sources: their state, their mappings, and how they compare with what was captured."""

from datetime import UTC, datetime, tzinfo
from enum import StrEnum

from pydantic import Field

from connectors.sync.reconciling import Kind, Reconciliation
from gateway.views.base import StampedView, View
from gateway.views.times import minute_in
from repository.sources.clearance import folders_by_id, is_cleared_for
from repository.sources.entries import count_unacknowledged
from repository.sources.mapping import owner_names
from repository.sources.registry import Alert, Source
from repository.work import Work

_WITHHELD = "It has an error, which only somebody cleared for the source can read."


class CountsView(View):
    seen: int
    captured: int
    duplicate: int
    excluded: int
    failed: int


class BacklogView(View):
    quarantined: int
    unacknowledged: int


class State(StrEnum):
    STARTING = "starting"
    WORKING = "working"
    FAILING = "failing"
    STALE = "stale"
    PAUSED = "paused"


class SourceView(StampedView):
    name: str
    url: str
    owner: str | None
    folder: str | None
    has_password: bool
    state: State
    summary: str = Field(description="Its state, in a sentence or two.")
    counts: CountsView | None = Field(description="Null unless the caller is cleared for it.")
    backlog: BacklogView | None
    last_success_at: datetime | None
    last_error: str | None
    alert: Alert | None
    alerted_at: datetime | None


def source_view(work: Work, source: Source) -> SourceView:
    cleared = is_cleared_for(work, source)
    waiting = sum(count_unacknowledged(work, source).values())
    backlog = BacklogView(quarantined=source.counts.failed, unacknowledged=waiting)
    error = source.last_error and (source.last_error if cleared else _WITHHELD)
    return SourceView.of(
        source,
        folder=source.folder.path if source.folder else None,
        state=_state(source),
        summary=summary_of(source, error, work.actor.zone),
        last_error=error,
        counts=source.counts if cleared else None,
        backlog=backlog if cleared else None,
    )


def _state(source: Source) -> State:
    if source.paused:
        return State.PAUSED
    if source.last_error:
        return State.FAILING
    if source.alert:
        return State.STALE
    return State.WORKING if source.last_success_at else State.STARTING


def summary_of(source: Source, error: str | None, zone: tzinfo = UTC) -> str:
    if source.paused:
        return "Paused. Nothing is captured until it is resumed."
    if source.alert is Alert.CREDENTIAL:
        return f"Its password or sign-in was refused. {error or ''}".strip()
    if source.alert is Alert.STALE and source.well_at:
        since = f"It has not been read in full since {minute_in(source.well_at, zone)}."
        return f"{since} {error or ''}".strip()
    return error or ("Working." if source.last_success_at else "Not run yet.")


class MappingView(View):
    mailbox_folder: str
    mailbox: str | None
    folder_id: str
    folder: str | None


class MappingsView(View):
    mappings: list[MappingView]
    owners: dict[str, str] = Field(description="By mailbox, the owners that have been set.")
    favourites_under: str | None


def mappings_view(work: Work, source: Source) -> MappingsView:
    directions = source.directions
    paths = {key: each.path for key, each in folders_by_id(work, directions.folder_ids).items()}
    return MappingsView(
        mappings=[MappingView.of(m, folder=paths.get(m.folder_id)) for m in directions.mappings],
        owners=owner_names(work, source),
        favourites_under=directions.favourites_under,
    )


class DifferenceView(View):
    source: str
    kind: Kind
    place: str
    reason: str | None


class ReconciledView(View):
    source: str
    complete: bool = Field(description="False if anything is missing, or could not be listed.")
    counts: dict[str, int]
    error: str | None


class ReconciliationView(ReconciledView):
    differences: list[DifferenceView]


def difference_views(result: Reconciliation) -> list[DifferenceView]:
    return [DifferenceView.of(each, source=result.source) for each in result.differences]
