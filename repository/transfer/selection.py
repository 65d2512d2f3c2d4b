"""What is asked for in an export, and what that comes to under the access rule."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import ColumnElement, Select, select

from repository.access.rule import sees_class, sees_folder
from repository.access.sections import require_in
from repository.access.tree import branches
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.classes import class_at, get_class, require_somewhere
from repository.fileplan.folders import folder_named, get_folders, numbered_folders
from repository.fileplan.tables import classes, folders, parts
from repository.records.item import State
from repository.records.items import get_items
from repository.records.tables import folder_documents, items, placements
from repository.storage.schema import in_groups
from repository.text import one_line
from repository.work import Permission, Work
from repository.work.rows import rows_for


@dataclass(frozen=True, slots=True)
class Selection:
    class_ids: Collection[str] = ()
    folder_ids: Collection[str] = ()
    part_ids: Collection[str] = ()
    record_ids: Collection[str] = ()


@dataclass(slots=True)
class Scope:
    """Numbers only, so that it is small however much is exported."""

    #: Those that were asked for, and those below them.
    classes: set[int] = field(default_factory=set)
    folders: set[int] = field(default_factory=set)
    #: Those whose records were all asked for.
    parts: set[int] = field(default_factory=set)
    #: The records, and the documents kept beside them, whether the actor sees them or not.
    items: set[int] = field(default_factory=set)
    #: Folders in those classes that the actor does not see.
    withheld: set[int] = field(default_factory=set)


def selection_at(work: Work, paths: Iterable[str]) -> Selection:
    """Each is a class's or folder's path or reference, or the title of one folder."""
    ids: dict[str, list[str]] = defaultdict(list)
    for path in paths:
        with suppress(NotFound):
            ids["class_ids"].append(class_at(work, path).stamp.id)
            continue
        try:
            ids["folder_ids"].append(folder_named(work, path).stamp.id)
        except NotFound:
            raise NotFound(f"There is no folder or class {one_line(path)}.") from None
    return Selection(**ids)


def grouped(
    work: Work, query: Select[*tuple[Any, ...]], column: ColumnElement[Any], numbers: Iterable[int]
) -> dict[int, list[Any]]:
    found = defaultdict(list)
    for row in rows_for(work, query.add_columns(column.label("owner")), column, numbers):
        found[row.owner].append(row)
    return found


def scope_of(work: Work, selection: Selection) -> Scope:
    require_somewhere(work, Permission.EXPORT_RECORDS)
    scope = Scope()
    _add_classes(work, scope, selection.class_ids)
    for folder in get_folders(work, selection.folder_ids):
        require_in(work, Permission.EXPORT_RECORDS, folder)
        scope.folders.add(folder.stamp.number)
    kept = folder_documents.c
    documents = rows_for(work, select(kept.item_number), kept.folder_number, scope.folders)
    scope.items.update(row.item_number for row in documents)
    whole = rows_for(work, select(parts.c.number), parts.c.folder_number, scope.folders)
    scope.parts.update(row.number for row in whole)
    _add_parts(work, scope, set(map(one_line, selection.part_ids)))
    _add_records(work, scope, list(selection.record_ids))
    if not scope.classes and not scope.folders:
        raise Invalid("Choose a folder or a class to export.")
    placed = select(*placements.c["item_number", "part_number"])
    for row in rows_for(work, placed, placements.c.folder_number, scope.folders):
        if row.part_number in scope.parts:
            scope.items.add(row.item_number)
    return scope


def _add_classes(work: Work, scope: Scope, ids: Iterable[str]) -> None:
    for class_id in ids:
        top = get_class(work, class_id, permission=Permission.EXPORT_RECORDS)
        branch = branches([top.stamp.number])
        seen = select(classes.c.number).where(sees_class(work.actor, classes))
        scope.classes.update(work.db.scalars(seen.where(classes.c.number.in_(branch))))
        held = select(folders.c.number).where(folders.c.class_number.in_(branch))
        scope.folders.update(work.db.scalars(held.where(sees_folder(work.actor, folders))))
        scope.withheld.update(work.db.scalars(held.where(~sees_folder(work.actor, folders))))


def _add_parts(work: Work, scope: Scope, ids: set[str]) -> None:
    query = select(*parts.c["number", "folder_number"]).join_from(parts, folders)
    rows = list(rows_for(work, query.where(sees_folder(work.actor, folders)), parts.c.id, ids))
    if len(rows) < len(ids):
        raise NotFound("There is no such part.")
    for number, folder in numbered_folders(work, {row.folder_number for row in rows}).items():
        require_in(work, Permission.EXPORT_RECORDS, folder)
        scope.folders.add(number)
    scope.parts.update(row.number for row in rows)


def _add_records(work: Work, scope: Scope, ids: list[str]) -> None:
    """Each brings the folders that it is in, without their other records."""
    holders = select(placements.c.folder_number).join_from(placements, items)
    for group in in_groups(ids):
        for item in get_items(work, group):
            require_in(work, Permission.EXPORT_RECORDS, item)
            if item.state is not State.RECORD:
                raise Conflict(f"'{item.title}' is not a record yet, so it cannot be exported.")
            scope.items.add(item.stamp.number)
        numbers = set(work.db.scalars(holders.where(items.c.id.in_(map(one_line, group)))))
        scope.folders.update(numbered_folders(work, numbers))
