"""The records in a whole branch of the file plan."""

from sqlalchemy import select

from repository.access import tree
from repository.access.rule import sees_folder
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import folders
from repository.records.items import Page, page_of
from repository.records.tables import items, placements
from repository.work import Work


def records_under(work: Work, top: PlanClass, *, limit: int, after: int | None = None) -> Page:
    """Each once. Being in a folder that the actor cannot see does not count."""
    placed = (
        select(placements.c.item_number)
        .join(folders, folders.c.number == placements.c.folder_number)
        .where(folders.c.class_number.in_(tree.branches([top.stamp.number])))
        .where(sees_folder(work.actor, folders))
    )
    return page_of(work, items.c.number.in_(placed), limit=limit, after=after)
