"""Defining roles and markings."""

import re
from collections.abc import Iterable
from typing import Any

from sqlalchemy import delete, insert, select, update
from sqlalchemy.exc import IntegrityError

from repository.access.control_tables import access_groups, role_groups, roles
from repository.access.groups import group_numbers
from repository.access.holdings import differences, replace_held
from repository.access.markings import get_markings
from repository.access.roles import GRANTABLE, STANDARD, Role, RoleDefinition, all_roles, role_key
from repository.access.tables import markings, user_roles
from repository.access.warnings import self_service
from repository.errors import Conflict, Forbidden, Invalid, NotFound
from repository.text import checked_name, one_line
from repository.work import Event, Permission, Work

_NAME = re.compile(r"\w[\w-]*")
_ADMINISTERING = {Permission.MANAGE_USERS.key, Permission.MANAGE_ACCESS.key}


def _new_name(text: str, what: str) -> str:
    name = role_key(checked_name(text, what, longest=60, field="name"))
    if not _NAME.fullmatch(name):
        raise Invalid(f"{what} is made of letters, digits, spaces and hyphens.", field="name")
    return name


def list_roles(work: Work) -> list[RoleDefinition]:
    work.require(Permission.MANAGE_ACCESS)
    return list(all_roles(work).values())


def get_role(work: Work, name: str) -> RoleDefinition:
    work.require(Permission.MANAGE_ACCESS)
    if role := all_roles(work).get(role_key(name)):
        return role
    raise NotFound(f"There is no role called {one_line(name)[:60]}.")


def groups_of_role(work: Work, role: RoleDefinition) -> list[str]:
    query = select(access_groups.c.name).join(role_groups).where(role_groups.c.role == role.name)
    return sorted(work.db.scalars(query))


def _described(work: Work, role: RoleDefinition) -> dict[str, Any]:
    keys = sorted(each.key for each in role.permissions)
    return {"permissions": keys, "clearance": role.clearance, "groups": groups_of_role(work, role)}


def _store(
    work: Work, name: str, permissions: Iterable[str], clearance: str | None, groups: Iterable[str]
) -> RoleDefinition:
    keys, standard = set(permissions), {each.key for each in STANDARD.get(name, ())}
    if unknown := keys - {each.key for each in GRANTABLE}:
        raise Invalid(f"There is no permission called '{one_line(min(unknown))[:60]}'.")
    if name == Role.ADMINISTRATOR and not keys >= _ADMINISTERING:
        raise Conflict(
            "Administrators must be able to manage users, roles, groups and markings.",
            field="permissions",
        )
    numbers = group_numbers(work, groups)
    clearance = get_markings(work).named(clearance) if clearance else None
    if role := all_roles(work).get(name):
        held = {each.key for each in role.permissions}, role.clearance
        if held == (keys, clearance) and numbers == group_numbers(work, groups_of_role(work, role)):
            return role  # No event will be recorded, so no row may change.
    work.db.execute(delete(roles).filter_by(name=name))
    work.db.execute(
        insert(roles).values(
            name=name,
            granted=sorted(keys - standard),
            withheld=sorted(standard - keys),
            clearance=clearance,
        )
    )
    replace_held(work, role_groups.c.role, name, role_groups.c.group_number, numbers)
    return all_roles(work)[name]


def define_role(
    work: Work,
    name: str,
    permissions: Iterable[str] = (),
    clearance: str | None = None,
    groups: Iterable[str] = (),
) -> RoleDefinition:
    work.require(Permission.MANAGE_ACCESS)
    if (name := _new_name(name, "A role's name")) in all_roles(work):
        raise Conflict(f"There is already a role called {name}.", field="name")
    role = _store(work, name, permissions, clearance, groups)
    work.record(Event.ROLE_DEFINED, folder=None, role=name, **_described(work, role))
    return role


def amend_role(
    work: Work,
    name: str,
    permissions: Iterable[str] | None = None,
    clearance: str | None = None,
    groups: Iterable[str] | None = None,
) -> RoleDefinition:
    """Change what is given. An empty clearance is none."""
    role = get_role(work, name)
    before = _described(work, role)
    given: dict[str, Any] = {"permissions": permissions, "clearance": clearance, "groups": groups}
    role = _store(work, role.name, **before | {k: v for k, v in given.items() if v is not None})
    if changes := differences(before, _described(work, role)):
        work.record(
            Event.ROLE_AMENDED, folder=None, role=role.name, **changes, **self_service(work)
        )
    return role


def delete_role(work: Work, name: str) -> None:
    role = get_role(work, name)
    if role.standard:
        raise Conflict(f"{role.name} is a standard role, which can be changed but not deleted.")
    if work.db.execute(select(user_roles).filter_by(role=role.name)).first():
        raise Conflict(f"Some users have the role {role.name}. Give them another first.")
    work.db.execute(delete(role_groups).filter_by(role=role.name))
    work.db.execute(delete(roles).filter_by(name=role.name))
    work.record(Event.ROLE_DELETED, role=role.name)


def define_marking(work: Work, name: str, above: str) -> str:
    """Add a level just above another. Those cleared for a higher one are cleared for it too."""
    work.require(Permission.MANAGE_ACCESS)
    defined = get_markings(work)
    name, above = _new_name(name, "A marking's name"), defined.named(above)
    if name in defined.names:
        raise Conflict(f"There is already a marking called {name}.", field="name")
    level = markings.c.level
    below = work.db.execute(select(level).filter_by(name=above)).scalar_one()
    # In two steps, since levels are unique after each row and not just after the statement.
    work.db.execute(update(markings).where(level > below).values(level=-level - 1))
    work.db.execute(update(markings).where(level < 0).values(level=-level))
    work.db.execute(insert(markings).values(name=name, level=below + 1))
    work.record(Event.MARKING_DEFINED, marking=name, above=above)
    return name


def delete_marking(work: Work, name: str) -> None:
    """Only one that nothing has. A marking is never renamed, since the trail commits to it."""
    work.require(Permission.MANAGE_ACCESS)
    defined = get_markings(work)
    if (name := defined.named(name)) == defined.lowest:
        raise Conflict("The lowest marking is the default for everything, so it stays.")
    if name not in defined.open_to(work.actor):
        # Or the answer would tell them whether anything has it.
        raise Forbidden(f"You are not cleared for '{name}', so you cannot delete it.")
    try:
        work.db.execute(delete(markings).filter_by(name=name))
    except IntegrityError:
        raise Conflict(f"'{name}' is in use, as a marking or as a clearance.") from None
    work.record(Event.MARKING_DELETED, marking=name)
