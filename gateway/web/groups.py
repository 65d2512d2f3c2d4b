"""The pages for groups."""

from functools import partial
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.views.people import group_view
from gateway.web.access_forms import Ticked, names_in, submit
from gateway.web.forms import Field, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.groups import create_group, delete_group, get_group, list_groups
from repository.protection.people import change_group
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PEOPLE,
        "Groups",
        "/groups",
        "Teams that a class, a folder or a record can be limited to.",
        Permission.MANAGE_ACCESS,
    )
]


@router.get("/groups")
def groups_page(request: Request, caller: Calling) -> Response:
    return _groups(request, caller)


def _groups(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        groups = [group_view(work, group) for group in list_groups(work)]
    return render(request, "groups.html", status, groups=groups, **more)


@router.post("/groups")
def add(request: Request, caller: Calling, name: Field = "", members: Field = "") -> Response:
    typed: dict[str, Any] = {"name": name, "members": names_in(members)}
    done, page = ("/groups", "Group added."), partial(_groups, request, caller)
    return submit(request, caller, partial(create_group, **typed), done, page, **typed)


@router.get("/groups/{group_name}")
def group_page(request: Request, caller: Calling, group_name: str) -> Response:
    return _group(request, caller, group_name)


def _group(request: Request, caller: Caller, name: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        group = group_view(work, get_group(work, name))
    more["typed"] = group.model_dump() | {"form": "group"} | more.get("typed", {})
    address = f"/groups/{quote(group.name, safe='')}"
    return render(request, "group.html", status, group=group, address=address, **more)


@router.post("/groups/{group_name}")
def save(
    request: Request,
    caller: Calling,
    group_name: str,
    name: Field = "",
    members: Field = "",
    sections: Field = "",
    active: Ticked = False,
) -> Response:
    typed: dict[str, Any] = {"name": name, "active": active}
    typed |= {"members": names_in(members), "sections": lines_in(sections)}
    done, page = ("/groups", "Group saved."), partial(_group, request, caller, group_name)
    return submit(
        request, caller, lambda work: change_group(work, group_name, **typed), done, page, **typed
    )


@router.post("/groups/{group_name}/delete")
def delete(request: Request, caller: Calling, group_name: str) -> Response:
    done, page = ("/groups", "Group deleted."), partial(_group, request, caller, group_name)
    return submit(
        request, caller, partial(delete_group, name=group_name), done, page, form="delete"
    )
