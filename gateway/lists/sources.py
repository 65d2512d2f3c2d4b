"""Sources, and what waits in quarantine."""

from collections.abc import Callable

from connectors.sheets import Value
from connectors.sheets.listing import Listing
from gateway.views.sources import CountsView, SourceView, source_view
from repository.sources.quarantine import list_quarantine
from repository.sources.registry import list_sources
from repository.work import Work


def _count(name: str) -> Callable[[SourceView], Value]:
    return lambda source: getattr(source.counts, name) if source.counts else None


def sources(work: Work) -> Listing:
    return Listing.of(
        "Sources",
        [source_view(work, each) for each in list_sources(work)],
        {
            "Name": lambda source: source.name,
            "Address": lambda source: source.url,
            "Owner": lambda source: source.owner,
            "Folder": lambda source: source.folder,
            "State": lambda source: source.state.value,
            **{name.capitalize(): _count(name) for name in CountsView.model_fields},
            "Last success (UTC)": lambda source: source.last_success_at,
            "Last error": lambda source: source.last_error,
        },
    )


def quarantine(work: Work) -> Listing:
    return Listing.of(
        "Quarantine",
        list_quarantine(work),
        {
            "Source": lambda each: each.source,
            "Place": lambda each: each.place,
            "Reason": lambda each: each.reason,
            "Attempts": lambda each: each.attempts,
            "First failed (UTC)": lambda each: each.first_failed_at,
            "Next try (UTC)": lambda each: each.retry_at,
            "Identifier": lambda each: each.id,
        },
    )


LISTS = {"sources": sources, "quarantine": quarantine}
