"""Users, groups and roles."""

from gateway.views.base import StampedView, View
from repository.access.defining import groups_of_role
from repository.access.groups import Group
from repository.access.roles import RoleDefinition
from repository.access.users import User
from repository.protection.sections import sections_of
from repository.work import Work


class UserView(StampedView):
    name: str
    full_name: str | None
    email: str | None
    active: bool
    roles: list[str]
    groups: list[str]
    clearance: str
    own_clearance: str | None
    sections: list[str]
    works_in: str | None
    has_password: bool


class GroupView(StampedView):
    name: str
    active: bool
    members: list[str]
    sections: list[str]


class RoleView(View):
    name: str
    standard: bool
    permissions: list[str]
    clearance: str | None
    groups: list[str]


def user_view(work: Work, user: User) -> UserView:
    return UserView.of(user, sections=sections_of(work, user))


def group_view(work: Work, group: Group) -> GroupView:
    return GroupView.of(group, sections=sections_of(work, group))


def role_view(work: Work, role: RoleDefinition) -> RoleView:
    keys = sorted(each.key for each in role.permissions)
    return RoleView.of(role, permissions=keys, groups=groups_of_role(work, role))
