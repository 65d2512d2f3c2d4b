"""People and programs that can sign in, and the actor that each becomes."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import ColumnElement, insert, select, true

from repository.access.control_tables import access_groups, group_members, role_groups, sections
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.roles import SECTIONAL, Role, all_roles, role_names
from repository.access.tables import user_roles, users
from repository.errors import Conflict, Invalid, NotFound, Unauthenticated
from repository.text import checked_name, name_key, one_line
from repository.work import Actor, ActorKind, Event, Permission, Stamp, Work

_NAME = re.compile(r"\w[\w.@+'-]*")
_EMAIL = re.compile(r"[^@\s]+@[^@\s]+")


@dataclass(frozen=True, slots=True)
class User:
    stamp: Stamp
    name: str
    roles: tuple[str, ...]
    #: The one in force: the user's own if they have one, or else the highest of their roles'.
    clearance: str
    #: Stamped on what the user creates, in place of the installation's department.
    works_in: str | None
    has_password: bool
    own_clearance: str | None = None
    full_name: str | None = None
    email: str | None = None
    active: bool = True
    #: Those that the user was put in, without those that come with their roles.
    groups: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return self.name


def add_user(
    work: Work,
    name: str,
    roles: Iterable[str] = (),
    *,
    clearance: str | None = None,
    works_in: str | None = None,
    full_name: str | None = None,
    email: str | None = None,
) -> User:
    """Add a user, by default in the role `user`, with that role's clearance and no password."""
    work.require(Permission.MANAGE_USERS)
    return insert_user(
        work, name, roles, clearance=clearance, works_in=works_in, full_name=full_name, email=email
    )


def insert_user(
    work: Work,
    name: str,
    roles: Iterable[str],
    *,
    clearance: str | None = None,
    works_in: str | None = None,
    full_name: str | None = None,
    email: str | None = None,
) -> User:
    """`add_user` for callers in this package that have other proof of the right to add one."""
    name = checked_name(name, "A username", longest=100, field="name")
    if not _NAME.fullmatch(name):
        raise Invalid(
            "A username is made of letters, digits and . @ + ' - _, with no spaces.", field="name"
        )
    if taken := work.db.execute(select(users).filter_by(name_key=name_key(name))).first():
        if taken.deleted_at:
            raise Conflict(
                f"{name} was a user whom the audit trail names. Choose another name.", field="name"
            )
        raise Conflict(f"There is already a user called {name}.", field="name")
    held, stamp = role_names(work, roles) or (Role.USER.value,), work.new_stamp()
    profile = profile_columns(work, clearance, works_in, full_name, email)
    work.db.execute(
        insert(users), {**stamp.columns(), **profile, "name": name, "name_key": name_key(name)}
    )
    work.db.execute(insert(user_roles), [{"user_number": stamp.number, "role": r} for r in held])
    user = users_where(work, users.c.number == stamp.number)[0]
    work.record(Event.USER_CREATED, user, roles=user.roles, clearance=user.clearance)
    return user


def profile_columns(
    work: Work,
    clearance: str | None,
    works_in: str | None,
    full_name: str | None,
    email: str | None,
) -> dict[str, str | bool | None]:
    """The values as they are stored. An empty one is no value."""
    markings = get_markings(work)
    email = checked_name(email, "An email address", longest=254, field="email") if email else None
    if email and not _EMAIL.fullmatch(email):
        raise Invalid(f"'{email}' is not an email address.", field="email")
    return {
        "clearance": markings.named(clearance) if clearance else markings.lowest,
        "follows_roles": not clearance,
        "works_in": checked_name(works_in, "A department", field="works_in") if works_in else None,
        "full_name": checked_name(full_name, "A full name", field="full_name")
        if full_name
        else None,
        "email": email,
    }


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


def user_number(work: Work, name: str) -> int:
    """For a name on a list, which is `Invalid` if it is nobody's."""
    if user := user_named(work, name):
        return user.stamp.number
    raise Invalid(f"There is no user called '{one_line(name)[:60]}'.")


def users_where(work: Work, condition: ColumnElement[bool]) -> list[User]:
    """Inactive users are among them, and deleted ones are not."""
    condition &= users.c.deleted_at.is_(None)
    rows = work.db.execute(select(users).where(condition).order_by(users.c.name_key)).all()
    if not rows:
        return []
    roles, groups = defaultdict(list), defaultdict(list)
    for number, role in work.db.execute(select(user_roles).join(users).where(condition)):
        roles[number].append(role)
    memberships = select(users.c.number, access_groups.c.name).select_from(
        group_members.join(users).join(access_groups)
    )
    for number, group in work.db.execute(memberships.where(condition)):
        groups[number].append(group)
    markings, defined = get_markings(work), all_roles(work)

    def inherited(number: int) -> str:
        given = (defined[role].clearance or markings.lowest for role in roles[number])
        return max(given, key=markings.names.index)

    return [
        User(
            Stamp.of(row),
            row.name,
            tuple(sorted(roles[row.number])),
            inherited(row.number) if row.follows_roles else row.clearance,
            row.works_in,
            has_password=row.password_hash is not None,
            own_clearance=None if row.follows_roles else row.clearance,
            full_name=row.full_name,
            email=row.email,
            active=row.active,
            groups=tuple(sorted(groups[row.number])),
        )
        for row in rows
    ]


def actor_for(work: Work, user: User) -> Actor:
    """Every way in makes its actor here, so an inactive user is stopped on all of them."""
    if not user.active:
        raise Unauthenticated("This account has been deactivated. Ask an administrator.")
    number, defined, policy = user.stamp.number, all_roles(work), get_policy(work)
    permissions = frozenset(each for role in user.roles for each in defined[role].permissions)
    joined = select(group_members.c.group_number).filter_by(user_number=number)
    given = select(role_groups.c.group_number).where(role_groups.c.role.in_(user.roles))
    groups = work.db.execute(
        select(access_groups.c.number, access_groups.c.active, sections.c.class_number)
        .outerjoin(sections, sections.c.holder_number == access_groups.c.number)
        .where(access_groups.c.number.in_(joined.union(given)))
    ).all()
    # An inactive group still confines its members, but no longer lets them into its section.
    confining = [group for group in groups if group.class_number is not None]
    own = frozenset(
        work.db.scalars(select(sections.c.class_number).filter_by(holder_number=number))
    )
    local = permissions & SECTIONAL if own else frozenset()
    return Actor(
        name=user.name,
        kind=ActorKind.USER,
        permissions=permissions - local,
        markings=frozenset(get_markings(work).up_to(user.clearance)),
        user_number=number,
        department=user.works_in,
        groups=frozenset(group.number for group in groups if group.active),
        local_permissions=local,
        sections=own,
        confined_to=frozenset(g.class_number for g in confining if g.active) if confining else None,
        predecessors=_predecessors(work, number, Permission.USE_SHARED_INBOX in permissions),
        one_group_suffices=policy.one_group_suffices,
        knows_of_withheld=policy.show_withheld,
    )


def _predecessors(work: Work, number: int, shares_inbox: bool) -> frozenset[int]:
    passed = users.c.heir_number == number
    if shares_inbox:
        passed |= users.c.heir_number.is_(None)
    query = select(users.c.number).where(users.c.deleted_at.is_not(None), passed)
    return frozenset(work.db.scalars(query))
