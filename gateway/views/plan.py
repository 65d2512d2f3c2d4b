"""Schemes, classes, folders and parts."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal

from pydantic import Field

from gateway.views.base import StampedView, View
from repository.fileplan.folder import Folder
from repository.fileplan.homes import homes_of
from repository.fileplan.naming import Style
from repository.fileplan.parts import Part
from repository.fileplan.schemes import Scheme
from repository.metadata.model import Medium
from repository.planning.building import Outcome
from repository.work import Work

_REFERENCE = Field(description="The codes of its classes and its own, if all of them have one.")


class SchemeView(View):
    id: str
    name: str
    is_default: bool
    naming: Style
    separator: str
    class_patterns: list[str]
    folder_pattern: str | None


class CutOffView(View):
    annually_on: str | None
    days_open: int | None
    days_idle: int | None
    records: int | None
    open_next: bool


class ClassView(StampedView):
    title: str
    path: str
    marking: str
    code: str | None
    reference: str | None = _REFERENCE
    is_active: bool
    title_pattern: str | None
    cut_off: CutOffView


class FolderView(StampedView):
    title: str
    path: str
    marking: str
    code: str | None
    reference: str | None = _REFERENCE
    opened_at: datetime
    closed_at: datetime | None
    is_closed: bool
    cut_off: CutOffView
    medium: Medium = Field(description="A hybrid has both an electronic and a physical side.")
    location: str | None = Field(description="Where its paper is kept.")


class PartView(StampedView):
    ordinal: int
    opened_at: datetime
    closed_at: datetime | None
    is_closed: bool
    cut_off_at: datetime | None
    medium: Medium = Field(description="Always that of its folder.")
    location: str | None = Field(description="Where its paper is kept: by default its folder's.")


class MoveView(View):
    moved_at: datetime
    moved_by: str
    with_class: bool = Field(description="A class above it was moved.")
    from_path: str | None = Field(description="Null if the caller may not see that place.")
    from_reference: str | None
    reason: str | None


class AddedView(View):
    type: Literal["class", "folder"]
    path: str
    reference: str | None
    marking: str


class PlanImportView(View):
    preview: bool
    classes: int
    folders: int
    existing: int = Field(description="Rows that were in the plan already, and are left alone.")
    notes: list[str]
    first: list[AddedView] = Field(description="Up to 200 of those added.")


def part_views(work: Work, folder: Folder, parts: Sequence[Part]) -> list[PartView]:
    paths = {ordinal: home.path for ordinal, home in homes_of(work, folder, parts).items() if home}
    return [PartView.of(p, medium=folder.medium, location=paths.get(p.ordinal)) for p in parts]


def scheme_view(scheme: Scheme) -> SchemeView:
    return SchemeView.of(scheme, **scheme.naming.stored, naming=scheme.naming.style)


def import_view(outcome: Outcome, notes: list[str], preview: bool) -> PlanImportView:
    first = [
        AddedView.of(each, type="folder" if isinstance(each, Folder) else "class")
        for each in outcome.first
    ]
    return PlanImportView.of(outcome, first=first, notes=notes, preview=preview)
