"""The page on which a publication is chosen, checked and confirmed."""

from dataclasses import replace
from typing import Any

from fastapi import Request, Response
from starlette.datastructures import QueryParams

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.publishing import publication_response
from gateway.views.publishing import ScopeView
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.fileplan.classes import require_somewhere
from repository.metadata.catalogue import Catalogue
from repository.protection.things import get_thing
from repository.publishing.choices import Choices, thing_meant
from repository.publishing.scope import scope_of
from repository.work import Permission

router = page_router()

_ABOUT = "Make web pages of classes, folders and records, for people outside."
MANAGE = [MenuEntry("Records", "Publish", "/publish", _ABOUT, Permission.PUBLISH)]


def _choices(given: QueryParams) -> Choices:
    """A link gives only ids. The form always has a title, and a box that is not sent is off."""
    if "title" not in given:
        return Choices(given.getlist("id"))
    return Choices(
        given.getlist("id"),
        given["title"],
        "contents" in given,
        "originals" in given,
        given.getlist("detail"),
        given.getlist("field"),
        given.get("up_to"),
        "limited" in given,
    )


def _page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    choices, adding = _choices(request.query_params), request.query_params.get("add", "").strip()
    values: dict[str, Any] = {"held": None, "refusal": None, "unknown": None, "adding": ""}
    with caller.read() as work:
        require_somewhere(work, Permission.PUBLISH)
        things = [get_thing(work, each) for each in choices.ids]
        try:
            things += [thing_meant(work, adding)] if adding else []
        except CORRECTABLE as error:
            values |= {"unknown": error, "adding": adding}
        things = list(dict.fromkeys(things))
        choices = replace(choices, ids=[each.stamp.id for each in things])
        try:
            values["held"] = ScopeView.of_scope(scope_of(work, choices)) if things else None
        except CORRECTABLE as error:
            values["refusal"] = error
        fields, markings = Catalogue(work).fields, get_markings(work).open_to(work.actor)
    values |= {"things": things, "choices": choices, "fields": fields, "markings": markings}
    return render(request, "publish.html", status, **values, **more)


@router.get("/publish")
def publish_page(request: Request, caller: Calling) -> Response:
    return _page(request, caller)


@router.post("/publish")
def publish(request: Request, caller: Calling, confirmed: Field = "") -> Response:
    """The choices are in the address, so they are the ones that were checked."""
    try:
        return publication_response(caller, _choices(request.query_params), bool(confirmed))
    except CORRECTABLE as error:
        return _page(request, caller, failure_of(error).status, error=error)
