"""Changing, deactivating and deleting users."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import delete, select, update

from repository.access.control_tables import group_members, sections
from repository.access.groups import group_numbers
from repository.access.holdings import differences, replace_held
from repository.access.roles import Role, role_names
from repository.access.tables import password_links, sessions, tokens, user_roles, users
from repository.access.users import User, get_user, profile_columns, users_where
from repository.access.warnings import self_service
from repository.errors import Conflict, Invalid, concerning
from repository.work import Event, Permission, Work

_PROFILE = ("roles", "groups", "clearance", "own_clearance", "works_in", "full_name", "email")


def amend_user(work: Work, name: str, **changes: Any) -> User:
    """Change what is given, of the keywords of `follow_provider`, and `works_in`.

    Empty text clears a value. With no clearance of their own, a user has that of their roles.
    """
    work.require(Permission.MANAGE_USERS)
    user = get_user(work, name)
    if changes.get("roles") is not None and Role.ADMINISTRATOR not in role_names(
        work, changes["roles"]
    ):
        with concerning("roles"):
            _keep_an_administrator(work, user)
    return _amend(work, user, **changes)


def follow_provider(
    work: Work,
    user: User,
    *,
    roles: Iterable[str] | None = None,
    groups: Iterable[str] | None = None,
    clearance: str | None = None,
    full_name: str | None = None,
    email: str | None = None,
) -> User:
    """Take what an identity provider says of a user. The last administrator stays one."""
    if roles is not None:
        roles = [*roles, Role.ADMINISTRATOR] if _is_last_administrator(work, user) else list(roles)
        roles = roles or [Role.USER]
    return _amend(work, user, roles, groups, clearance, full_name, email)


def _amend(
    work: Work,
    user: User,
    roles: Iterable[str] | None = None,
    groups: Iterable[str] | None = None,
    clearance: str | None = None,
    full_name: str | None = None,
    email: str | None = None,
    works_in: str | None = None,
) -> User:
    number = user.stamp.number
    if roles is not None:
        if not (held := role_names(work, roles)):
            raise Invalid("A user needs at least one role.", field="roles")
        replace_held(work, user_roles.c.user_number, number, user_roles.c.role, held)
    if groups is not None:
        member, joined = group_members.c, group_numbers(work, groups)
        replace_held(work, member.user_number, number, member.group_number, joined)
    profile = profile_columns(
        work,
        user.own_clearance if clearance is None else clearance,
        user.works_in if works_in is None else works_in,
        user.full_name if full_name is None else full_name,
        user.email if email is None else email,
    )
    work.db.execute(update(users).filter_by(number=number).values(profile))
    after = users_where(work, users.c.number == number)[0]
    old, new = ({name: getattr(each, name) for name in _PROFILE} for each in (user, after))
    if not (changes := differences(old, new)):
        return after
    work.record(Event.USER_AMENDED, after, folder=None, **changes, **self_service(work))
    return _touch(work, after)


def _touch(work: Work, user: User, **values: Any) -> User:
    this = users.c.number == user.stamp.number
    work.db.execute(update(users).where(this).values(**values, **work.modified()))
    return users_where(work, this)[0]


def _is_last_administrator(work: Work, user: User) -> bool:
    query = select(users.c.number).join(user_roles)
    found = work.db.scalars(query.where(user_roles.c.role == Role.ADMINISTRATOR, users.c.active))
    return list(found) == [user.stamp.number]


def _keep_an_administrator(work: Work, user: User) -> None:
    if _is_last_administrator(work, user):
        raise Conflict(f"{user.name} is the last active administrator. Appoint another first.")


def _shut_out(work: Work, user: User) -> None:
    _keep_an_administrator(work, user)
    number = user.stamp.number
    for table in (sessions, password_links):
        work.db.execute(delete(table).filter_by(user_number=number))
    live = update(tokens).filter_by(user_number=number, revoked_at=None)
    work.db.execute(live.values(revoked_at=work.now, **work.modified()))


def set_active(work: Work, name: str, active: bool) -> User:
    """Deactivation ends sessions, links and tokens at once. Reactivation brings none back."""
    work.require(Permission.MANAGE_USERS)
    user = get_user(work, name)
    if user.active == active:
        return user
    if not active:
        _shut_out(work, user)
    work.record(Event.USER_REACTIVATED if active else Event.USER_DEACTIVATED, user)
    return _touch(work, user, active=active)


def delete_user(work: Work, name: str, heir: str | None = None) -> None:
    """Their documents, and any that arrive later, pass to `heir` or else to the shared inbox.

    The name is never given out again, so the trail and the lists that name it keep their meaning.
    """
    work.require(Permission.MANAGE_USERS)
    user = get_user(work, name)
    with concerning("heir"):
        successor = get_user(work, heir) if heir else None
    if successor and (successor == user or not successor.active):
        raise Invalid("Their documents can pass only to another user who is active.", field="heir")
    _shut_out(work, user)
    number, heir_number = user.stamp.number, successor.stamp.number if successor else None
    for table in (user_roles, group_members):
        work.db.execute(delete(table).filter_by(user_number=number))
    work.db.execute(delete(sections).filter_by(holder_number=number))
    work.db.execute(update(users).filter_by(heir_number=number).values(heir_number=heir_number))
    work.db.execute(
        update(users)
        .filter_by(number=number)
        .values(active=False, password_hash=None, email=None, **work.modified())
        .values(deleted_at=work.now, heir_number=heir_number)
    )
    passed = successor.name if successor else None
    work.record(Event.USER_DELETED, user, folder=None, heir=passed, **self_service(work))
