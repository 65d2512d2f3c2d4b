"""The pages for roles."""

from functools import partial
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.views.people import role_view
from gateway.web.access_forms import Ticks, submit
from gateway.web.forms import Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.defining import amend_role, define_role, delete_role, get_role, list_roles
from repository.access.groups import group_names
from repository.access.markings import get_markings
from repository.access.roles import GRANTABLE, role_key
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PEOPLE,
        "Roles",
        "/roles",
        "What each kind of user may do, and roles of your own.",
        Permission.MANAGE_ACCESS,
    )
]

_PERMISSIONS = {each.key: each.value.capitalize() for each in GRANTABLE}


@router.get("/roles")
def roles_page(request: Request, caller: Calling) -> Response:
    return _roles(request, caller)


def _roles(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        roles = [role_view(work, role) for role in list_roles(work)]
    return render(request, "roles.html", status, roles=roles, permissions=_PERMISSIONS, **more)


@router.post("/roles")
def add(request: Request, caller: Calling, name: Field = "") -> Response:
    done = f"/roles/{quote(role_key(name), safe='')}", "Role added. Choose what it may do."
    page = partial(_roles, request, caller)
    return submit(request, caller, partial(define_role, name=name), done, page, name=name)


@router.get("/roles/{name}")
def role_page(request: Request, caller: Calling, name: str) -> Response:
    return _role(request, caller, name)


def _role(request: Request, caller: Caller, name: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        role = role_view(work, get_role(work, name))
        more |= {"groups": group_names(work), "markings": get_markings(work).names}
    more["typed"] = role.model_dump() | {"form": "role"} | more.get("typed", {})
    return render(request, "role.html", status, role=role, permissions=_PERMISSIONS, **more)


@router.post("/roles/{name}")
def save(
    request: Request,
    caller: Calling,
    name: str,
    permissions: Ticks,
    groups: Ticks,
    clearance: Field = "",
) -> Response:
    typed: dict[str, Any] = {"permissions": permissions, "groups": groups, "clearance": clearance}
    done, page = ("/roles", "Role saved."), partial(_role, request, caller, name)
    return submit(request, caller, partial(amend_role, name=name, **typed), done, page, **typed)


@router.post("/roles/{name}/delete")
def delete(request: Request, caller: Calling, name: str) -> Response:
    done, page = ("/roles", "Role deleted."), partial(_role, request, caller, name)
    return submit(request, caller, partial(delete_role, name=name), done, page, form="delete")
