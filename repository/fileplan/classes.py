"""Classes: finding the branches of the file plan, and adding to them."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import ColumnElement, Row, exists, insert, select

from repository.access.markings import get_markings
from repository.access.rule import prebuilt, sees_class
from repository.access.sections import require_in
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.draft import Draft, inherit_and_record
from repository.fileplan.numbering import Numbering
from repository.fileplan.paths import AFTER_SCHEME, checked_key, path_key, split_path
from repository.fileplan.plan_class import Place
from repository.fileplan.plan_class import PlanClass as PlanClass
from repository.fileplan.schemes import (
    Scheme,
    get_scheme,
    list_schemes,
    scheme_numbered,
    split_scheme,
)
from repository.fileplan.tables import classes, folders
from repository.fileplan.titles import title_at
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Given, Level
from repository.text import name_key, one_line
from repository.work import Permission, Stamp, Work


def class_from_row(row: Row[*tuple[Any, ...]]) -> PlanClass:
    return PlanClass(
        Stamp.of(row),
        row.title,
        row.path,
        row.marking,
        row.scheme_number,
        row.parent_number,
        row.code,
        row.reference,
        row.inactive_at,
        row.title_pattern,
        CutOff.of(row.cut_off),
    )


def classes_where(
    work: Work, *conditions: ColumnElement[bool], by_code: bool = False, limit: int | None = None
) -> list[PlanClass]:
    """The classes that the actor sees and that meet `conditions`, in the order of their paths."""
    seen = prebuilt(sees_class, work.actor, classes)
    query = select(classes).where(seen, *conditions).limit(limit)
    order = classes.c.code if by_code else classes.c.path_key
    return list(map(class_from_row, work.db.execute(query.order_by(order))))


def get_class(work: Work, class_id: str, *, permission: Permission | None = None) -> PlanClass:
    found = classes_where(work, classes.c.id == one_line(class_id))
    if not found:
        raise NotFound("There is no such class.", [class_id])
    if permission is not None:
        require_in(work, permission, found[0])
    return found[0]


def place_in(work: Work, parent: PlanClass) -> Place:
    return Place(scheme_numbered(work, parent.scheme_number), parent)


def place_numbered(work: Work, class_number: int) -> Place:
    """The class that holds something which the actor sees."""
    row = work.db.execute(select(classes).filter_by(number=class_number)).one()
    return place_in(work, class_from_row(row))


def place_above(work: Work, below: PlanClass) -> Place:
    if below.parent_number is None:
        return Place(scheme_numbered(work, below.scheme_number))
    return place_numbered(work, below.parent_number)


def list_classes(
    work: Work,
    parent: PlanClass | None = None,
    *,
    scheme: Scheme | None = None,
    after: PlanClass | None = None,
    limit: int | None = None,
) -> list[PlanClass]:
    """The classes directly under `parent`, or at the top of a scheme, by code or else by title."""
    place = place_in(work, parent) if parent else Place(scheme or scheme_numbered(work))
    conditions, by_code = [place.holds(classes)], place.scheme.naming.uses_codes
    if after is not None:
        conditions.append(
            classes.c.code > (after.code or "") if by_code else classes.c.path_key > after.key
        )
    return classes_where(work, *conditions, by_code=by_code, limit=limit)


def classes_along(work: Work, titles: Sequence[str]) -> list[PlanClass]:
    """The classes that lie on a path, from the top down, as far as they exist."""
    keys = [path_key(titles[: depth + 1]) for depth in range(len(titles))]
    found = classes_where(work, classes.c.path_key.in_(keys))
    return sorted(found, key=lambda each: len(each.path))


def readings_of(work: Work, titles: Sequence[str]) -> list[list[str]]:
    """The whole paths that typed titles could mean. Without a scheme, the default's is first."""
    scheme, first = split_scheme(work, titles[0])
    meant = [scheme] if scheme else list_schemes(work)
    return [[f"{each.prefix}{first}", *titles[1:]] for each in meant]


def _class_meant(work: Work, titles: Sequence[str]) -> PlanClass | None:
    keys = list(map(path_key, readings_of(work, titles)))
    found = classes_where(work, classes.c.path_key.in_(keys))
    found = [each for each in found if each.key == keys[0]] or found
    if len(found) > 1:
        raise Invalid(f"Several schemes have that class. Say which, as in {found[0].path}.")
    return found[0] if found else None


def class_at(work: Work, path: str) -> PlanClass:
    """The class at a path, or else the only one that has that reference."""
    if found := _class_meant(work, titles := split_path(path)):
        return found
    referenced = classes_where(work, classes.c.reference == one_line(path).upper(), limit=2)
    if len(referenced) != 1:
        raise NotFound(f"There is no class {'/'.join(titles)}.", [path])
    return referenced[0]


def classes_containing(work: Work, typed: str, limit: int) -> list[PlanClass]:
    """Active classes that have each of the typed words somewhere in their path."""
    words = name_key(typed).split()[:20]
    has_them = (classes.c.path_key.contains(word, autoescape=True) for word in words)
    return classes_where(work, classes.c.inactive_at.is_(None), *has_them, limit=limit)


def place_at(work: Work, typed: str) -> Place:
    """A class, or the top of a scheme, which is written as its name and two colons."""
    name = typed.strip()
    if name.endswith(AFTER_SCHEME) and "/" not in name:
        return Place(get_scheme(work, name.removesuffix(AFTER_SCHEME)))
    return place_in(work, class_at(work, typed))


def create_class(
    work: Work,
    path: str,
    marking: str | None = None,
    *,
    code: str | None = None,
    metadata: Given | None = None,
) -> PlanClass:
    """Add a class, and any that are missing above it."""
    require_somewhere(work, Permission.CREATE_CLASS)
    *above, title = split_path(path)
    if above:
        place = place_in(work, ensure_classes(work, above))
    else:
        scheme, title = split_scheme(work, title)
        place = Place(scheme or scheme_numbered(work))
    return add_class(work, place, Draft(title, code, marking, metadata or {}))


def require_somewhere(work: Work, permission: Permission) -> None:
    """An early check, for before the place is known."""
    if not work.actor.may_somewhere(permission):
        work.require(permission)


def ensure_classes(work: Work, titles: Sequence[str]) -> PlanClass:
    """The class at the end of a path, created with those above it if the actor may do that."""
    if existing := _class_meant(work, titles):
        return existing
    named, first = split_scheme(work, titles[0])
    scheme = named or scheme_numbered(work)
    found = classes_along(work, [f"{scheme.prefix}{first}", *titles[1:]])
    for title in [first, *titles[1:]][len(found) :]:
        place = Place(scheme, found[-1] if found else None)
        if not work.actor.may_somewhere(Permission.CREATE_CLASS):
            missing = place.path_of(title)
            raise Forbidden(f"There is no class {missing}, and only a records manager can add one.")
        found.append(add_class(work, place, Draft(title)))
    return found[-1]


def require_active(parent: PlanClass) -> None:
    if not parent.is_active:
        raise Conflict(f"{parent.path} is inactive, so nothing can be added to it.")


def require_room_for_classes(work: Work, place: Place) -> None:
    if place.parent is not None:
        require_active(place.parent)
        if work.db.scalar(select(exists().where(folders.c.class_number == place.number))):
            raise Conflict(f"{place.parent.path} holds folders, so it cannot also hold classes.")


def free_key(work: Work, path: str) -> str:
    key = checked_key(path)
    if work.db.scalar(select(exists().where(classes.c.path_key == key))):
        raise Conflict(f"The name {path} is taken.")
    return key


def add_class(work: Work, place: Place, draft: Draft) -> PlanClass:
    """It is marked no lower than its parent."""
    parent, markings, catalogue = place.parent, get_markings(work), Catalogue(work)
    require_in(work, Permission.CREATE_CLASS, parent)
    marking = markings.chosen_by(work.actor, draft.marking)
    require_room_for_classes(work, place)
    [code] = Numbering(work, place, classes).chosen([(draft.code, work.now.year)])
    title = title_at(catalogue, place, Level.CLASS, draft.title, code)
    added = PlanClass(
        work.new_stamp(),
        title,
        place.path_of(title),
        markings.higher(marking, parent.marking) if parent else marking,
        place.scheme.stamp.number,
        parent.stamp.number if parent else None,
        code,
        place.reference_of(code),
        cut_off=place.cut_off,
    )
    same = ("title", "path", "marking", "scheme_number", "parent_number", "code", "reference")
    row = added.stamp.columns() | {name: getattr(added, name) for name in same}
    row |= {"path_key": free_key(work, added.path), "cut_off": added.cut_off.stored}
    work.db.execute(insert(classes), row)
    inherit_and_record(catalogue, Level.CLASS, parent, [added], [draft])
    return added
