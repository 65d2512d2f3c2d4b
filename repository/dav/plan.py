"""The file plan, a level at a time, as the actor sees it."""

from repository.fileplan.classes import classes_where
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import classes, folders
from repository.records.item import Item
from repository.records.items import IS_MARKER, items_where
from repository.records.placements import placements_of
from repository.records.tables import items
from repository.work import Work


def directly_under(work: Work, parent: PlanClass | None) -> list[PlanClass | Folder]:
    """Without a parent, the top classes of every scheme."""
    if parent is None:
        return [*classes_where(work, classes.c.parent_number.is_(None))]
    number = parent.stamp.number
    inner = classes_where(work, classes.c.parent_number == number)
    return [*inner, *folders_where(work, folders.c.class_number == number)]


def filed_in(work: Work, folder: Folder, candidates: list[Item]) -> set[str]:
    """The ids of those that are records in the folder."""
    return {
        item_id
        for item_id, placed in placements_of(work, candidates).items()
        if any(each.folder.stamp.id == folder.stamp.id for each in placed)
    }


def record_numbered(work: Work, folder: Folder, number: int) -> Item | None:
    found = items_where(work, items.c.number == number, ~IS_MARKER)
    return found[0] if filed_in(work, folder, found) else None
