"""An object named the way an operator names it."""

from contextlib import suppress

from repository.errors import Invalid, NotFound
from repository.fileplan.classes import PlanClass, class_at, get_class
from repository.fileplan.folders import Folder, folder_at, get_folder
from repository.metadata.spelling import quoted
from repository.records.item import Item
from repository.records.items import get_item
from repository.work import Work


def thing_named(work: Work, typed: str) -> PlanClass | Folder | Item:
    """By its id or, for a class or folder, its path."""
    for getter in (get_item, get_folder, get_class, folder_at, class_at):
        with suppress(NotFound, Invalid):
            return getter(work, typed)
    raise NotFound(f"There is no class, folder or item {quoted(typed)}.", [typed])
