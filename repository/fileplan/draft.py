"""What is asked for in a new class or folder."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from repository.access import inheritance
from repository.fileplan.folder import Folder
from repository.fileplan.plan_class import PlanClass
from repository.metadata.catalogue import Catalogue
from repository.metadata.inheritance import New, describe_new
from repository.metadata.model import Given, Level, Medium
from repository.work import Event


@dataclass(frozen=True, slots=True)
class Draft:
    title: str
    code: str | None = None
    marking: str | None = None
    metadata: Given = field(default_factory=dict)
    #: These three are for a folder only.
    opened_at: datetime | None = None
    medium: Medium = Medium.ELECTRONIC
    #: An id or a path.
    location: str | None = None


def inherit_and_record(
    catalogue: Catalogue,
    level: Level,
    parent: PlanClass | None,
    added: Sequence[PlanClass] | Sequence[Folder],
    drafts: Sequence[Draft],
) -> None:
    """Give what has just been stored its metadata, its marking's expiry and its event."""
    work, above = catalogue.work, parent.stamp.number if parent else None
    by_number = dict(zip((each.stamp.number for each in added), drafts, strict=True))
    new = [
        New(level, number, above, draft.metadata, draft.medium if level is Level.FOLDER else None)
        for number, draft in by_number.items()
    ]
    values = describe_new(catalogue, new)
    inheritance.created(work, parent, [n for n, draft in by_number.items() if not draft.marking])
    event = Event.CLASS_CREATED if level is Level.CLASS else Event.FOLDER_CREATED
    for each in added:
        details = {
            "marking": each.marking,
            "code": each.code,
            "metadata": values[each.stamp.number],
        }
        if isinstance(each, Folder):
            details |= {"medium": each.medium.stored, "location": each.location}
        given: dict[str, Any] = {name: value for name, value in details.items() if value}
        work.record(event, each, **given)
