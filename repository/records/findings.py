"""What the checks on an item's files found. Each finding is a provenance event."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from repository.records.item import Item
from repository.work import Event, Work

CHECKS = (
    Event.ITEM_FIXITY_CHECKED,
    Event.ITEM_FORMAT_IDENTIFIED,
    Event.ITEM_METADATA_EXTRACTED,
    Event.ITEM_VIRUS_SCANNED,
)


class Finding(NamedTuple):
    check: Event
    #: The component's position, or 0 for the original.
    position: int
    #: It stays in the trail for ever, so it holds facts about the file and none of its words.
    outcome: dict[str, Any]
    #: With its version.
    tool: str
    #: Why the file should not be let in, if it should not.
    objection: str | None = None


def record_findings(work: Work, item: Item, findings: Iterable[Finding]) -> None:
    for each in findings:
        work.record(each.check, item, component=each.position, outcome=each.outcome, tool=each.tool)
