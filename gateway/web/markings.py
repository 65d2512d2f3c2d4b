"""The page for markings, descriptors and the access policy."""

from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from typing import Any

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling
from gateway.web.access_forms import Ticks, submit
from gateway.web.forms import Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.defining import define_marking, delete_marking
from repository.access.descriptors import define_descriptor, delete_descriptor, list_descriptors
from repository.access.markings import get_markings
from repository.access.policy import get_policy, set_policy
from repository.work import Permission, Work

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PEOPLE,
        "Markings and policy",
        "/markings",
        "Levels of secrecy, descriptors, and how controls combine.",
        Permission.MANAGE_ACCESS,
    )
]

_CHOICES = {
    "record_below_folder": "A record may be marked lower than its folder",
    "record_above_folder": "A record may be marked higher than its folder",
    "folder_below_class": "A folder may be more open than its class, whose name then shows",
    "one_group_suffices": "Where several groups are named, being in one of them is enough",
    "show_withheld": "Show people the titles of what they may not open",
    "custodians_decide": "Where there is a custodian, only they and administrators change access",
    "limit_encrypted": "What is captured encrypted is seen only by its key holders",
}


@router.get("/markings")
def markings_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller)


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        work.require(Permission.MANAGE_ACCESS)
        markings = get_markings(work)
        more |= {
            "markings": markings.names,
            "cleared": markings.open_to(work.actor),
            "descriptors": list_descriptors(work),
            "chosen": [name for name, on in asdict(get_policy(work)).items() if on],
        }
    return render(request, "markings.html", status, choices=_CHOICES, **more)


def _save(
    request: Request, caller: Caller, change: Callable[[Work], Any], **typed: str
) -> Response:
    page = partial(_page, request, caller)
    return submit(request, caller, change, ("/markings", "Saved."), page, **typed)


@router.post("/markings")
def change_markings(
    request: Request, caller: Calling, marking: Field = "", above: Field = "", remove: Field = ""
) -> Response:
    adding = partial(define_marking, name=marking, above=above)
    change: Callable[[Work], Any] = partial(delete_marking, name=remove) if remove else adding
    return _save(request, caller, change, form="markings", marking=marking, above=above)


@router.post("/descriptors")
def change_descriptors(
    request: Request, caller: Calling, descriptor: Field = "", remove: Field = ""
) -> Response:
    change = partial(delete_descriptor if remove else define_descriptor, name=remove or descriptor)
    return _save(request, caller, change, form="descriptors", descriptor=descriptor)


@router.post("/access-policy")
def save_policy(request: Request, caller: Calling, chosen: Ticks) -> Response:
    choices = {name: name in chosen for name in _CHOICES}
    return _save(request, caller, lambda work: set_policy(work, **choices))
