"""What an administrator decides: the schemes, and the patterns of codes and titles."""

from dataclasses import replace
from typing import Any

from sqlalchemy import exists, insert, or_, select, update

from repository.errors import Conflict, Invalid
from repository.fileplan.branches import complete_codes
from repository.fileplan.classes import get_class
from repository.fileplan.naming import Naming
from repository.fileplan.paths import AFTER_SCHEME, checked_title
from repository.fileplan.patterns import TitlePattern
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.schemes import DEFAULT, Scheme, get_scheme, list_schemes
from repository.fileplan.tables import classes, folders, schemes
from repository.text import checked_name, name_key
from repository.work import Event, Permission, Work


def create_scheme(work: Work, name: str, **naming: Any) -> Scheme:
    """`naming` has fields of `Naming`."""
    work.require(Permission.CONFIGURE_PLAN)
    scheme = Scheme(work.new_stamp(), _free_name(work, name), Naming(**naming))
    work.db.execute(insert(schemes).values(**scheme.stamp.columns(), **_columns(scheme)))
    work.record(Event.SCHEME_CREATED, scheme, **scheme.naming.stored)
    return scheme


def amend_scheme(work: Work, id_or_name: str, name: str | None = None, **naming: Any) -> Scheme:
    """Codes that exist stay. If the scheme uses codes, whatever has none is given one."""
    work.require(Permission.CONFIGURE_PLAN)
    old = get_scheme(work, id_or_name)
    name = old.name if name is None else _free_name(work, name, old)
    new = replace(old, name=name, naming=replace(old.naming, **naming))
    if new == old:
        return old
    if new.naming.separator != old.naming.separator:
        _require_unused(work, new, new.naming.separator)
    this = update(schemes).filter_by(number=old.stamp.number)
    work.db.execute(this.values(**_columns(new), **work.modified()))
    before, after = ({"name": each.name} | each.naming.stored for each in (old, new))
    work.record(Event.SCHEME_AMENDED, new, before=before, after=after)
    complete_codes(work, new)
    return get_scheme(work, new.stamp.id)


def set_title_pattern(work: Work, class_id: str, pattern: str | None) -> PlanClass:
    """What new titles directly in a class must follow. Those that exist stay."""
    old = get_class(work, class_id, permission=Permission.CONFIGURE_PLAN)
    text = (
        TitlePattern(checked_name(pattern, "A pattern", field="pattern")).text if pattern else None
    )
    if text != old.title_pattern:
        this = update(classes).filter_by(number=old.stamp.number)
        work.db.execute(this.values(title_pattern=text, **work.modified()))
        before, after = {"title_pattern": old.title_pattern}, {"title_pattern": text}
        work.record(Event.CLASS_AMENDED, old, before=before, after=after)
    return get_class(work, class_id)


def _columns(scheme: Scheme) -> dict[str, Any]:
    return {"name": scheme.name, "name_key": name_key(scheme.name), "naming": scheme.naming.stored}


def _free_name(work: Work, typed: str, own: Scheme | None = None) -> str:
    name = checked_title(checked_name(typed, "A scheme's name", 60, field="name"))
    if ":" in name:
        raise Invalid("A scheme's name cannot have a colon in it.")
    others = list_schemes(work, schemes.c.name_key == name_key(name))
    # A class from before there were schemes may have a title that reads as this one's prefix.
    reads_so = classes.c.path_key.startswith(name_key(name) + AFTER_SCHEME, autoescape=True)
    in_the_way = exists().where(classes.c.scheme_number == DEFAULT, reads_so)
    if others not in ([], [own]) or work.db.scalar(select(in_the_way)):
        raise Conflict(f"The name {name} is taken.")
    return name


def _require_unused(work: Work, scheme: Scheme, separator: str) -> None:
    has_it = [table.c.code.contains(separator, autoescape=True) for table in (classes, folders)]
    query = select(classes.c.number).outerjoin(folders).where(or_(*has_it)).limit(1)
    if work.db.scalar(query.where(classes.c.scheme_number == scheme.stamp.number)):
        raise Conflict(f"Some codes in {scheme.name} have '{separator}' in them. Choose another.")
