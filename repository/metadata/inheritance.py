"""The values of classes and folders: on creation, after a move, and down from a change.

Each object holds its own copy of what it inherits, so reading and searching never walk the plan.
The plan's tables are named here, not imported, because their package imports this one.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sqlalchemy import TableClause, column, exists, select, table, update

from repository.metadata.audience import require_amendable
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Given, Level, Medium, Values
from repository.metadata.tables import field_values
from repository.metadata.validation import checked_values, require_values
from repository.metadata.values import UNSET, Held, held_by, plain, values_of, write
from repository.storage.schema import in_groups
from repository.work import Event, Stamp, Work, stamp_columns
from repository.work.unit import Subject


def _named(name: str, *columns: str) -> TableClause:
    return table(name, *(column(c.name, c.type) for c in stamp_columns()), *map(column, columns))


_classes = _named("classes", "parent_number", "path")
_folders = _named("folders", "class_number", "title", "medium")
_TABLES = {Level.CLASS: _classes, Level.FOLDER: _folders, Level.PART: _named("parts")}
_EVENTS = {Level.CLASS: Event.CLASS_DESCRIBED, Level.FOLDER: Event.FOLDER_DESCRIBED}


@dataclass(frozen=True, slots=True)
class New:
    """A class or folder that is being created."""

    level: Level
    number: int
    parent_number: int | None
    given: Given = field(default_factory=dict)
    medium: Medium | None = None


class _Heir(NamedTuple):
    stamp: Stamp
    label: str
    parent_number: int | None
    medium: Medium | None


def plural_of(level: Level, medium: Medium | None) -> str:
    """For messages, as in "physical folders"."""
    return f"{medium} {level.plural}" if medium else level.plural


def taken_from(parent: Values, field: Field, held: Held = UNSET) -> Held:
    """What a field holds when it is not overridden. A mandatory one is never emptied."""
    kept = held.values if field.mandatory else ()
    return Held(parent.get(field.key) or field.default or kept, True)


def first_values(
    catalogue: Catalogue, level: Level, parent: Values, given: Given, medium: Medium | None = None
) -> dict[str, Held]:
    """What a new class or folder would hold. It stores nothing, so it serves for a preview."""
    fields = catalogue.fields_at(level, medium)
    own = checked_values(catalogue, fields, given, {}, plural_of(level, medium)) if given else {}
    held = {}
    for each in fields:
        if own.get(each.key):
            require_amendable(catalogue.work, each)
            held[each.key] = Held(own[each.key], False)
        elif each.inherited and (each.default or each.key in parent):
            held[each.key] = taken_from(parent, each)
        elif each.default:
            held[each.key] = Held(each.default, False)
    require_values((each for each in fields if each.mandatory), plain(held), f"a {level}")
    return held


def describe_new(catalogue: Catalogue, new: Sequence[New]) -> dict[int, Values]:
    """Store the first values of new objects, listed parents first, and return them by number."""
    parents = {each.parent_number for each in new if each.parent_number is not None}
    values = values_of(catalogue.work, parents - {each.number for each in new})
    held = {}
    for each in new:
        parent = {} if each.parent_number is None else values[each.parent_number]
        held[each.number] = first_values(catalogue, each.level, parent, each.given, each.medium)
        values[each.number] = plain(held[each.number])
    write(catalogue, held)
    return {number: values[number] for number in held}


def inherit_again(
    catalogue: Catalogue,
    level: Level,
    moved: Subject,
    parent: Subject | None,
    medium: Medium | None = None,
) -> None:
    """After a move, give an object and all below it what they inherit from the new `parent`."""
    work, number = catalogue.work, parent.stamp.number if parent else None
    offered = {} if number is None else values_of(work, [number])[number]
    flowing = {key: offered.get(key, ()) for key, f in catalogue.fields.items() if f.inherited}
    heir = _Heir(moved.stamp, moved.label, number, medium)
    onward = _inherit(catalogue, level, [heir], {number: flowing})[moved.stamp.number]
    if level is Level.CLASS:
        # A large branch is not walked for fields that nothing holds.
        in_use = {
            key: values
            for key, values in onward.items()
            if work.db.scalar(select(exists().where(field_values.c.field == key)))
        }
        hand_down(catalogue, {moved.stamp.number: in_use})


def refit(catalogue: Catalogue, folder: Subject, above: int, old: Medium, new: Medium) -> None:
    """A folder inherits for a side that it gains, and stops for one that it loses.

    Values of its own stay. `above` is the number of its class.
    """
    work, number = catalogue.work, folder.stamp.number
    held, parent = held_by(work, [number])[number], values_of(work, [above])[above]
    wanted = {
        each.key: taken_from(parent, each) if each.suits(new) else UNSET
        for each in catalogue.fields_at(Level.FOLDER)
        if each.inherited and each.suits(old) != each.suits(new)
    }
    had = {key: held.get(key, UNSET) for key in wanted}
    if changes := {k: each for k, each in wanted.items() if had[k].inherited and had[k] != each}:
        write(catalogue, {number: changes})
        work.record(Event.FOLDER_DESCRIBED, folder, **difference(catalogue, held, changes))


def hand_down(catalogue: Catalogue, flowing: Mapping[int, Values]) -> None:
    """Pass values down from classes, given by number, as far as the first override on each path.

    An empty entry passes down too. Objects that the actor cannot see are changed like the rest.
    """
    while flowing := {number: values for number, values in flowing.items() if values}:
        offered: dict[int | None, Values] = dict(flowing.items())
        for heirs in in_groups(_heirs(catalogue.work, Level.FOLDER, flowing), 2000):
            _inherit(catalogue, Level.FOLDER, heirs, offered)
        heirs = list(_heirs(catalogue.work, Level.CLASS, flowing))
        flowing = _inherit(catalogue, Level.CLASS, heirs, offered)


def _heirs(work: Work, level: Level, parents: Iterable[int]) -> Iterator[_Heir]:
    if level is Level.CLASS:
        query, parent = select(_classes), _classes.c.parent_number
    else:
        path, parent = _classes.c.path.concat("/").concat(_folders.c.title), _folders.c.class_number
        query = select(_folders, path.label("path")).where(parent == _classes.c.number)
    for group in in_groups(parents):
        for row in work.db.execute(query.where(parent.in_(group))).all():
            medium = None if level is Level.CLASS else Medium(row.medium or Medium.ELECTRONIC)
            yield _Heir(Stamp.of(row), row.path, getattr(row, parent.name), medium)


def _inherit(
    catalogue: Catalogue, level: Level, heirs: Sequence[_Heir], offered: Mapping[int | None, Values]
) -> dict[int, Values]:
    """Returns what each heir passes on."""
    work, fields = catalogue.work, {each.key: each for each in catalogue.fields_at(level)}
    held = held_by(work, (heir.stamp.number for heir in heirs))
    changes: dict[int, dict[str, Held]] = {}
    onward: dict[int, Values] = {}
    for heir in heirs:
        number, parent = heir.stamp.number, offered[heir.parent_number]
        taken = {
            key: taken_from(parent, fields[key], before)
            for key in parent
            if key in fields
            and fields[key].suits(heir.medium)
            and (before := held[number].get(key, UNSET)).inherited
        }
        onward[number] = {key: each.values for key, each in taken.items()}
        if new := {k: each for k, each in taken.items() if each != held[number].get(k, UNSET)}:
            changes[number] = new
            work.record(_EVENTS[level], heir, **difference(catalogue, held[number], new))
    write(catalogue, changes)
    touch(work, level, changes)
    return onward


def difference(
    catalogue: Catalogue, held: Mapping[str, Held], new: Mapping[str, Held]
) -> dict[str, Any]:
    """The details of an event that changes fields."""
    return {
        "names": {key: catalogue.fields[key].name for key in new},
        "before": {key: held.get(key, UNSET).values for key in new},
        "after": {key: each.values for key, each in new.items()},
        "inherited": sorted(key for key, each in new.items() if each.inherited and each.values),
    }


def touch(work: Work, level: Level, numbers: Iterable[int]) -> None:
    """Stamp classes, folders or parts as modified."""
    objects = _TABLES[level]
    for group in in_groups(numbers):
        work.db.execute(update(objects).where(objects.c.number.in_(group)).values(work.modified()))
