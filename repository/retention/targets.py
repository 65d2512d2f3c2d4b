"""The things that can have a schedule, in one shape, found under the access rule."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Row, select

from repository.access.rule import sees_item
from repository.access.sections import may_in, require_in
from repository.errors import Conflict, NotFound
from repository.fileplan.classes import get_class
from repository.fileplan.folders import Folder, get_folder, numbered_folders
from repository.fileplan.parts import Part, part_from_row
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import parts
from repository.metadata.built_in import MARKER
from repository.metadata.catalogue import SORTS, Catalogue
from repository.metadata.model import DEFAULT_TYPE, RecordType
from repository.metadata.tables import definitions
from repository.records.tables import items
from repository.retention.model import Kind
from repository.storage.schema import in_groups
from repository.text import one_line
from repository.work import Permission, Stamp, Work

IS_RECORD_TYPE = definitions.c.sort == SORTS[RecordType]
#: What it takes to give something a schedule, or to review it.
SCHEDULING = dict.fromkeys(Kind, Permission.SCHEDULE_FOLDER) | {
    Kind.RECORD: Permission.SCHEDULE_RECORD,
    Kind.RECORD_TYPE: Permission.SCHEDULE_RECORD_TYPE,
}
RECORDS = select(*items.c[(*Stamp._fields, "title", "marking", "declared_at")]).where(
    items.c.declared_at.is_not(None)
)


@dataclass(frozen=True, slots=True)
class Target:
    kind: Kind
    stamp: Stamp
    label: str
    marking: str = ""
    #: The folder itself, or the one that a part is of.
    folder: Folder | None = None
    part: Part | None = None
    declared_at: datetime | None = None

    @property
    def number(self) -> int:
        return self.stamp.number


def class_target(plan_class: PlanClass) -> Target:
    return Target(Kind.CLASS, plan_class.stamp, plan_class.path, plan_class.marking)


def folder_target(folder: Folder) -> Target:
    return Target(Kind.FOLDER, folder.stamp, folder.path, folder.marking, folder)


def part_target(folder: Folder, part: Part) -> Target:
    label = f"{folder.path}, part {part.ordinal}"
    return Target(Kind.PART, part.stamp, label, folder.marking, folder, part)


def record_target(row: Row[*tuple[Any, ...]]) -> Target:
    """From a row of `RECORDS`."""
    return Target(Kind.RECORD, Stamp.of(row), row.title, row.marking, declared_at=row.declared_at)


def records_where(work: Work, *conditions: ColumnElement[bool]) -> list[Target]:
    query = RECORDS.where(sees_item(work.actor, items), *conditions).order_by(items.c.number)
    return list(map(record_target, work.db.execute(query)))


def parts_in(work: Work, folders: Iterable[Folder]) -> dict[int, list[Target]]:
    """By folder number, oldest first."""
    numbered = {folder.stamp.number: folder for folder in folders}
    found: dict[int, list[Target]] = defaultdict(list)
    for numbers in in_groups(numbered):
        query = select(parts).where(parts.c.folder_number.in_(numbers)).order_by(parts.c.ordinal)
        for row in work.db.execute(query):
            folder = numbered[row.folder_number]
            found[row.folder_number].append(part_target(folder, part_from_row(row)))
    return found


def get_target(work: Work, kind: Kind, name: str) -> Target:
    """By id, or for a record type also by key or name."""
    if kind is Kind.CLASS:
        return class_target(get_class(work, name))
    if kind is Kind.FOLDER:
        return folder_target(get_folder(work, name))
    if kind is Kind.RECORD_TYPE:
        return _type_target(work, name)
    if kind is Kind.RECORD:
        if found := records_where(work, items.c.id == one_line(name)):
            return found[0]
    elif row := work.db.execute(select(parts).filter_by(id=one_line(name))).first():
        for folder in numbered_folders(work, [row.folder_number]).values():
            return part_target(folder, part_from_row(row))
    raise NotFound(f"There is no such {kind}.")


def _type_target(work: Work, name: str) -> Target:
    query = select(definitions).where(IS_RECORD_TYPE)
    key = work.db.scalar(query.with_only_columns(definitions.c.key).filter_by(id=one_line(name)))
    record_type = Catalogue(work).record_type(key or name)
    if record_type.key == DEFAULT_TYPE:
        raise Conflict("Records of the default type follow their folders, and take no schedule.")
    if record_type.key == MARKER:
        raise Conflict("Markers go with their folders, and take no schedule.")
    row = work.db.execute(query.filter_by(key=record_type.key)).one()
    return Target(Kind.RECORD_TYPE, Stamp.of(row), record_type.name)


def may_schedule(work: Work, target: Target) -> bool:
    return may_in(work, SCHEDULING[target.kind], target.folder or target)


def require_on(work: Work, permission: Permission, target: Target) -> None:
    require_in(work, permission, target.folder or target)
