"""What is due, or coming due."""

from connectors.sheets.listing import Listing
from repository.retention.due import asked_for
from repository.work import Work


def due(work: Work, until: str = "", action: str = "", schedule: str = "") -> Listing:
    return Listing.of(
        "Due dates",
        asked_for(work, until, action, schedule),
        {
            "Type": lambda each: each.target.kind.title(),
            "Name": lambda each: each.target.label,
            "Action": lambda each: each.action.title() if each.action else None,
            "Due": lambda each: each.due_on,
            "Schedule": lambda each: each.schedule.code if each.schedule else None,
            "On hold": lambda each: each.is_held,
            "Why": lambda each: each.sentence,
        },
        {"until": until, "action": action, "schedule": schedule},
    )


LISTS = {"due": due}
