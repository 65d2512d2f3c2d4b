"""Adding and editing a source, on a form that is made from its connector's own."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import Depends, Request, Response

from connectors.addresses import Address
from connectors.interface import Form
from connectors.registry import forms
from connectors.sync import managing
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.forms import CORRECTABLE
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.sources import show_source
from repository.errors import Forbidden, GatewayError, Invalid, NotFound
from repository.fileplan.folders import list_folders
from repository.sources.changes import Edit
from repository.sources.clearance import cleared_source
from repository.sources.registry import Source, source_with_id
from repository.work import Permission

router = page_router()

_SECRETS = ("secret", "key_text")
# Two schemes share one connector.
_VARIANTS = {"imap": ", with STARTTLS (port 143)", "imaps": " (port 993)"}


async def _typed(request: Request) -> dict[str, str]:
    return {name: value for name, value in (await request.form()).items() if isinstance(value, str)}


Typed = Annotated[dict[str, str], Depends(_typed)]


def _form_of(scheme: str) -> Form:
    if (form := forms().get(scheme)) is None:
        raise NotFound("That kind of source has no form. Use the command line for it.")
    return replace(form, title=form.title + _VARIANTS.get(scheme, ""))


def _address(scheme: str, form: Form, typed: dict[str, str]) -> Address:
    user, host, path = (typed.get(name, "") for name in ("user", "host", "path"))
    if "/" in host:
        raise Invalid(f"'{form.host}' takes only a name or an address, with no slash.")
    if form.host is None and not path.strip().startswith("/"):
        raise Invalid(f"'{form.path}' starts with a slash, as in /share/scans.")
    if form.host is not None and not host.strip():
        raise Invalid(f"'{form.host}' cannot be empty.")
    if form.needs_user and not user.strip():
        raise Invalid(f"'{form.user}' cannot be empty.")
    options = {
        each.name: typed.get(f"option_{each.name}", "").splitlines() for each in form.options
    }
    return Address.typed(scheme, form, user, host, path, options=options)


def _edit(typed: dict[str, str], url: str) -> Edit:
    secret = typed.get("key_text", "").replace("\r\n", "\n").strip() or typed.get("secret")
    return Edit(
        url=url,
        folder_path=typed.get("folder", "").strip(),
        owner=typed.get("owner", "").strip(),
        password=secret or ("" if typed.get("forget") else None),
    )


def _field_at_fault(form: Form, message: str) -> str | None:
    """The field that an error names, if it names one."""
    clues = {f"option_{each.name}": (f"'{each.name}'",) for each in form.options}
    for name, words in (
        clues
        | {"host": (f"'{form.host}'", "A listener"), "path": (f"'{form.path}'", "A directory")}
        | {"user": (f"'{form.user}'",)}
        | {"name": ("source's name", "a source called"), "owner": ("no user called",)}
        | {"secret": ("secret again",), "folder": ("create folders", "folder's path", "was closed")}
    ).items():
        if any(each in message for each in words):
            return name
    return None


def _show_form(
    request: Request,
    caller: Caller,
    scheme: str,
    source: Source | None,
    typed: dict[str, str],
    error: GatewayError | None = None,
) -> Response:
    with caller.read() as work:
        work.require(Permission.MANAGE_SOURCES)
        folders = list_folders(work, only_open=True)
    form = _form_of(scheme)
    values: dict[str, Any] = {
        "form": form,
        "source": source,
        "folders": folders,
        "typed": {name: value for name, value in typed.items() if name not in _SECRETS},
        "error": error,
        "at_fault": error and _field_at_fault(form, str(error)),
    }
    return render(request, "source_form.html", failure_of(error).status if error else 200, **values)


def _tried(request: Request, caller: Caller, source: Source, done: str) -> Response:
    if not source.paused and (
        trouble := managing.try_out(caller.repository, caller.actor, source.name)
    ):
        return show_source(request, caller, source.stamp.id, notice=done, error=trouble)
    return redirect(request, f"/sources/{source.stamp.id}", done)


@router.get("/add-source")
def kinds_page(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        work.require(Permission.MANAGE_SOURCES)
    kinds = sorted((_form_of(scheme).title, scheme) for scheme in forms())
    return render(request, "source_kinds.html", kinds=kinds)


@router.get("/add-source/{scheme}")
def add_page(request: Request, caller: Calling, scheme: str) -> Response:
    return _show_form(request, caller, scheme, None, {})


@router.post("/add-source/{scheme}")
def add(request: Request, caller: Calling, scheme: str, typed: Typed) -> Response:
    try:
        given = _edit(typed, _address(scheme, _form_of(scheme), typed).url)
        with caller.write() as work:
            source = managing.add(work, typed.get("name", ""), given, caller.settings.confinement)
    except (*CORRECTABLE, Forbidden) as error:
        return _show_form(request, caller, scheme, None, typed, error)
    return _tried(request, caller, source, f"Added {source.name}.")


def _editable(caller: Caller, source_id: str) -> tuple[Source, Form, Address]:
    with caller.read() as work:
        source = cleared_source(work, source_with_id(work, source_id).name)
    form = _form_of(managing.scheme_of(source))
    return source, form, Address.of(source.url, form)


@router.get("/sources/{source_id}/edit")
def edit_page(request: Request, caller: Calling, source_id: str) -> Response:
    source, form, address = _editable(caller, source_id)
    typed = {f"option_{name}": "\n".join(values) for name, values in address.options.items()}
    typed |= {"user": address.user, "host": address.host if form.host else "", "path": address.path}
    typed |= {"owner": source.owner or "", "folder": source.folder.path if source.folder else ""}
    return _show_form(request, caller, address.scheme, source, typed)


@router.post("/sources/{source_id}/edit")
def edit(request: Request, caller: Calling, source_id: str, typed: Typed) -> Response:
    source, form, before = _editable(caller, source_id)
    try:
        after = _address(before.scheme, form, typed)
        given = _edit(typed, source.url if after == before else after.url)
        if given.owner == (source.owner or ""):
            given = replace(given, owner=None)
        with caller.write() as work:
            source = managing.edit(work, source.name, given, caller.settings.confinement)
    except (*CORRECTABLE, Forbidden) as error:
        return _show_form(request, caller, before.scheme, source, typed, error)
    return _tried(request, caller, source, "Saved.")
