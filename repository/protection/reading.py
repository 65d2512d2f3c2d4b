"""All the controls that hold for one thing, as far as the actor may know of them."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from repository.access.control_tables import previous_markings
from repository.access.inheritance import guards_of
from repository.access.tree import chain_of
from repository.protection.controls import Controls, controls_of, own_controls
from repository.protection.rights import may_change
from repository.protection.things import SEES, TABLES, Thing, get_thing, places_of, things_where
from repository.work import Work


@dataclass(frozen=True, slots=True)
class PreviousMarking:
    marking: str
    changed_at: datetime
    changed_by: str


@dataclass(frozen=True, slots=True)
class Inherited:
    """The controls of a class or folder above."""

    place: Thing
    controls: Controls
    #: False above a folder that stands alone: there only custodian and descriptors pass down.
    lists_hold: bool


@dataclass(frozen=True, slots=True)
class Access:
    thing: Thing
    controls: Controls
    inherited: list[Inherited]
    previous_markings: list[PreviousMarking]
    may_change: bool


def get_access(work: Work, object_id: str) -> Access:
    thing = get_thing(work, object_id)
    history = select(previous_markings).filter_by(object_number=thing.stamp.number)
    previous = [
        PreviousMarking(row.marking, row.changed_at, row.changed_by)
        for row in work.db.execute(history.order_by(previous_markings.c.changed_at))
    ]
    own = own_controls(work, thing.stamp.number)
    return Access(thing, own, _inherited(work, thing), previous, may_change(work, thing))


def _seen(work: Work, numbers: list[int]) -> list[Thing]:
    return [
        place
        for kind, table in TABLES.items()
        if kind != "item" and numbers
        for place in things_where(
            work, kind, table.c.number.in_(numbers), SEES[kind](work.actor, table)
        )
    ]


def _inherited(work: Work, thing: Thing) -> list[Inherited]:
    starts = [thing] if thing.kind != "item" else _seen(work, places_of(work, thing))
    above = {number for each in starts for number in chain_of(work, each.stamp.number)}
    found = controls_of(work, above - {thing.stamp.number})
    guards = {number for each in starts for number in guards_of(work, each.stamp.number)}
    return [
        Inherited(place, found[place.stamp.number], place.stamp.number in guards)
        for place in sorted(_seen(work, list(found)), key=lambda each: each.label)
    ]
