"""Folders: finding them, and adding them under the lowest classes."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Row, exists, insert, select, tuple_

from repository.access.markings import get_markings
from repository.access.rule import sees_folder
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.classes import PlanClass, ensure_classes
from repository.fileplan.parts import add_part
from repository.fileplan.paths import path_key, split_path
from repository.fileplan.tables import classes, folders
from repository.text import name_key, one_line
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class Folder:
    stamp: Stamp
    title: str
    path: str
    marking: str
    opened_at: datetime
    #: When it was first closed. Reopening does not move this, since retention counts from it.
    closed_at: datetime | None = None
    reopened_at: datetime | None = None

    @property
    def label(self) -> str:
        return self.path

    @property
    def is_closed(self) -> bool:
        return self.closed_at is not None and self.reopened_at is None


_IS_OPEN = folders.c.closed_at.is_(None) | folders.c.reopened_at.is_not(None)


def _from_row(row: Row[*tuple[Any, ...]]) -> Folder:
    path = f"{row.class_path}/{row.title}"
    return Folder(
        Stamp.of(row), row.title, path, row.marking, row.opened_at, row.closed_at, row.reopened_at
    )


def folders_where(
    work: Work, *conditions: ColumnElement[bool], limit: int | None = None
) -> list[Folder]:
    """The folders that the actor sees and that meet `conditions`, in the order of their paths."""
    query = (
        select(folders, classes.c.path.label("class_path"))
        .join(classes)
        .where(sees_folder(work.actor, folders), *conditions)
        .order_by(classes.c.path_key, folders.c.title_key)
        .limit(limit)
    )
    return [_from_row(row) for row in work.db.execute(query)]


def get_folder(work: Work, folder_id: str, *, permission: Permission | None = None) -> Folder:
    found = folders_where(work, folders.c.id == one_line(folder_id))
    if not found:
        raise NotFound("There is no such folder.")
    if permission is not None:
        work.require(permission)
    return found[0]


def _split_folder_path(path: str) -> tuple[list[str], str]:
    *above, title = split_path(path)
    if not above:
        raise Invalid(f"A folder's path starts with its class, as in General/{title}.")
    return above, title


def folder_at(work: Work, path: str) -> Folder:
    above, title = _split_folder_path(path)
    at_path = (classes.c.path_key == path_key(above), folders.c.title_key == name_key(title))
    if found := folders_where(work, *at_path):
        return found[0]
    raise NotFound(f"There is no folder {'/'.join(above)}/{title}.")


def folder_named(work: Work, typed: str) -> Folder:
    """The folder at a path, or the only one that has a bare title."""
    if "/" in typed:
        return folder_at(work, typed)
    found = folders_where(work, folders.c.title_key == name_key(typed), limit=2)
    if not found:
        raise NotFound(f"There is no folder called {one_line(typed)}.")
    if len(found) > 1:
        raise Invalid(f"Several folders have that title. Give a whole path, as in {found[0].path}.")
    return found[0]


def list_folders(
    work: Work,
    *,
    under: PlanClass | None = None,
    containing: str = "",
    only_open: bool = False,
    after: Folder | None = None,
    limit: int = 100,
) -> list[Folder]:
    """Folders in path order. Each word of `containing` must be somewhere in the path."""
    whole_path = classes.c.path_key + "/" + folders.c.title_key
    conditions = [
        whole_path.contains(word, autoescape=True) for word in name_key(containing).split()[:20]
    ]
    if under is not None:
        conditions.append(folders.c.class_number == under.stamp.number)
    if only_open:
        conditions.append(_IS_OPEN)
    if after is not None:
        *above, title = after.path.split("/")
        order = tuple_(classes.c.path_key, folders.c.title_key)
        conditions.append(order > (path_key(above), name_key(title)))
    return folders_where(work, *conditions, limit=limit)


def create_folder(work: Work, path: str, marking: str | None = None) -> Folder:
    """Add a folder with its first part. It is marked no lower than its class.

    Classes that are missing from the path are created, if the actor may create classes.
    """
    work.require(Permission.CREATE_FOLDER)
    above, title = _split_folder_path(path)
    markings = get_markings(work)
    chosen = markings.chosen_by(work.actor, marking)
    parent = ensure_classes(work, above)
    if work.db.scalar(select(exists().where(classes.c.parent_number == parent.stamp.number))):
        raise Conflict(f"{parent.path} holds classes. Folders go only in the lowest classes.")
    place = {"class_number": parent.stamp.number, "title_key": name_key(title)}
    if work.db.execute(select(folders.c.number).filter_by(**place)).first():
        raise Conflict(f"The name {parent.path}/{title} is taken.")
    marking = markings.higher(chosen, parent.marking)
    folder = Folder(work.new_stamp(), title, f"{parent.path}/{title}", marking, work.now)
    work.db.execute(
        insert(folders).values(
            **folder.stamp.columns(), **place, title=title, marking=marking, opened_at=work.now
        )
    )
    work.record(Event.FOLDER_CREATED, folder, marking=marking)
    add_part(work, folder)
    return folder


def ensure_folder(work: Work, path: str) -> Folder:
    """The folder at `path`, which is created if there is none."""
    try:
        return folder_at(work, path)
    except NotFound:
        return create_folder(work, path)


def require_open(folder: Folder) -> None:
    if folder.is_closed:
        raise Conflict(f"{folder.path} was closed on {folder.closed_at:%d %B %Y}.")
