"""Classes, folders and items as the one kind of thing that controls are put on."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import ColumnElement, FromClause, Table, select

from repository.access.rule import Condition, prebuilt, sees_class, sees_folder, sees_item
from repository.access.tree import branches, holders_of
from repository.errors import NotFound
from repository.fileplan.paths import path_key
from repository.fileplan.tables import classes, folders
from repository.records.tables import items, placements
from repository.text import one_line
from repository.work import Actor, Event, Stamp, Work

Kind = Literal["class", "folder", "item"]
TABLES: dict[Kind, Table] = {"class": classes, "folder": folders, "item": items}
SEES: dict[Kind, Callable[[Actor, FromClause], Condition]] = {
    "class": sees_class,
    "folder": sees_folder,
    "item": sees_item,
}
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


def things_where(
    work: Work, kind: Kind, *conditions: ColumnElement[bool], limit: int | None = None
) -> list[Thing]:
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
        for row in work.db.execute(query.where(*conditions).order_by(table.c.number).limit(limit))
    ]


def thing_numbered(work: Work, number: int) -> Thing:
    return next(
        thing
        for kind, table in TABLES.items()
        for thing in things_where(work, kind, table.c.number == number)
    )


def get_thing(work: Work, object_id: str) -> Thing:
    for kind, table in TABLES.items():
        this = table.c.id == one_line(object_id)
        for thing in things_where(work, kind, this, prebuilt(SEES[kind], work.actor, table)):
            return thing
    raise NotFound("There is no such class, folder or item.", [object_id])


def thing_named(work: Work, typed: str) -> Thing:
    """By its id, or by the path of a class or folder."""
    *above, title = titles = typed.strip().strip("/").split("/")
    in_class = classes.c.path_key == path_key(above)
    at_path: dict[Kind, Condition] = {
        "class": classes.c.path_key == path_key(titles),
        "folder": in_class & (folders.c.title_key == path_key([title])),
    }
    for kind, there in at_path.items():
        for thing in things_where(work, kind, there, SEES[kind](work.actor, TABLES[kind])):
            return thing
    return get_thing(work, typed)


def places_of(work: Work, thing: Thing) -> list[int]:
    """What it is directly in: a class, or a record's folders, seen by the actor or not."""
    if thing.kind == "item":
        return sorted(holders_of(work, [thing.stamp.number]))
    return [] if thing.parent_number is None else [thing.parent_number]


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
