"""A disposal run's pick list."""

from connectors.sheets.listing import Listing
from gateway.views.paper import PickView, pick_view
from repository.disposal.model import State
from repository.disposal.paper import pick_list
from repository.disposal.runs import get_run
from repository.work import Work


def _parts(pick: PickView) -> str:
    return "\n".join(
        f"{', '.join(map(str, each.parts))}: {each.location or 'no location'}"
        for each in pick.shelves
    )


def picks(work: Work, run: str) -> Listing:
    found = get_run(work, run)
    not_yet = None if found.state is State.AWAITING_PAPER else "The run is not ready for it yet."
    return Listing.of(
        "Pick list",
        (pick_view(work, found, each) for each in pick_list(work, found)),
        {
            "Kept at": lambda pick: pick.location,
            "Name": lambda pick: pick.label,
            "Reference": lambda pick: pick.reference,
            "Medium": lambda pick: pick.medium.value,
            "Parts": _parts,
            "Checked out to": lambda pick: "\n".join(each.holder for each in pick.checked_out),
            "Action": lambda pick: pick.action.value,
            "Leave it because": lambda pick: None if pick.paper else pick.objection or not_yet,
            "Confirmed by": lambda pick: pick.paper.by if pick.paper else None,
            "Confirmed (UTC)": lambda pick: pick.paper.at if pick.paper else None,
            "Identifier": lambda pick: pick.subject_id,
        },
        {"run": run},
    )


LISTS = {"pick-list": picks}
