"""Groups: standing lists of users, which can be put on a class, a folder or a record as one."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from sqlalchemy import ColumnElement, delete, insert, select, true, update

from repository.access.control_tables import access_groups, group_members, role_groups, sections
from repository.access.holdings import differences, replace_held
from repository.access.tables import users
from repository.access.users import user_number
from repository.access.warnings import self_service
from repository.errors import Conflict, Invalid, NotFound, concerning
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class Group:
    stamp: Stamp
    name: str
    active: bool
    members: tuple[str, ...]

    @property
    def label(self) -> str:
        return self.name


def _groups_where(work: Work, condition: ColumnElement[bool]) -> list[Group]:
    condition &= access_groups.c.name_key.is_not(None)
    members = defaultdict(list)
    joined = select(access_groups.c.number, users.c.name).select_from(
        group_members.join(users).join(access_groups)
    )
    for number, name in work.db.execute(joined.where(condition).order_by(users.c.name_key)):
        members[number].append(name)
    rows = work.db.execute(select(access_groups).where(condition).order_by("name_key"))
    return [Group(Stamp.of(row), row.name, row.active, tuple(members[row.number])) for row in rows]


def group_names(work: Work) -> list[str]:
    query = select(access_groups.c.name).where(access_groups.c.name_key.is_not(None))
    return list(work.db.scalars(query.order_by(access_groups.c.name_key)))


def group_numbers(work: Work, names: Iterable[str]) -> set[int]:
    """Raises `Invalid` for a name that is no group's."""
    numbers = set()
    for name in names:
        number = work.db.scalar(select(access_groups.c.number).filter_by(name_key=name_key(name)))
        if number is None:
            raise Invalid(f"There is no group called '{one_line(name)[:60]}'.")
        numbers.add(number)
    return numbers


def list_groups(work: Work) -> list[Group]:
    work.require(Permission.MANAGE_ACCESS)
    return _groups_where(work, true())


def get_group(work: Work, name: str) -> Group:
    work.require(Permission.MANAGE_ACCESS)
    for group in _groups_where(work, access_groups.c.name_key == name_key(name)):
        return group
    raise NotFound(f"There is no group called {one_line(name)[:60]}.")


def _free_name(work: Work, name: str, own: Group | None = None) -> dict[str, str]:
    name = checked_name(name, "A group's name", longest=100, field="name")
    if "/" in name or not name.strip("."):
        raise Invalid("A group's name cannot have a slash in it, or be only dots.", field="name")
    if _groups_where(work, access_groups.c.name_key == name_key(name)) not in ([], [own]):
        raise Conflict(f"There is already a group called {name}.", field="name")
    return {"name": name, "name_key": name_key(name)}


def _set_members(work: Work, number: int, names: Iterable[str]) -> None:
    with concerning("members"):
        members = {user_number(work, name) for name in names}
    replace_held(work, group_members.c.group_number, number, group_members.c.user_number, members)


def create_group(work: Work, name: str, members: Iterable[str] = ()) -> Group:
    work.require(Permission.MANAGE_ACCESS)
    named, stamp = _free_name(work, name), work.new_stamp()
    work.db.execute(insert(access_groups).values(**stamp.columns(), **named, active=True))
    _set_members(work, stamp.number, members)
    group = get_group(work, name)
    work.record(Event.GROUP_CREATED, group, members=group.members)
    return group


def amend_group(
    work: Work,
    group_name: str,
    *,
    name: str | None = None,
    active: bool | None = None,
    members: Iterable[str] | None = None,
) -> Group:
    """Change what is given. An inactive group lets nobody in, and what it guards stays guarded."""
    before = get_group(work, group_name)
    named = _free_name(work, before.name if name is None else name, before)
    this = update(access_groups).filter_by(number=before.stamp.number)
    work.db.execute(this.values(**named, active=before.active if active is None else active))
    if members is not None:
        _set_members(work, before.stamp.number, members)
    after = get_group(work, named["name"])
    old, new = ({"name": g.name, "active": g.active, "members": g.members} for g in (before, after))
    if changes := differences(old, new):
        work.db.execute(this.values(**work.modified()))
        work.record(Event.GROUP_AMENDED, after, folder=None, **changes, **self_service(work))
    return get_group(work, after.name)


def delete_group(work: Work, name: str) -> None:
    """The lists that name it go on naming it, so nothing that it guarded is opened up."""
    group = get_group(work, name)
    number = group.stamp.number
    if work.db.execute(select(sections).filter_by(holder_number=number)).first():
        raise Conflict(
            f"{group.name} confines its members to a section of the file plan, and deleting it "
            "would show them the rest. Lift that limit first."
        )
    for table in (group_members, role_groups):
        work.db.execute(delete(table).filter_by(group_number=number))
    this = update(access_groups).filter_by(number=number)
    work.db.execute(this.values(name_key=None, active=False, **work.modified()))
    work.record(Event.GROUP_DELETED, group, members=group.members)
