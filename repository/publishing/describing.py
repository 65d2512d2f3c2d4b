"""Describes one thing after another, and records that each was published.

Each is screened again as it is read, so a marking that is raised meanwhile is respected.
"""

from collections import deque
from typing import Any, TypeVar

from sqlalchemy import select

from repository.access.control_tables import controls
from repository.access.markings import get_markings
from repository.access.rule import Condition
from repository.audit.committed import altered_items
from repository.capture import walk
from repository.errors import Conflict, Damaged
from repository.fileplan.classes import classes_where
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.plan_class import PlanClass
from repository.metadata.catalogue import Catalogue
from repository.protection.things import TABLES, Kind, Thing, things_where
from repository.publishing import model
from repository.publishing.elements import elements_of
from repository.publishing.scope import Scope
from repository.publishing.screening import Screen, holders_of, inside
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.transfer.model import Id
from repository.work import Event, Work
from repository.work.stamps import new_id

T = TypeVar("T")

_EVENTS: dict[Kind, Event] = {
    "class": Event.CLASS_PUBLISHED,
    "folder": Event.FOLDER_PUBLISHED,
    "item": Event.ITEM_PUBLISHED,
}


def _still(found: list[T]) -> T:
    if not found:
        raise Conflict("Something was changed or removed while it was being published. Try again.")
    return found[0]


class Describer:
    """Use a unit of work for each call, and end it before what it gives goes out."""

    def __init__(self, work: Work, scope: Scope) -> None:
        self.id, self.at = Id(new_id(work.now)), work.now
        self.scope, self._screen = scope, Screen(work, scope.choices)
        self._markings = {scope.lowest_marking}
        self._named: set[int] = set()
        self._tops: set[int] = set()

    def of_record(self, work: Work, number: int) -> tuple[Item, dict[str, Any]]:
        """With the fields of `Described`. Raises `Damaged` unless it is as it was captured."""
        item = _still(items_where(work, items.c.number == number, self._screen.passes("item")))
        try:
            if altered_items(work, [item]):
                raise Damaged("Its metadata differs from the audit trail.")
            for sha256 in {item.sha256, *(each.sha256 for each in walk(item.components))}:
                deque(work.stream_content(sha256), maxlen=0)
        except Damaged as error:
            raise Damaged(f"'{item.title}' cannot be published. {error}") from error
        form = "original" if self.scope.choices.originals else "content"
        return item, self._common(work, "item", item, form=form, sha256=item.sha256)

    def of_place(self, work: Work, kind: Kind, number: int) -> model.Class | model.Folder:
        this = TABLES[kind].c.number == number, self._screen.passes(kind)
        if kind == "folder":
            return model.Folder(
                **self._common(work, kind, _still(folders_where(work, *this)), form="list"),
                records=self._listed(work, "item", inside("item", [number])),
            )
        return model.Class(
            **self._common(work, kind, _still(classes_where(work, *this)), form="list"),
            classes=self._listed(work, "class", inside("class", [number])),
            folders=self._listed(work, "folder", inside("folder", [number])),
        )

    def index(self, work: Work) -> model.Publication:
        """Call it last."""
        listed = {
            kind: tuple(
                each
                for group in in_groups(sorted(self.scope.pages[kind] & self._tops))
                for each in self._listed(work, kind, table.c.number.in_(group))
            )
            for kind, table in TABLES.items()
        }
        return model.Publication(
            id=self.id,
            title=self.scope.choices.title,
            published_at=self.at,
            marking=max(self._markings, key=get_markings(work).names.index),
            classes=listed["class"],
            folders=listed["folder"],
            records=listed["item"],
        )

    def _common(
        self, work: Work, kind: Kind, thing: PlanClass | Folder | Item, **details: str
    ) -> dict[str, Any]:
        self._note(work, kind, thing, details)
        number = thing.stamp.number
        above: Kind = "folder" if kind == "item" else "class"
        holders = self.scope.pages[above].intersection(work.db.scalars(holders_of(kind, number)))
        if not holders:
            self._tops.add(number)
        descriptors = select(controls.c.descriptors).filter_by(object_number=number)
        return {
            "id": thing.stamp.id,
            "title": thing.title,
            "marking": thing.marking,
            "descriptors": tuple(work.db.scalar(descriptors) or ()),
            "metadata": elements_of(Catalogue(work), self.scope.choices, thing),
            "within": self._listed(work, above, TABLES[above].c.number.in_(holders)),
        }

    def _listed(self, work: Work, kind: Kind, which: Condition) -> tuple[model.Listed, ...]:
        """Classes and folders by title, and records oldest first."""
        listed = []
        for thing in things_where(work, kind, which, self._screen.passes(kind)):
            if self.scope.holds(kind, number := thing.stamp.number):
                has_page = number in self.scope.pages[kind]
                if not has_page and number not in self._named:
                    self._named.add(number)
                    self._note(work, kind, thing, {"form": "title"})
                title = thing.label if kind == "item" else thing.label.rpartition("/")[2]
                path = model.path_of(kind, thing.stamp.id) if has_page else None
                listed.append(model.Listed(Id(thing.stamp.id), title, thing.marking, path))
        return tuple(listed if kind == "item" else sorted(listed, key=lambda e: e.title.casefold()))

    def _note(
        self, work: Work, kind: Kind, thing: PlanClass | Folder | Item | Thing, how: dict[str, str]
    ) -> None:
        self._markings.add(thing.marking)
        details: dict[str, Any] = how | {"publication": self.id, "marking": thing.marking}
        work.record(_EVENTS[kind], thing, **details)
