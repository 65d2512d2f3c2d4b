"""Adding folders to a class, in as few statements for many as for one."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import exists, insert, select

from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid
from repository.fileplan.classes import coded, place_in, require_active
from repository.fileplan.folder import Folder
from repository.fileplan.numbering import Numbering
from repository.fileplan.parts import insert_parts, new_part
from repository.fileplan.paths import checked_key
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, folders
from repository.fileplan.titles import title_at
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Event, Permission, Work

_EARLIEST_YEAR = 1000


@dataclass(frozen=True, slots=True)
class Draft:
    title: str
    code: str | None = None
    marking: str | None = None
    opened_at: datetime | None = None


def checked_opening(work: Work, opened_at: datetime | None) -> datetime:
    if opened_at is None:
        return work.now
    if opened_at.year < _EARLIEST_YEAR:
        raise Invalid("Give the year of the opening date in four digits.")
    if opened_at > work.now:
        raise Invalid("A folder's opening date cannot be in the future.")
    return opened_at


def require_room_for_folders(work: Work, parent: PlanClass, titles: Sequence[str]) -> None:
    require_active(parent)
    if work.db.scalar(select(exists().where(classes.c.parent_number == parent.stamp.number))):
        raise Conflict(f"{parent.path} holds classes. Folders go only in the lowest classes.")
    checked_key(f"{parent.path}/{max(titles, key=lambda title: len(title.encode()))}")
    taken: set[str] = set()
    held = select(folders.c.title_key).filter_by(class_number=parent.stamp.number)
    for keys in in_groups(map(name_key, titles)):
        taken.update(work.db.scalars(held.where(folders.c.title_key.in_(keys))))
    for title in titles:
        if name_key(title) in taken:
            raise Conflict(f"The name {parent.path}/{title} is taken.")
        taken.add(name_key(title))


def add_folders(work: Work, parent: PlanClass, drafts: Sequence[Draft]) -> list[Folder]:
    """Add at least one folder, each with its first part, and marked no lower than the class."""
    work.require(Permission.CREATE_FOLDER)
    place, markings = place_in(work, parent), get_markings(work)
    openings = [checked_opening(work, draft.opened_at) for draft in drafts]
    wishes = [(draft.code, at.year) for draft, at in zip(drafts, openings, strict=True)]
    codes = Numbering(work, place, folders).chosen(wishes)
    added = []
    for draft, opened_at, code in zip(drafts, openings, codes, strict=True):
        title = title_at(work, place, draft.title, code, of_class=False)
        marking = markings.higher(markings.chosen_by(work.actor, draft.marking), parent.marking)
        added.append(
            Folder(
                work.new_stamp(),
                title,
                place.path_of(title),
                marking,
                opened_at,
                parent.stamp.number,
                code=code,
                reference=place.reference_of(code),
                cut_off=parent.cut_off,
            )
        )
    require_room_for_folders(work, parent, [folder.title for folder in added])
    same, rule = ("title", "marking", "opened_at", "class_number", "code"), parent.cut_off.stored
    rows, first_parts = [], []
    for folder in added:
        row = folder.stamp.columns() | {name: getattr(folder, name) for name in same}
        rows.append(row | {"title_key": name_key(folder.title), "cut_off": rule})
        work.record(Event.FOLDER_CREATED, folder, marking=folder.marking, **coded(folder.code))
        first_parts.append((folder, new_part(work, folder, 1, folder.opened_at)))
    work.db.execute(insert(folders), rows)
    insert_parts(work, first_parts)
    return added
