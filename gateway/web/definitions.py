"""The pages that define fields and record types."""

from dataclasses import asdict
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from starlette.datastructures import FormData

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE, lines_in
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.groups import group_names
from repository.access.roles import all_roles
from repository.errors import Invalid
from repository.metadata import built_in, defining
from repository.metadata.catalogue import Catalogue
from repository.metadata.model import Field, Kind, Level, RecordType, Side
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(Area.FILE_PLAN, title, address, about, Permission.DEFINE_METADATA)
    for title, address, about in (
        ("Fields", "/fields", "What can be said about classes, folders, parts and items."),
        ("Record types", "/record-types", "Sorts of record, their fields, and who may use them."),
        ("Vocabularies", "/vocabularies", "Agreed terms for fields, and for the plan's titles."),
    )
]

_KINDS = {kind: kind.replace("-", " ").capitalize() for kind in Kind} | {
    Kind.YES_NO: "Yes or no",
    Kind.VOCABULARY: "Term from a vocabulary",
}


class Posted:
    """A form's controls, by what they hold."""

    def __init__(self, form: FormData) -> None:
        self._form = form

    def all(self, name: str) -> tuple[str, ...]:
        return tuple(each for each in self._form.getlist(name) if isinstance(each, str))

    def text(self, name: str) -> str:
        return "".join(self.all(name)[:1])

    def ticked(self, name: str) -> bool:
        return name in self._form

    def lines(self, name: str) -> tuple[str, ...]:
        return tuple(lines_in(self.text(name)))


async def _posted(request: Request) -> Posted:
    return Posted(await request.form())


Posting = Annotated[Posted, Depends(_posted)]


def defining_page(
    request: Request, caller: Caller, template: str, error: Exception | None = None, **values: Any
) -> Response:
    with caller.read() as work:
        work.require(Permission.DEFINE_METADATA)
        return render(
            request,
            template,
            failure_of(error).status if error else 200,
            catalogue=Catalogue(work),
            kinds=_KINDS,
            levels=list(Level),
            built_in=built_in.FIELDS,
            marker_fields=built_in.MARKER_FIELDS,
            roles=list(all_roles(work)),
            groups=list(group_names(work)),
            error=error,
            **values,
        )


@router.get("/fields")
def fields_page(request: Request, caller: Calling) -> Response:
    return defining_page(request, caller, "fields.html")


@router.get("/new-field")
@router.get("/fields/{key}")
def field_page(request: Request, caller: Calling, key: str = "") -> Response:
    with caller.read() as work:
        field = Catalogue(work).field(key) if key else Field("", "")
    return defining_page(request, caller, "field.html", key=field.key, typed=asdict(field))


@router.post("/new-field")
@router.post("/fields/{key}")
def save_field(request: Request, caller: Calling, form: Posting, key: str = "") -> Response:
    texts = ("name", "kind", "hint", "pattern", "vocabulary", "from_property", "only_for")
    flags = ("repeatable", "mandatory", "inherited", "fixed", "retired")
    typed: dict[str, Any] = {
        **{name: form.text(name) for name in texts},
        **{name: form.ticked(name) for name in flags},
        **{name: form.all(name) for name in ("levels", "amended_by")},
        **{name: form.lines(name) for name in ("choices", "default")},
    }
    if typed["kind"] == Kind.LONG_TEXT:
        typed["default"] = (form.text("default"),)
    try:
        if typed["kind"] not in _KINDS:
            raise Invalid("Choose a kind of field.")
        if typed["only_for"] not in ("", *Side):
            raise Invalid("Choose a medium from the list.", field="only_for")
        with caller.write() as work:
            if key:
                saved = defining.amend_field(work, key, **typed)
            else:
                saved = defining.define_field(work, Field("", **typed))
    except CORRECTABLE as error:
        return defining_page(request, caller, "field.html", error, key=key, typed=typed)
    advice = (
        " Add it to a record type to use it on items." if not key and "item" in saved.levels else ""
    )
    return redirect(request, "/fields", f"{saved.name} is saved.{advice}")


@router.get("/record-types")
def record_types_page(request: Request, caller: Calling) -> Response:
    return defining_page(request, caller, "record_types.html")


@router.get("/new-record-type")
@router.get("/record-types/{key}")
def record_type_page(request: Request, caller: Calling, key: str = "") -> Response:
    with caller.read() as work:
        chosen = Catalogue(work).record_type(key) if key else RecordType("", "")
    return defining_page(request, caller, "record_type.html", key=chosen.key, typed=asdict(chosen))


@router.post("/new-record-type")
@router.post("/record-types/{key}")
def save_record_type(request: Request, caller: Calling, form: Posting, key: str = "") -> Response:
    uses = [each.partition(" ") for each in form.all("use")]
    typed: dict[str, Any] = {
        **{name: form.text(name) for name in ("name", "description")},
        **{name: form.all(name) for name in ("groups", "roles")},
        **{use: tuple(k for how, _, k in uses if how == use) for use in ("mandatory", "optional")},
        "users": form.lines("users"),
        "retired": form.ticked("retired"),
    }
    try:
        with caller.write() as work:
            if key:
                saved = defining.amend_record_type(work, key, **typed)
            else:
                saved = defining.define_record_type(work, RecordType("", **typed))
    except CORRECTABLE as error:
        return defining_page(request, caller, "record_type.html", error, key=key, typed=typed)
    return redirect(request, "/record-types", f"{saved.name} is saved.")
