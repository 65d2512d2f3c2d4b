"""Users, groups and roles."""

from connectors.sheets.listing import Listing
from gateway.views.people import group_view, user_view
from repository.access.defining import groups_of_role, list_roles
from repository.access.groups import list_groups
from repository.access.users import list_users
from repository.work import Work


def users(work: Work) -> Listing:
    return Listing.of(
        "Users",
        (user_view(work, each) for each in list_users(work)),
        {
            "Username": lambda user: user.name,
            "Full name": lambda user: user.full_name,
            "Email": lambda user: user.email,
            "Active": lambda user: user.active,
            "Roles": lambda user: "\n".join(user.roles),
            "Groups": lambda user: "\n".join(user.groups),
            "Clearance": lambda user: user.clearance,
            "Sections": lambda user: "\n".join(user.sections),
            "Department": lambda user: user.works_in,
            "Added (UTC)": lambda user: user.created_at,
        },
    )


def groups(work: Work) -> Listing:
    return Listing.of(
        "Groups",
        (group_view(work, each) for each in list_groups(work)),
        {
            "Name": lambda group: group.name,
            "Active": lambda group: group.active,
            "Members": lambda group: ", ".join(group.members),
            "Sections": lambda group: "\n".join(group.sections),
        },
    )


def roles(work: Work) -> Listing:
    return Listing.of(
        "Roles",
        list_roles(work),
        {
            "Name": lambda role: role.name,
            "Standard": lambda role: role.standard,
            "Allows people to": lambda role: "\n".join(sorted(p.value for p in role.permissions)),
            "Clearance": lambda role: role.clearance,
            "Groups": lambda role: "\n".join(groups_of_role(work, role)),
        },
    )


LISTS = {"users": users, "groups": groups, "roles": roles}
