"""Roles, and the permissions that they are made of."""

from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.views.people import RoleView, role_view
from repository.access import defining
from repository.access.roles import GRANTABLE

router = api_router("Roles")


class RoleChanges(Body):
    """What is left out stays as it is. An empty `clearance` is none."""

    permissions: list[str] | None = None
    clearance: str | None = None
    groups: list[str] | None = None


class NewRole(RoleChanges):
    name: str


@router.get("/permissions")
def list_permissions() -> dict[str, str]:
    """Each permission's name, and what it allows."""
    return {each.key: each.value for each in GRANTABLE}


@router.get("/roles")
def list_roles(caller: Calling) -> list[RoleView]:
    with caller.read() as work:
        return [role_view(work, role) for role in defining.list_roles(work)]


@router.post("/roles", status_code=201)
def define_role(caller: Calling, body: NewRole) -> RoleView:
    with caller.write() as work:
        return role_view(work, defining.define_role(work, **body.model_dump(exclude_none=True)))


@router.patch("/roles/{name}")
def amend_role(caller: Calling, name: str, body: RoleChanges) -> RoleView:
    with caller.write() as work:
        return role_view(work, defining.amend_role(work, name, **body.model_dump()))


@router.delete("/roles/{name}", status_code=204)
def delete_role(caller: Calling, name: str) -> None:
    with caller.write() as work:
        defining.delete_role(work, name)
