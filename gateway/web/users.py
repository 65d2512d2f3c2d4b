"""The pages for users."""

from functools import partial
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.mailing import site_of
from gateway.views.people import user_view
from gateway.web.access_forms import Ticked, Ticks, submit
from gateway.web.forms import Field, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.groups import group_names
from repository.access.markings import get_markings
from repository.access.passwords import issue_password_link
from repository.access.profiles import delete_user, set_active
from repository.access.roles import all_roles
from repository.access.users import add_user, get_user, list_users
from repository.audit.trail import list_warnings
from repository.protection.people import change_user
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PEOPLE,
        "Users",
        "/users",
        "Add people, give them roles and clearance, and deactivate them.",
        Permission.MANAGE_USERS,
    )
]


def _address(name: str) -> str:
    return f"/users/{quote(name.strip(), safe='')}"


@router.get("/users")
def users_page(request: Request, caller: Calling) -> Response:
    return _users(request, caller)


def _users(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        values = {"people": list_users(work), "roles": list(all_roles(work))}
        warnings = list_warnings(work, 10) if work.actor.may(Permission.READ_AUDIT) else []
    return render(request, "users.html", status, warnings=warnings, **values, **more)


@router.post("/users")
def add(
    request: Request,
    caller: Calling,
    roles: Ticks,
    name: Field = "",
    full_name: Field = "",
    email: Field = "",
) -> Response:
    typed: dict[str, Any] = {"name": name, "roles": roles}
    typed |= {"full_name": full_name.strip(), "email": email.strip()}
    done = _address(name), "Added. Make a password link, so that they can sign in."
    page = partial(_users, request, caller)
    return submit(request, caller, partial(add_user, **typed), done, page, **typed)


@router.get("/users/{name}")
def user_page(request: Request, caller: Calling, name: str) -> Response:
    return _user(request, caller, name)


def _user(request: Request, caller: Caller, name: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        work.require(Permission.MANAGE_USERS)
        person = user_view(work, get_user(work, name))
        values = {
            "roles": list(all_roles(work)),
            "groups": group_names(work),
            "markings": get_markings(work).names,
        }
    present = person.model_dump() | {"clearance": person.own_clearance, "form": "profile"}
    more["typed"] = present | more.get("typed", {})
    return render(request, "user.html", status, person=person, **values, **{"link": None} | more)


@router.post("/users/{name}")
def save(
    request: Request,
    caller: Calling,
    name: str,
    roles: Ticks,
    groups: Ticks,
    clearance: Field = "",
    full_name: Field = "",
    email: Field = "",
    works_in: Field = "",
    sections: Field = "",
) -> Response:
    typed: dict[str, Any] = {
        "roles": roles,
        "groups": groups,
        "clearance": clearance,
        "full_name": full_name.strip(),
        "email": email.strip(),
        "works_in": works_in.strip(),
        "sections": lines_in(sections),
    }
    done, page = (_address(name), "Saved."), partial(_user, request, caller, name)
    return submit(request, caller, lambda w: change_user(w, name, **typed), done, page, **typed)


@router.post("/users/{name}/active")
def activate(request: Request, caller: Calling, name: str, active: Ticked = False) -> Response:
    notice = "They can sign in again." if active else "Their sessions and tokens have ended."
    change, page = (
        partial(set_active, name=name, active=active),
        partial(_user, request, caller, name),
    )
    return submit(request, caller, change, (_address(name), notice), page, form="active")


@router.post("/users/{name}/link")
def make_link(request: Request, caller: Calling, name: str) -> Response:
    with caller.write() as work:
        key = issue_password_link(work, name)
    return _user(request, caller, name, link=f"{site_of(request, caller)}/password/{key}")


@router.post("/users/{name}/delete")
def delete(request: Request, caller: Calling, name: str, heir: Field = "") -> Response:
    change = partial(delete_user, name=name, heir=heir.strip())
    done, page = ("/users", f"Deleted {name}."), partial(_user, request, caller, name)
    return submit(request, caller, change, done, page, form="delete", heir=heir)
