"""The physical records of a disposal run, to take round the shelves."""

from connectors.sheets.listing import Listing
from repository.disposal.markers import physical_records_of
from repository.disposal.runs import get_run
from repository.work import Work


def disposal_markers(work: Work, run: str) -> Listing:
    return Listing.of(
        "Physical records",
        physical_records_of(work, get_run(work, run)),
        {
            "Held at": lambda each: each.location,
            "Title": lambda each: each.title,
            "Action": lambda each: each.action.value,
            "When": lambda each: "Now" if each.marker_is_gone else "Not yet",
            "Marker's number": lambda each: each.number,
            "Identifier": lambda each: each.id,
        },
        {"run": run},
    )


LISTS = {"disposal-markers": disposal_markers}
