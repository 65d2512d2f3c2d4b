"""Users and groups."""

from fastapi import Request
from pydantic import Field

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.mailing import site_of
from gateway.views.base import View
from gateway.views.people import GroupView, UserView, group_view, user_view
from repository.access import groups, passwords, profiles, users
from repository.protection.people import change_group, change_user

router = api_router("Users and groups")


class Profile(Body):
    """What is left out stays as it is, and empty text clears a value."""

    roles: list[str] | None = None
    clearance: str | None = Field(None, description="Without one, a user has their roles'.")
    full_name: str | None = None
    email: str | None = None
    works_in: str | None = None
    groups: list[str] | None = None
    sections: list[str] | None = Field(None, description="Paths of the classes that they manage.")
    active: bool | None = None


class NewUser(Profile):
    name: str


class GroupChanges(Body):
    name: str | None = None
    members: list[str] | None = None
    sections: list[str] | None = Field(None, description="Members see only these classes.")
    active: bool | None = None


class NewGroup(GroupChanges):
    name: str


class LinkView(View):
    link: str


@router.get("/users")
def list_users(caller: Calling) -> list[UserView]:
    with caller.read() as work:
        return [user_view(work, user) for user in users.list_users(work)]


@router.post("/users", status_code=201)
def add_user(caller: Calling, body: NewUser) -> UserView:
    first = body.model_dump(include={"clearance", "full_name", "email", "works_in"})
    rest = body.model_dump(include={"groups", "sections", "active"})
    with caller.write() as work:
        users.add_user(work, body.name, body.roles or (), **first)
        return user_view(work, change_user(work, body.name, **rest))


@router.get("/users/{name}")
def get_user(caller: Calling, name: str) -> UserView:
    """Anybody may ask for themselves."""
    with caller.read() as work:
        return user_view(work, users.get_user(work, name))


@router.patch("/users/{name}")
def amend_user(caller: Calling, name: str, body: Profile) -> UserView:
    """Deactivation ends the user's sessions and tokens at once."""
    with caller.write() as work:
        return user_view(work, change_user(work, name, **body.model_dump()))


@router.delete("/users/{name}", status_code=204)
def delete_user(caller: Calling, name: str, heir: str | None = None) -> None:
    """Their documents pass to the user `heir`, or else to the shared inbox."""
    with caller.write() as work:
        profiles.delete_user(work, name, heir)


@router.post("/users/{name}/password-link", status_code=201)
def issue_password_link(request: Request, caller: Calling, name: str) -> LinkView:
    """It sets the user's password once, within a day. The trail carries a warning."""
    with caller.write() as work:
        return LinkView(
            link=f"{site_of(request, caller)}/password/{passwords.issue_password_link(work, name)}"
        )


@router.get("/groups")
def list_groups(caller: Calling) -> list[GroupView]:
    with caller.read() as work:
        return [group_view(work, group) for group in groups.list_groups(work)]


@router.post("/groups", status_code=201)
def create_group(caller: Calling, body: NewGroup) -> GroupView:
    with caller.write() as work:
        groups.create_group(work, body.name, body.members or ())
        group = change_group(work, body.name, sections=body.sections, active=body.active)
        return group_view(work, group)


@router.patch("/groups/{name}")
def amend_group(caller: Calling, name: str, body: GroupChanges) -> GroupView:
    with caller.write() as work:
        return group_view(work, change_group(work, name, **body.model_dump()))


@router.delete("/groups/{name}", status_code=204)
def delete_group(caller: Calling, name: str) -> None:
    """What it guarded stays guarded."""
    with caller.write() as work:
        groups.delete_group(work, name)
