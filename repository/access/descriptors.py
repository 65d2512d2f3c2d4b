"""Descriptors, such as Commercial or Staff, say why a thing is marked. They bar nobody."""

from collections.abc import Collection

from sqlalchemy import delete, insert, select

from repository.access.control_tables import descriptors
from repository.errors import Conflict, Invalid, NotFound
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Work


def list_descriptors(work: Work) -> list[str]:
    return list(work.db.scalars(select(descriptors.c.name).order_by(descriptors.c.name_key)))


def defined_descriptors(
    work: Work, typed: Collection[str], held: Collection[str]
) -> tuple[str, ...]:
    """As they are defined. A thing may keep one that it holds, even if that has been deleted."""
    known = {name_key(name): name for name in (*list_descriptors(work), *held)}
    for name in typed:
        if name_key(name) not in known:
            raise Invalid(f"There is no descriptor called '{one_line(name)[:60]}'.")
    return tuple(sorted({known[name_key(name)] for name in typed}))


def define_descriptor(work: Work, name: str) -> str:
    work.require(Permission.MANAGE_ACCESS)
    name = checked_name(name, "A descriptor", longest=100, field="descriptor")
    if "/" in name or not name.strip("."):
        raise Invalid("A descriptor cannot have a slash in it, or be only dots.")
    if name_key(name) in map(name_key, list_descriptors(work)):
        raise Conflict(f"There is already a descriptor called {name}.")
    work.db.execute(insert(descriptors).values(name=name, name_key=name_key(name)))
    work.record(Event.MARKING_DEFINED, descriptor=name)
    return name


def delete_descriptor(work: Work, name: str) -> None:
    """It can no longer be applied. Whatever has it keeps it."""
    work.require(Permission.MANAGE_ACCESS)
    this = delete(descriptors).filter_by(name_key=name_key(name))
    if (deleted := work.db.scalar(this.returning(descriptors.c.name))) is None:
        raise NotFound(f"There is no descriptor called {one_line(name)[:60]}.")
    work.record(Event.MARKING_DELETED, descriptor=deleted)
