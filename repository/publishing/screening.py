"""What may be published, as SQL conditions. They only ever narrow the access rule."""

from dataclasses import replace
from typing import Any

from sqlalchemy import ColumnElement, Select, and_, exists, select, true

from repository.access.markings import get_markings
from repository.access.rule import Condition, is_listed, sees_folder
from repository.fileplan.tables import classes, folders
from repository.metadata.tables import field_values
from repository.protection.things import SEES, TABLES, Kind
from repository.publishing.choices import Choices
from repository.records.tables import items, placements
from repository.work import Actor, Work


def _is_not_for_the_public(number: ColumnElement[Any]) -> Condition:
    said = field_values.alias()
    return (
        exists()
        .where(said.c.object_number == number, said.c.field == "disclosable")
        .where(said.c.value == "false")
        .correlate_except(said)
    )


class Screen:
    """Each condition is on the table of its kind."""

    def __init__(self, work: Work, choices: Choices) -> None:
        markings = get_markings(work)
        self._actor, self._limited = work.actor, choices.limited
        self._markings = markings.up_to(choices.up_to or markings.lowest)
        # Somebody with every clearance who is on no list.
        self._stranger = replace(Actor.anonymous(), markings=frozenset(markings.names))

    def seen(self, kind: Kind) -> Condition:
        seen = SEES[kind](self._actor, TABLES[kind])
        return seen & items.c.declared_at.is_not(None) if kind == "item" else seen

    def passes(self, kind: Kind) -> Condition:
        return self.seen(kind) & self._fits(kind, self._limited)

    def is_open(self, kind: Kind) -> Condition:
        """Whether it would pass even if nothing limited were let in."""
        return self._fits(kind, limited=False)

    def _fits(self, kind: Kind, limited: bool) -> Condition:
        table = TABLES[kind]
        fits: Condition = table.c.marking.in_(self._markings)
        if kind == "item":
            fits = and_(fits, self._in_a_fit_folder(limited))
        if limited:
            return fits
        number = table.c.number
        unlisted = (
            is_listed(self._stranger, number)
            if kind == "item"
            else SEES[kind](self._stranger, table)
        )
        return and_(fits, unlisted, ~_is_not_for_the_public(number))

    def _in_a_fit_folder(self, limited: bool) -> Condition:
        placed, holder = placements.alias(), folders.alias()
        is_open = sees_folder(self._stranger, holder) & ~_is_not_for_the_public(holder.c.number)
        return (
            exists()
            .where(placed.c.item_number == items.c.number)
            .where(placed.c.folder_number == holder.c.number, holder.c.marking.in_(self._markings))
            .where(sees_folder(self._actor, holder), true() if limited else is_open)
            .correlate_except(placed, holder)
        )


def inside(kind: Kind, holders: list[int]) -> Condition:
    """For the things of a kind that are directly in these classes or folders."""
    if kind == "item":
        filed = select(placements.c.item_number).where(placements.c.folder_number.in_(holders))
        return items.c.number.in_(filed)
    return (classes.c.parent_number if kind == "class" else folders.c.class_number).in_(holders)


def holders_of(kind: Kind, number: int) -> Select[Any]:
    """The numbers of the classes or folders that a thing is directly in."""
    if kind == "item":
        return select(placements.c.folder_number).where(placements.c.item_number == number)
    table = TABLES[kind].alias()
    holder = table.c.parent_number if kind == "class" else table.c.class_number
    return select(holder).where(table.c.number == number)
