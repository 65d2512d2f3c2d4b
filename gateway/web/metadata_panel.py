"""The Metadata panel, `_metadata.html`, and values put into words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from repository.describing.sheets import Sheet, sheet_of, sheets_of_parts
from repository.fileplan.classes import PlanClass
from repository.fileplan.folders import Folder
from repository.fileplan.parts import parts_of
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Kind
from repository.records.item import Item
from repository.work import Work

_ANSWERS = {"true": "Yes", "false": "No"}


class Line(NamedTuple):
    name: str
    values: list[str]
    inherited: bool


@dataclass(frozen=True, slots=True)
class Panel:
    lines: list[Line]
    #: Where to edit it, if the actor may.
    address: str | None
    #: By label, with only what is each part's own.
    parts: Mapping[str, "Panel"]


def _in_words(kind: Kind, value: str) -> str:
    if kind is Kind.DATE:
        day = date.fromisoformat(value)
        return f"{day.day} {day:%b} {day.year:04d}"
    return _ANSWERS[value] if kind is Kind.YES_NO else value


def lines_of(sheet: Sheet) -> list[Line]:
    lines = [Line("Record type", [sheet.record_type.name], False)] if sheet.record_type else []
    for field in sheet.filled:
        held = sheet.held[field.key]
        lines.append(
            Line(field.name, [_in_words(field.kind, v) for v in held.values], held.inherited)
        )
    return lines


def panel_of(work: Work, thing: PlanClass | Folder | Item) -> Panel:
    catalogue = Catalogue(work)
    sheet = sheet_of(catalogue, thing)
    address = f"/metadata/{sheet.level}/{thing.stamp.id}" if sheet.may_edit else None
    panels = {}
    if isinstance(thing, Folder):
        parts = parts_of(work, thing)
        for part, each in zip(parts, sheets_of_parts(catalogue, thing, parts), strict=True):
            own = [line for line in lines_of(each) if not line.inherited]
            if own or address:
                panels[part.label] = Panel(own, address and f"{address}/parts/{part.ordinal}", {})
    return Panel(lines_of(sheet), address, panels)


def amendment_in_words(details: Mapping[str, Any]) -> str:
    """For the details of a `described` event."""

    def said(values: Sequence[str]) -> str:
        return ", ".join(f"“{_ANSWERS.get(value, value)}”" for value in values) or "nothing"

    changes = [
        f"{name} from {said(details['before'][key])} to {said(details['after'][key])}"
        for key, name in details["names"].items()
    ]
    return "; ".join(changes) + (f". Reason: {details['reason']}" if details.get("reason") else "")
