"""Adding folders to a class, in as few statements for many as for one."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import exists, insert, select

from repository.access.markings import get_markings
from repository.access.sections import require_in
from repository.days import day_in
from repository.errors import Conflict, Invalid
from repository.fileplan.classes import place_in, require_active
from repository.fileplan.draft import Draft, inherit_and_record
from repository.fileplan.folder import Folder
from repository.fileplan.numbering import Numbering
from repository.fileplan.parts import insert_parts, new_part
from repository.fileplan.paths import checked_key
from repository.fileplan.plan_class import Place, PlanClass
from repository.fileplan.tables import classes, folders
from repository.fileplan.titles import title_at
from repository.locations.finding import Location, usable_location
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Level
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Permission, Work

_EARLIEST_YEAR = 1000


def checked_opening(work: Work, opened_at: datetime | None) -> datetime:
    if opened_at is None:
        return work.now
    if opened_at.year < _EARLIEST_YEAR:
        raise Invalid("Give the year of the opening date in four digits.", field="opened")
    if day_in(opened_at, work.actor.zone) > work.today:
        raise Invalid("A folder's opening date cannot be in the future.", field="opened")
    # East of Greenwich, today starts before it does in UTC.
    return min(opened_at, work.now)


def require_room_for_folders(work: Work, parent: PlanClass) -> None:
    require_active(parent)
    if work.db.scalar(select(exists().where(classes.c.parent_number == parent.stamp.number))):
        raise Conflict(f"{parent.path} holds classes. Folders go only in the lowest classes.")


def require_free_titles(work: Work, place: Place, titles: Sequence[str]) -> None:
    checked_key(place.path_of(max(titles, key=lambda title: len(title.encode()))))
    taken: set[str] = set()
    held = select(folders.c.title_key).filter_by(class_number=place.number)
    for keys in in_groups(map(name_key, titles)):
        taken.update(work.db.scalars(held.where(folders.c.title_key.in_(keys))))
    for title in titles:
        if name_key(title) in taken:
            raise Conflict(f"The name {place.path_of(title)} is taken.")
        taken.add(name_key(title))


def _home(work: Work, draft: Draft) -> Location | None:
    if draft.location and not draft.medium.has_paper:
        raise Invalid("Only a physical or hybrid folder has a location.", field="location")
    return usable_location(work, draft.location) if draft.location else None


def add_folders(work: Work, parent: PlanClass, drafts: Sequence[Draft]) -> list[Folder]:
    """Add at least one folder, each with its first part, and marked no lower than the class."""
    require_in(work, Permission.CREATE_FOLDER, parent)
    place, markings, catalogue = place_in(work, parent), get_markings(work), Catalogue(work)
    require_room_for_folders(work, parent)
    openings = [checked_opening(work, draft.opened_at) for draft in drafts]
    wishes = [(draft.code, at.year) for draft, at in zip(drafts, openings, strict=True)]
    codes = Numbering(work, place, folders).chosen(wishes)
    added = []
    for draft, opened_at, code in zip(drafts, openings, codes, strict=True):
        title = title_at(catalogue, place, Level.FOLDER, draft.title, code)
        marking = markings.higher(markings.chosen_by(work.actor, draft.marking), parent.marking)
        home = _home(work, draft)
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
                medium=draft.medium,
                location_number=home.stamp.number if home else None,
                location=home.path if home else None,
            )
        )
    require_free_titles(work, place, [folder.title for folder in added])
    same, rule = ("title", "marking", "opened_at", "class_number", "code"), parent.cut_off.stored
    rows = [
        folder.stamp.columns()
        | {name: getattr(folder, name) for name in same}
        | {"title_key": name_key(folder.title), "cut_off": rule}
        | {"medium": folder.medium.stored, "location_number": folder.location_number}
        for folder in added
    ]
    work.db.execute(insert(folders), rows)
    inherit_and_record(catalogue, Level.FOLDER, parent, added, drafts)
    insert_parts(work, [(each, new_part(work, each, 1, each.opened_at)) for each in added])
    return added
