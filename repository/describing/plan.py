"""Amending the metadata of classes, folders and parts.

A field that is given becomes the object's own. One named in `inherit` follows its class again.
"""

from collections.abc import Collection, Mapping, Sequence

from sqlalchemy import select

from repository.access.sections import require_in
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.classes import get_class
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.parts import Part, parts_of
from repository.fileplan.tables import classes, folders
from repository.metadata.audience import require_amendable
from repository.metadata.catalogue import Catalogue, find
from repository.metadata.inheritance import difference, hand_down, plural_of, taken_from, touch
from repository.metadata.model import Field, Given, Level, Medium, Values
from repository.metadata.spelling import quoted
from repository.metadata.validation import checked_values, require_values
from repository.metadata.values import UNSET, Held, held_by, plain, values_of, write
from repository.storage.schema import in_groups
from repository.text import one_line
from repository.work import Event, Permission, Work


def _inheritable(catalogue: Catalogue, level: Level, medium: Medium | None, name: str) -> Field:
    field = find(catalogue.fields, name)
    if field is None or not field.inherited or field not in catalogue.fields_at(level, medium):
        raise Invalid(f"{quoted(name)} is not a field that {plural_of(level, medium)} inherit.")
    return field


def _wanted(
    catalogue: Catalogue,
    level: Level,
    held: Mapping[str, Held],
    parent: Values,
    given: Given,
    inherit: Collection[str] = (),
    *,
    medium: Medium | None = None,
) -> dict[str, Held]:
    """What each field that was named is to hold."""
    usable = catalogue.fields_at(level, medium)
    own = checked_values(catalogue, usable, given, plain(held), plural_of(level, medium))
    wanted = {}
    for key, values in own.items():
        field = catalogue.fields[key]
        # Emptying a field is an override only if it hides something.
        overrides = values or (
            field.inherited and field.suits(medium) and taken_from(parent, field).values
        )
        wanted[key] = Held(values, False) if overrides else UNSET
    for field in (_inheritable(catalogue, level, medium, name) for name in inherit):
        if field.key in own:
            raise Invalid(f"{field.name} cannot be both set and inherited. Choose one.")
        wanted[field.key] = taken_from(parent, field)
    changing = [catalogue.fields[key] for key in _changes(held, wanted)]
    for field in changing:
        require_amendable(catalogue.work, field)
    if level is not Level.PART:
        mandatory = [f for f in usable if f.mandatory and f in changing]
        require_values(mandatory, plain(wanted), f"a {level}")
    return wanted


def _changes(held: Mapping[str, Held], wanted: Mapping[str, Held]) -> dict[str, Held]:
    return {key: each for key, each in wanted.items() if each != held.get(key, UNSET)}


def describe_class(
    work: Work,
    class_id: str,
    given: Given,
    *,
    inherit: Collection[str] = (),
    retrospective: bool = True,
) -> None:
    """If `retrospective`, the fields named also pass to all that is already under the class."""
    plan_class, catalogue = get_class(work, class_id), Catalogue(work)
    require_in(work, Permission.AMEND_CLASS, plan_class)
    number = plan_class.stamp.number
    above = work.db.scalar(select(classes.c.parent_number).where(classes.c.number == number))
    parent = {} if above is None else values_of(work, [above])[above]
    held = held_by(work, [number])[number]
    wanted = _wanted(catalogue, Level.CLASS, held, parent, given, inherit)
    if changes := _changes(held, wanted):
        write(catalogue, {number: changes})
        touch(work, Level.CLASS, [number])
        details = difference(catalogue, held, changes)
        work.record(Event.CLASS_DESCRIBED, plan_class, retrospective=retrospective, **details)
    if retrospective:
        flowing = {
            key: each.values for key, each in wanted.items() if catalogue.fields[key].inherited
        }
        for key in flowing:
            require_amendable(work, catalogue.fields[key])
        hand_down(catalogue, {number: flowing})


def folders_to_amend(work: Work, folder_ids: Sequence[str]) -> list[Folder]:
    """Refuses unless the actor sees, and may amend, every one."""
    ids = dict.fromkeys(map(one_line, folder_ids))
    if not ids:
        raise Invalid("Choose at least one folder.")
    found = [f for group in in_groups(ids) for f in folders_where(work, folders.c.id.in_(group))]
    if len(found) < len(ids):
        raise NotFound("There is no such folder.", ids.keys() - {f.stamp.id for f in found})
    for folder in found:
        require_in(work, Permission.AMEND_FOLDER, folder)
    return found


def describe_folders(
    work: Work, folder_ids: Sequence[str], given: Given, *, inherit: Collection[str] = ()
) -> int:
    """Make one amendment to all the folders, or to none. Returns how many it changed."""
    chosen = {folder.stamp.number: folder for folder in folders_to_amend(work, folder_ids)}
    catalogue, held = Catalogue(work), held_by(work, chosen)
    class_of: dict[int, int] = {}
    for group in in_groups(chosen):
        query = select(folders.c.number, folders.c.class_number).where(folders.c.number.in_(group))
        class_of |= {row.number: row.class_number for row in work.db.execute(query)}
    parents = values_of(work, class_of.values())
    changed = {}
    for number, folder in chosen.items():
        parent = parents[class_of[number]]
        wanted = _wanted(
            catalogue, Level.FOLDER, held[number], parent, given, inherit, medium=folder.medium
        )
        if changes := _changes(held[number], wanted):
            changed[number] = changes
            work.record(
                Event.FOLDER_DESCRIBED, folder, **difference(catalogue, held[number], changes)
            )
    write(catalogue, changed)
    touch(work, Level.FOLDER, changed)
    return len(changed)


def get_part(work: Work, folder: Folder, ordinal: int) -> Part:
    for part in parts_of(work, folder):
        if part.ordinal == ordinal:
            return part
    raise NotFound(f"{folder.path} has no such part.")


def describe_part(work: Work, folder_id: str, ordinal: int, given: Given) -> None:
    """A part cannot override what it inherits: that is amended on its folder."""
    [folder], catalogue = folders_to_amend(work, [folder_id]), Catalogue(work)
    part = get_part(work, folder, ordinal)
    number = part.stamp.number
    held = held_by(work, [number])[number]
    changes = _changes(held, _wanted(catalogue, Level.PART, held, {}, given, medium=folder.medium))
    for field in (catalogue.fields[key] for key, each in changes.items() if each.values):
        if field.inherited:
            raise Conflict(f"A part always has its folder's {field.name}. Amend the folder.")
    if changes:
        write(catalogue, {number: changes})
        touch(work, Level.PART, [number])
        details = difference(catalogue, held, changes)
        work.record(Event.FOLDER_DESCRIBED, folder, part=ordinal, **details)
