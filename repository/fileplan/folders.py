"""Folders: finding them, and adding them under the lowest classes."""

from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from typing import Any

from sqlalchemy import ColumnElement, Row, Select, and_, bindparam, or_, select, tuple_

from repository.access.rule import sees_folder
from repository.access.sections import require_in
from repository.errors import Conflict, Invalid, NotFound, concerning
from repository.fileplan.adding import add_folders
from repository.fileplan.classes import (
    ensure_classes,
    place_in,
    readings_of,
    require_somewhere,
)
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.draft import Draft
from repository.fileplan.folder import Folder as Folder
from repository.fileplan.naming import SEPARATORS
from repository.fileplan.paths import path_key, split_path
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, folders, schemes
from repository.locations.finding import path_of
from repository.metadata.model import Given, Medium
from repository.storage.schema import in_groups
from repository.text import name_key, one_line
from repository.work import Actor, Permission, Stamp, Work

#: `Folder.takes_records`, in SQL.
TAKES_RECORDS = and_(
    folders.c.closed_at.is_(None) | folders.c.reopened_at.is_not(None),
    folders.c.medium.is_distinct_from(Medium.PHYSICAL.value),
)
_WITH_THEIR_CLASSES = select(
    folders,
    classes.c.path.label("class_path"),
    classes.c.reference.label("class_reference"),
    select(schemes.c.naming).where(schemes.c.number == classes.c.scheme_number).label("naming"),
    path_of(folders.c.location_number).label("home"),
).join_from(folders, classes)


def _from_row(row: Row[*tuple[Any, ...]]) -> Folder:
    reference = None
    if row.code and row.class_reference:
        separator = row.naming["separator"] if row.naming else SEPARATORS[0]
        reference = f"{row.class_reference}{separator}{row.code}"
    return Folder(
        Stamp.of(row),
        row.title,
        f"{row.class_path}/{row.title}",
        row.marking,
        row.opened_at,
        row.class_number,
        row.closed_at,
        row.reopened_at,
        row.code,
        reference,
        CutOff.of(row.cut_off),
        Medium(row.medium or Medium.ELECTRONIC),
        row.location_number,
        row.home,
    )


@lru_cache(maxsize=256)
def _seen_by(actor: Actor) -> Select[*tuple[Any, ...]]:
    """The access rule takes longer to build than to run."""
    return _WITH_THEIR_CLASSES.where(sees_folder(actor, folders))


def folders_where(
    work: Work, *conditions: ColumnElement[bool], by_code: bool = False, limit: int | None = None
) -> list[Folder]:
    """The folders that the actor sees and that meet `conditions`, in the order of their paths."""
    query = _seen_by(work.actor).where(*conditions)
    order = (classes.c.path_key, folders.c.code if by_code else folders.c.title_key)
    return [_from_row(row) for row in work.db.execute(query.order_by(*order).limit(limit))]


@lru_cache(maxsize=256)
def _numbered(actor: Actor) -> Select[*tuple[Any, ...]]:
    return _seen_by(actor).where(folders.c.number.in_(bindparam("numbers", expanding=True)))


def numbered_folders(work: Work, numbers: Iterable[int]) -> dict[int, Folder]:
    """Those of them that the actor sees, by number."""
    return {
        row.number: _from_row(row)
        for group in in_groups(numbers)
        for row in work.db.execute(_numbered(work.actor), {"numbers": group})
    }


def all_folders_where(work: Work, *conditions: ColumnElement[bool]) -> list[Folder]:
    """Oldest first, and without the access rule: for changing a whole branch, never for showing."""
    query = _WITH_THEIR_CLASSES.where(*conditions).order_by(folders.c.number)
    return [_from_row(row) for row in work.db.execute(query)]


def get_folder(work: Work, folder_id: str, *, permission: Permission | None = None) -> Folder:
    found = folders_where(work, folders.c.id == one_line(folder_id))
    if not found:
        raise NotFound("There is no such folder.", [folder_id])
    if permission is not None:
        require_in(work, permission, found[0])
    return found[0]


def get_folders(work: Work, folder_ids: Iterable[str]) -> list[Folder]:
    """Each once, in the order asked for. The actor must see them all."""
    wanted = dict.fromkeys(map(one_line, folder_ids))
    found = {
        folder.stamp.id: folder
        for ids in in_groups(wanted)
        for folder in folders_where(work, folders.c.id.in_(ids))
    }
    if len(found) < len(wanted):
        raise NotFound("There is no such folder.", wanted.keys() - found)
    return [found[each] for each in wanted]


def _split_folder_path(path: str) -> tuple[list[str], str]:
    *above, title = split_path(path)
    if not above:
        raise Invalid(f"A folder's path starts with its class, as in General/{title}.")
    return above, title


def folder_at(work: Work, path: str) -> Folder:
    """Without a scheme, a path is in the default scheme, or in the only other one that has it."""
    above, title = _split_folder_path(path)
    keys = list(map(path_key, readings_of(work, above)))
    found = folders_where(
        work, classes.c.path_key.in_(keys), folders.c.title_key == name_key(title)
    )
    found = [each for each in found if path_key(each.path.split("/")[:-1]) == keys[0]] or found
    if not found:
        raise NotFound(f"There is no folder {'/'.join(above)}/{title}.", [path])
    if len(found) > 1:
        raise Invalid(f"Several schemes have that folder. Say which, as in {found[0].path}.")
    return found[0]


def _referenced(work: Work, typed: str) -> list[Folder]:
    reference = one_line(typed).upper()
    readings = (reference.rpartition(separator) for separator in SEPARATORS)
    meant = [and_(classes.c.reference == a, folders.c.code == code) for a, _, code in readings if a]
    found = folders_where(work, or_(*meant)) if meant else []
    return [each for each in found if each.reference == reference]


@concerning("folder")
def folder_named(work: Work, typed: str) -> Folder:
    """The folder at a path, or the only one that has a bare title or a reference."""
    if "/" in typed:
        try:
            return folder_at(work, typed)
        except NotFound:
            if not (found := _referenced(work, typed)):
                raise
    else:
        titled = folders.c.title_key == name_key(typed)
        found = folders_where(work, titled, limit=2) or _referenced(work, typed)
    if not found:
        raise NotFound(f"There is no folder called {one_line(typed)}.", [typed])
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
    """Folders in path order, or by code within a class of a scheme that uses codes.

    Each word of `containing` must be somewhere in the path, unless it is a folder's reference.
    `only_open` gives those that take records, so no physical one.
    """
    whole_path = classes.c.path_key + "/" + folders.c.title_key
    conditions = [
        whole_path.contains(word, autoescape=True) for word in name_key(containing).split()[:20]
    ]
    if referenced := _referenced(work, containing):
        conditions = [folders.c.number.in_([each.stamp.number for each in referenced])]
    if only_open:
        conditions.append(TAKES_RECORDS)
    by_code = under is not None and place_in(work, under).scheme.naming.uses_codes
    if under is not None:
        conditions.append(classes.c.path_key == under.key)
    if after is not None:
        *above, title = after.path.split("/")
        if by_code:
            conditions.append(folders.c.code > (after.code or ""))
        elif under is not None:
            conditions.append(folders.c.title_key > name_key(title))
        else:
            order, last = tuple_(classes.c.path_key, folders.c.title_key), path_key(above)
            conditions += [classes.c.path_key >= last, order > (last, name_key(title))]
    return folders_where(work, *conditions, by_code=by_code, limit=limit)


def create_folder(
    work: Work,
    path: str,
    marking: str | None = None,
    *,
    code: str | None = None,
    metadata: Given | None = None,
    opened_at: datetime | None = None,
    medium: Medium = Medium.ELECTRONIC,
    location: str | None = None,
) -> Folder:
    """Add a folder with its first part. It is marked no lower than its class.

    Classes that are missing from the path are created, if the actor may create classes.
    """
    require_somewhere(work, Permission.CREATE_FOLDER)
    above, title = _split_folder_path(path)
    draft = Draft(title, code, marking, metadata or {}, opened_at, medium, location)
    return add_folders(work, ensure_classes(work, above), [draft])[0]


def ensure_folder(work: Work, path: str) -> Folder:
    """The folder at `path`, which is created if there is none."""
    try:
        return folder_at(work, path)
    except NotFound:
        return create_folder(work, path)


def require_open(folder: Folder) -> None:
    if folder.is_closed:
        raise Conflict(f"{folder.path} was closed on {folder.closed_at:%d %B %Y}.")


def require_takes_records(folder: Folder) -> None:
    if folder.medium is Medium.PHYSICAL:
        raise Conflict(
            f"{folder.path} is a physical folder, so nothing can be filed in it here. "
            "Choose another, or have it made hybrid."
        )
    require_open(folder)
