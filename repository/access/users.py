"""People and programs that can sign in, and the actor that each becomes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import ColumnElement, insert, select, true

from repository.access.markings import get_markings
from repository.access.roles import Role, permissions_of
from repository.access.tables import user_roles, users
from repository.errors import Conflict, Invalid, NotFound
from repository.text import checked_name, name_key, one_line
from repository.work import Actor, ActorKind, Event, Permission, Stamp, Work

_NAME = re.compile(r"\w[\w.@+'-]*")


@dataclass(frozen=True, slots=True)
class User:
    stamp: Stamp
    name: str
    roles: tuple[Role, ...]
    clearance: str
    #: Stamped on what the user creates, in place of the installation's department.
    works_in: str | None
    has_password: bool

    @property
    def label(self) -> str:
        return self.name


def add_user(
    work: Work,
    name: str,
    roles: Iterable[Role] = (),
    *,
    clearance: str | None = None,
    works_in: str | None = None,
) -> User:
    """Add a user, by default in the role `user` with the lowest clearance and no password."""
    work.require(Permission.MANAGE_USERS)
    return insert_user(work, name, roles, clearance=clearance, works_in=works_in)


def insert_user(
    work: Work,
    name: str,
    roles: Iterable[Role],
    *,
    clearance: str | None = None,
    works_in: str | None = None,
) -> User:
    """`add_user` for callers in this package that have other proof of the right to add one."""
    name = checked_name(name, "A username", longest=100)
    if not _NAME.fullmatch(name):
        raise Invalid("A username is made of letters, digits and . @ + ' - _, with no spaces.")
    if user_named(work, name):
        raise Conflict(f"There is already a user called {name}.")
    markings = get_markings(work)
    user = User(
        stamp=work.new_stamp(),
        name=name,
        roles=tuple(sorted(set(roles))) or (Role.USER,),
        clearance=markings.named(clearance) if clearance else markings.lowest,
        works_in=checked_name(works_in, "A department") if works_in else None,
        has_password=False,
    )
    profile = {"name": name, "clearance": user.clearance, "works_in": user.works_in}
    work.db.execute(insert(users), {**user.stamp.columns(), **profile, "name_key": name_key(name)})
    work.db.execute(
        insert(user_roles), [{"user_number": user.stamp.number, "role": r} for r in user.roles]
    )
    work.record(Event.USER_CREATED, user, roles=user.roles, clearance=user.clearance)
    return user


def get_user(work: Work, name: str) -> User:
    """A user who manages users can get anyone. Others can get only themselves."""
    if name_key(name) != name_key(work.actor.name) or work.actor.user_number is None:
        work.require(Permission.MANAGE_USERS)
    if user := user_named(work, name):
        return user
    raise NotFound(f"There is no user called {one_line(name)}.")


def list_users(work: Work) -> list[User]:
    work.require(Permission.MANAGE_USERS)
    return users_where(work, true())


def user_named(work: Work, name: str) -> User | None:
    return next(iter(users_where(work, users.c.name_key == name_key(name))), None)


def users_where(work: Work, condition: ColumnElement[bool]) -> list[User]:
    rows = work.db.execute(
        select(users, user_roles.c.role)
        .join(user_roles)
        .where(condition)
        .order_by(users.c.name_key, user_roles.c.role)
    ).all()
    roles: dict[int, list[Role]] = {}
    for row in rows:
        roles.setdefault(row.number, []).append(Role(row.role))
    return [
        User(
            Stamp.of(row),
            row.name,
            tuple(roles[number]),
            row.clearance,
            row.works_in,
            has_password=row.password_hash is not None,
        )
        for number, row in {row.number: row for row in rows}.items()
    ]


def actor_for(work: Work, user: User) -> Actor:
    return Actor(
        name=user.name,
        kind=ActorKind.USER,
        permissions=permissions_of(user.roles),
        markings=frozenset(get_markings(work).up_to(user.clearance)),
        user_number=user.stamp.number,
        department=user.works_in,
    )
