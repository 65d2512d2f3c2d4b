"""Holds, stubs, and the entries of a disposal run."""

from datetime import date

from connectors.sheets.listing import Listing
from repository.disposal.runs import entries_of, get_run
from repository.errors import Invalid
from repository.holds.placing import list_holds
from repository.stubs.stub import all_stubs
from repository.work import Work


def day_of(typed: str) -> date:
    try:
        return date.fromisoformat(typed.strip())
    except ValueError:
        raise Invalid("Give the day as year, month and day, such as 2026-03-31.") from None


def holds(work: Work) -> Listing:
    return Listing.of(
        "Holds",
        ((hold, folder) for hold in list_holds(work) for folder in hold.folders),
        {
            "Folder": lambda pair: pair[1].path,
            "Reason": lambda pair: pair[0].reason,
            "Placed (UTC)": lambda pair: pair[0].stamp.created_at,
            "Placed by": lambda pair: pair[0].stamp.created_by,
            "Hold": lambda pair: pair[0].stamp.id,
        },
    )


def stubs(work: Work, before: str = "", run: str = "") -> Listing:
    return Listing.of(
        "Stubs",
        all_stubs(work, before=day_of(before) if before else None, run_id=run),
        {
            "Title": lambda stub: stub.title,
            "Kind": lambda stub: stub.kind.value,
            "Folder": lambda stub: stub.path,
            "Reference": lambda stub: stub.reference,
            "Marking": lambda stub: stub.marking,
            "Opened or captured (UTC)": lambda stub: stub.created_at,
            "Closed or declared (UTC)": lambda stub: stub.closed_at,
            "Way": lambda stub: stub.way.value,
            "Gone (UTC)": lambda stub: stub.destroyed_at,
            "By": lambda stub: stub.destroyed_by,
            "Reason": lambda stub: stub.reason,
            "Number": lambda stub: stub.number,
            "Identifier": lambda stub: stub.id,
            "Folder's identifier": lambda stub: stub.folder_id,
            "Disposal run": lambda stub: stub.run_id,
            "SHA-256": lambda stub: stub.sha256,
            "Last held at": lambda stub: stub.location,
            "Medium": lambda stub: stub.medium,
            "Paper confirmed by": lambda stub: stub.paper_confirmed_by,
            "Paper confirmed (UTC)": lambda stub: stub.paper_confirmed_at,
        },
        {"before": before, "run": run},
    )


def disposal(work: Work, run: str) -> Listing:
    return Listing.of(
        "Disposal run",
        entries_of(work, get_run(work, run)),
        {
            "Name": lambda entry: entry.label,
            "Kind": lambda entry: entry.kind.value,
            "Action": lambda entry: entry.action.value,
            "Schedule": lambda entry: entry.schedule,
            "Due": lambda entry: entry.due_on,
            "Outcome": lambda entry: entry.outcome.value,
            "Why": lambda entry: entry.note,
            "Warnings": lambda entry: "\n".join(entry.cautions.values()),
            "Items erased": lambda entry: entry.erased,
            "Records still in other folders": lambda entry: entry.taken_out,
            "Identifier": lambda entry: entry.subject_id,
            "Medium": lambda entry: entry.medium and entry.medium.value,
            "Paper confirmed by": lambda entry: entry.paper.by if entry.paper else None,
        },
        {"run": run},
    )


LISTS = {"disposal": disposal, "holds": holds, "stubs": stubs}
