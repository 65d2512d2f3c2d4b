"""Changing markings, and keeping each one no lower than that of what holds it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import ColumnElement, Table, exists, select, update

from repository.access import inheritance
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.tree import Protected, branches
from repository.fileplan.tables import classes, folders
from repository.records.changes import changed, save
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.items import with_components
from repository.records.tables import items, placements
from repository.storage.schema import in_groups
from repository.work import Event, Stamp, Work

Kind = Literal["class", "folder", "item"]
TABLES: dict[Kind, Table] = {"class": classes, "folder": folders, "item": items}
EVENTS: dict[Kind, Event] = {
    "class": Event.CLASS_ACCESS_CHANGED,
    "folder": Event.FOLDER_ACCESS_CHANGED,
    "item": Event.ITEM_ACCESS_CHANGED,
}


@dataclass(frozen=True, slots=True)
class Thing:
    """A class, folder or item, as far as access is concerned."""

    stamp: Stamp
    kind: Kind
    label: str
    marking: str
    #: The class that a class or folder is directly in.
    parent_number: int | None = None
    is_document: bool = False


def things_where(work: Work, kind: Kind, *conditions: ColumnElement[bool]) -> list[Thing]:
    """The access rule is not applied, so show these only if `conditions` hold it."""
    table = TABLES[kind]
    query = select(*(table.c[name] for name in Stamp._fields), table.c.marking)
    if kind == "item":
        query = query.add_columns(items.c.title.label("name"), items.c.state)
    elif kind == "class":
        query = query.add_columns(classes.c.path.label("name"), classes.c.parent_number)
    else:
        path = (classes.c.path + "/" + folders.c.title).label("name")
        query = query.add_columns(path, folders.c.class_number).join_from(folders, classes)
    return [
        Thing(Stamp.of(row), kind, row.name, row.marking, is_document=row[-1] == "document")
        if kind == "item"
        else Thing(Stamp.of(row), kind, row.name, row.marking, parent_number=row[-1])
        for row in work.db.execute(query.where(*conditions).order_by(table.c.number))
    ]


def thing_numbered(work: Work, number: int) -> Thing:
    return next(
        thing
        for kind, table in TABLES.items()
        for thing in things_where(work, kind, table.c.number == number)
    )


def remark(work: Work, things: Sequence[Thing], marking: str, reason: str) -> None:
    """Give things of one kind a marking, each with its event. The caller has checked the right."""
    for group in in_groups(thing for thing in things if thing.marking != marking):
        kind, numbers = group[0].kind, [thing.stamp.number for thing in group]
        inheritance.remarked(work, group)
        digests: dict[int, dict[str, Any]] = {number: {} for number in numbers}
        if kind == "item":
            rows = work.db.execute(select(items).where(items.c.number.in_(numbers))).all()
            marked = [changed(work, item, marking=marking) for item in with_components(work, rows)]
            save(work, marked)
            holders = all_folder_ids(work, marked)
            for item in marked:
                digest = metadata_digest(item, holders[item.stamp.number])
                digests[item.stamp.number] = {"metadata_sha256": digest}
        else:
            these = update(TABLES[kind]).where(TABLES[kind].c.number.in_(numbers))
            work.db.execute(these.values(marking=marking, **work.modified()))
        for thing in group:
            work.record(
                EVENTS[kind],
                thing,
                before={"marking": thing.marking},
                after={"marking": marking},
                reason=reason,
                **digests[thing.stamp.number],
            )


def beneath(top: Thing) -> Iterator[tuple[Kind, ColumnElement[bool]]]:
    """For each kind, from the top down, the condition for lying under a class or folder."""
    number = top.stamp.number
    filed = select(placements.c.item_number)
    if top.kind == "class":
        yield "class", classes.c.number.in_(branches([number])) & (classes.c.number != number)
        yield "folder", folders.c.class_number.in_(branches([number]))
        filed = filed.join(folders, folders.c.number == placements.c.folder_number)
        yield (
            "item",
            items.c.number.in_(filed.where(folders.c.class_number.in_(branches([number])))),
        )
    elif top.kind == "folder":
        yield "item", items.c.number.in_(filed.where(placements.c.folder_number == number))


def floor_of(work: Work, thing: Thing) -> str:
    """The lowest marking that the policy lets it have where it is."""
    markings, policy, number = get_markings(work), get_policy(work), thing.stamp.number
    floors = [markings.lowest]
    if thing.kind == "class" or (thing.kind == "folder" and not policy.folder_below_class):
        floors += work.db.scalars(select(classes.c.marking).filter_by(number=thing.parent_number))
    if thing.kind == "folder" and not policy.record_above_folder:
        held = select(items.c.marking).join(placements).where(placements.c.folder_number == number)
        floors += work.db.scalars(held.distinct())
    if thing.kind == "item" and not policy.record_below_folder:
        holders = select(folders.c.marking).where(
            folders.c.number == placements.c.folder_number, placements.c.item_number == number
        )
        floors.append(min(work.db.scalars(holders), key=markings.names.index, default=floors[0]))
    return max(floors, key=markings.names.index)


def raise_beneath(work: Work, top: Thing, marking: str, reason: str) -> None:
    """Raise what is lower, seen by the actor or not.

    A record that is also in a lower folder elsewhere keeps its marking, for that folder's readers.
    """
    lower = get_markings(work).up_to(marking)[:-1]
    placed, holder = placements.alias(), folders.alias()
    also_lower = exists().where(
        placed.c.item_number == items.c.number,
        placed.c.folder_number == holder.c.number,
        holder.c.marking.in_(lower),
    )
    for kind, under in beneath(top) if lower else ():
        if kind == "item":
            if get_policy(work).record_below_folder:
                return
            under &= ~also_lower
        found = things_where(work, kind, under, TABLES[kind].c.marking.in_(lower))
        remark(work, found, marking, reason)


def after_move(work: Work, moved: Sequence[Protected]) -> None:
    """Raise classes or folders, and all that they hold, to the marking of their new class."""
    markings, reason = get_markings(work), "It was moved under a class with this marking."
    for each in moved:
        thing = thing_numbered(work, each.stamp.number)
        above = work.db.scalar(select(classes.c.marking).filter_by(number=thing.parent_number))
        if above is not None:
            remark(work, [thing], markings.higher(thing.marking, above), reason)
            raise_beneath(work, thing, above, reason)
