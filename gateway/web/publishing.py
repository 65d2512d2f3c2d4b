"""The page on which a publication is chosen, checked and confirmed."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import Form, Request, Response
from pydantic import BaseModel

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.publishing import publication_response
from gateway.views.publishing import ScopeView
from gateway.web.forms import CORRECTABLE
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.errors import Conflict
from repository.fileplan.classes import require_somewhere
from repository.metadata.catalogue import Catalogue
from repository.protection.things import get_thing
from repository.publishing.choices import Choices, thing_meant
from repository.publishing.scope import scope_of
from repository.work import Permission

router = page_router()

_ABOUT = "Make web pages of classes, folders and records, for people outside."
MANAGE = [MenuEntry(Area.EXCHANGE, "Publish", "/publish", _ABOUT, Permission.PUBLISH)]


class Typed(BaseModel):
    """The form. A box that is not ticked is not sent."""

    id: list[str] = []
    add: str = ""
    title: str = ""
    contents: bool = False
    originals: bool = False
    detail: list[str] = []
    field: list[str] = []
    up_to: str = ""
    limited: bool = False
    confirmed: bool = False
    #: From the Download button: the digest of what the page showed.
    checked: str = ""

    def choices(self) -> Choices:
        switches = self.model_dump(include={"contents", "originals", "up_to", "limited"})
        return Choices(self.id, self.title, details=self.detail, fields=self.field, **switches)


def _check(caller: Caller, choices: Choices, adding: str = "") -> dict[str, Any]:
    values: dict[str, Any] = dict.fromkeys(("held", "digest", "refusal", "unknown"))
    with caller.read() as work:
        require_somewhere(work, Permission.PUBLISH)
        things = [get_thing(work, each) for each in choices.ids]
        try:
            things += [thing_meant(work, adding)] if adding.strip() else []
        except CORRECTABLE as error:
            values["unknown"] = error
        things = list(dict.fromkeys(things))
        choices = replace(choices, ids=[each.stamp.id for each in things])
        try:
            if things:
                scope = scope_of(work, choices)
                values |= {"held": ScopeView.of_scope(scope), "digest": scope.digest}
        except CORRECTABLE as error:
            values["refusal"] = error
        fields, markings = Catalogue(work).fields, get_markings(work).open_to(work.actor)
    return values | {"things": things, "choices": choices, "fields": fields, "markings": markings}


@router.get("/publish")
def publish_page(request: Request, caller: Calling) -> Response:
    values = _check(caller, Choices(request.query_params.getlist("id")))
    return render(request, "publish.html", **values)


@router.post("/publish")
def publish(request: Request, caller: Calling, typed: Annotated[Typed, Form()]) -> Response:
    """Nothing goes out unless it is just what the page showed."""
    values, status = _check(caller, typed.choices(), typed.add), 200
    try:
        if typed.checked and values["held"]:
            if typed.checked != values["digest"] or values["unknown"]:
                raise Conflict("This is not what was checked before. Look it over, and go on.")
            return publication_response(caller, values["choices"], typed.confirmed)
    except CORRECTABLE as error:
        values["error"], status = error, failure_of(error).status
    return render(request, "publish.html", status, **values, typed={"add": typed.add})
