"""The users' profiles."""

from collections.abc import Iterator

from sqlalchemy import select

from repository.access.tables import user_roles, users
from repository.access.users import users_where
from repository.reports.asking import PEOPLE, Asked, Parameter
from repository.reports.shape import PEOPLE_AT_WORK, Column, Form, Line, Report
from repository.reports.sql import as_day, in_order, streamed
from repository.storage.schema import in_groups
from repository.work import Permission, Work


def _profiles(work: Work, asked: Asked) -> Iterator[Line]:
    query = select(users.c.number).where(users.c.deleted_at.is_(None))
    if asked.people is not None:
        query = query.where(asked.people)
    if role := asked.typed.get(Parameter.ROLE):
        query = query.join(user_roles).where(user_roles.c.role == role)
    found = streamed(work, query.order_by(*in_order(users.c.name_key)))
    for numbers in in_groups(row.number for row in found):
        by_number = {u.stamp.number: u for u in users_where(work, users.c.number.in_(numbers))}
        for user in (by_number[number] for number in numbers):
            cells = (
                *(user.name, user.full_name, user.email, user.works_in),
                *(", ".join(user.roles), ", ".join(user.groups) or None, user.clearance),
                *("active" if user.active else "inactive", as_day(work, user.stamp.created_at)),
            )
            yield Line(cells)


USERS = Report(
    "users",
    PEOPLE_AT_WORK,
    "User profiles",
    "Each user's roles, groups and clearance.",
    [
        *map(Column, ("User", "Full name", "Email", "Department")),
        Column("Roles", Form.KEYWORD),
        Column("Groups"),
        Column("Clearance", Form.KEYWORD),
        Column("State", Form.KEYWORD),
        Column("Added", Form.DAY),
    ],
    _profiles,
    [*PEOPLE, Parameter.ROLE],
    permission=Permission.MANAGE_USERS,
)
