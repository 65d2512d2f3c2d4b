"""The page on which the controls of a class, a folder or an item are changed."""

from dataclasses import asdict
from functools import partial
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.web.access_forms import Ticked, Ticks, names_in, submit
from gateway.web.forms import Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.descriptors import list_descriptors
from repository.access.groups import group_names
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.errors import NotFound
from repository.protection.changing import change_access
from repository.protection.controls import own_controls, principals
from repository.protection.reading import get_access
from repository.protection.things import Thing, get_thing

router = page_router()

_PAGES = {"class": "plan", "folder": "folders", "item": "items"}
#: The form's choice for a marking that stays, to be reviewed. No marking can have this name.
_STAYS = "(stays)"


def _address(thing: Thing) -> str:
    return f"/{_PAGES[thing.kind]}/{thing.stamp.id}"


@router.get("/access/{object_id}")
def access_page(request: Request, caller: Calling, object_id: str) -> Response:
    return _page(request, caller, object_id)


def _page(
    request: Request, caller: Caller, object_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        access = get_access(work, object_id)
        own, everyones = access.controls, group_names(work)
        mine = {each.name for each in principals(work, work.actor.groups).values()}
        held = [*own.shared_groups, *filter(None, [own.custodian_group])]
        values = {
            "markings": get_markings(work).open_to(work.actor),
            "descriptors": sorted({*list_descriptors(work), *own.descriptors}),
            "my_groups": sorted({*mine, *own.groups}),
            "all_groups": sorted({*everyones, *held}),
            "policy": get_policy(work),
            "stays": _STAYS,
        }
    typed = asdict(own) | {"marking": access.thing.marking}
    if own.expires_to == access.thing.marking:
        typed["expires_to"] = _STAYS
    shown = {"access": access, "back": _address(access.thing), "typed": typed} | values | more
    return render(request, "access.html", status, **shown)


@router.post("/access/{object_id}")
def save_access(
    request: Request,
    caller: Calling,
    object_id: str,
    descriptors: Ticks,
    groups: Ticks,
    shared_groups: Ticks,
    marking: Field = "",
    expires_on: Field = "",
    expires_to: Field = "",
    users: Field = "",
    shared_users: Field = "",
    custodian: Field = "",
    custodian_group: Field = "",
    reason: Field = "",
    custodian_only: Ticked = False,
    stands_alone: Ticked = False,
    drop_kept: Ticked = False,
    pass_down: Ticked = False,
) -> Response:
    with caller.read() as work:
        thing = get_thing(work, object_id)
        due_on = own_controls(work, thing.stamp.number).expires_on
        is_over = due_on and due_on <= work.today and expires_on.strip() == str(due_on)
    if is_over and marking and marking != thing.marking:
        expires_on = ""  # The form came with the day of the review that this change settles.
    given: dict[str, Any] = {
        "marking": marking,
        "expires_on": expires_on.strip(),
        "expires_to": expires_to if expires_on.strip() else "",
        "descriptors": descriptors,
        "groups": groups,
        "users": names_in(users),
        "custodian": custodian.strip(),
        "custodian_group": custodian_group,
        "custodian_only": custodian_only,
        "stands_alone": stands_alone,
        "drop_kept": drop_kept,
        "pass_down": pass_down,
        "reason": reason.strip(),
    }
    if thing.is_document:
        given |= {"shared_groups": shared_groups, "shared_users": names_in(shared_users)}
    kept = {"expires_to": marking or thing.marking} if given["expires_to"] == _STAYS else {}
    change = partial(change_access, object_id=object_id, given=given | kept)
    done, page = (_address(thing), "Access saved."), partial(_page, request, caller, object_id)
    response = submit(request, caller, change, done, page, **given)
    try:
        with caller.read() as work:
            get_thing(work, object_id)
    except NotFound:
        return redirect(request, "/plan", "You have handed it over, and no longer see it.")
    return response
