"""Changing all that there is to a user or a group, their sections of the plan included."""

from collections.abc import Iterable
from typing import Any

from repository.access.groups import Group, amend_group
from repository.access.profiles import amend_user, set_active
from repository.access.users import User
from repository.protection.sections import set_group_sections, set_user_sections
from repository.work import Work


def change_user(
    work: Work,
    name: str,
    /,
    *,
    sections: Iterable[str] | None = None,
    active: bool | None = None,
    **profile: Any,
) -> User:
    """None leaves a thing as it is. `profile` is as for `amend_user`."""
    if sections is not None:
        set_user_sections(work, name, sections)
    user = amend_user(work, name, **profile)
    return user if active is None else set_active(work, name, active)


def change_group(
    work: Work, name: str, /, *, sections: Iterable[str] | None = None, **changes: Any
) -> Group:
    """None leaves a thing as it is. `changes` is as for `amend_group`."""
    if sections is not None:
        set_group_sections(work, name, sections)
    return amend_group(work, name, **changes)
