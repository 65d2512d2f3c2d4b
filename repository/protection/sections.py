"""Giving a user rights over a section of the plan, or confining a group to one."""

from collections.abc import Iterable

from sqlalchemy import select

from repository.access.control_tables import sections
from repository.access.groups import Group, get_group
from repository.access.holdings import replace_held
from repository.access.rule import sees_class
from repository.access.users import User, get_user
from repository.access.warnings import self_service
from repository.errors import Invalid, concerning
from repository.fileplan.paths import path_key
from repository.fileplan.tables import classes
from repository.text import one_line
from repository.work import Event, Permission, Work

#: Stands for the classes in a section that are no more. It goes on limiting, until it is removed.
DELETED = "(a deleted class)"


def _held(work: Work, holder: User | Group) -> dict[int, str | None]:
    """Each class's path, or None for one that the actor may not see."""
    query = select(sections.c.class_number).filter_by(holder_number=holder.stamp.number)
    held: dict[int, str | None] = dict.fromkeys(work.db.scalars(query), DELETED)
    if held:
        paths = select(classes.c.number, classes.c.path, sees_class(work.actor, classes))
        for number, path, seen in work.db.execute(paths.where(classes.c.number.in_(held))):
            held[number] = path if seen else None
    return held


def sections_of(work: Work, holder: User | Group) -> list[str]:
    return sorted({path for path in _held(work, holder).values() if path})


def set_user_sections(work: Work, name: str, paths: Iterable[str]) -> None:
    """With none, the user's rights hold over the whole plan."""
    work.require(Permission.MANAGE_USERS)
    _set(work, get_user(work, name), paths, Event.USER_AMENDED)


def set_group_sections(work: Work, name: str, paths: Iterable[str]) -> None:
    """With none, the group confines nobody."""
    _set(work, get_group(work, name), paths, Event.GROUP_AMENDED)


def _set(work: Work, holder: User | Group, paths: Iterable[str], event: Event) -> None:
    held, asked = _held(work, holder), set(paths)
    numbers = {number for number, path in held.items() if path is None or path in asked}
    with concerning("sections"):
        numbers |= {_class_at(work, path) for path in asked - set(held.values())}
    if numbers != held.keys():
        holds = sections.c
        replace_held(work, holds.holder_number, holder.stamp.number, holds.class_number, numbers)
        # By number, since those who read of users may not be cleared to read of the classes.
        before, after = {"sections": sorted(held)}, {"sections": sorted(numbers)}
        work.record(event, holder, folder=None, before=before, after=after, **self_service(work))


def _class_at(work: Work, path: str) -> int:
    key = path_key(path.strip("/ ").split("/"))
    query = select(classes.c.number).where(classes.c.path_key == key)
    number: int | None = work.db.scalar(query.where(sees_class(work.actor, classes)))
    if number is None:
        raise Invalid(f"There is no class {one_line(path)[:200]}.")
    return number
