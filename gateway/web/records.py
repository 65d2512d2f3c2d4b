"""Copying a record, and linking one item to another."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.web.filing import FOLDERS_OFFERED
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.sections import may_in, require_in
from repository.errors import Invalid
from repository.fileplan.folders import folder_named, list_folders
from repository.intake.copies import copy_record
from repository.records.items import get_item
from repository.records.links import Relation, link_items, unlink_items
from repository.search.results import search
from repository.work import Permission

router = page_router()

_CANDIDATES_SHOWN = 20


@router.get("/items/{item_id}/copy")
def copy_page(request: Request, caller: Calling, item_id: str) -> Response:
    return _copy_page(request, caller, item_id)


def _copy_page(
    request: Request, caller: Caller, item_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        item = get_item(work, item_id, permission=Permission.COPY_RECORD)
        choices = list_folders(work, only_open=True, limit=FOLDERS_OFFERED)
    return render(request, "copy_record.html", status, item=item, choices=choices, **more)


@router.post("/items/{item_id}/copy")
def make_copy(
    request: Request,
    caller: Calling,
    item_id: str,
    title: Field = "",
    folder: Field = "",
    reason: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            to = folder_named(work, folder) if folder.strip() else None
            folder_id = to.stamp.id if to else None
            copy = copy_record(work, item_id, folder_id=folder_id, title=title, reason=reason)
    except CORRECTABLE as error:
        typed = {"title": title, "folder": folder, "reason": reason}
        status = failure_of(error).status
        return _copy_page(request, caller, item_id, status, error=error, typed=typed)
    notice = f"This copy is filed in {to.path}." if to else "This copy is in your inbox."
    return redirect(request, f"/items/{copy.stamp.id}", notice)


@router.get("/items/{item_id}/link")
def link_page(request: Request, caller: Calling, item_id: str, words: str = "") -> Response:
    return _link_page(request, caller, item_id, words)


def _link_page(
    request: Request, caller: Caller, item_id: str, words: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        item = get_item(work, item_id)
        if not (may_supersede := may_in(work, Permission.AMEND_RECORD, item)):
            require_in(work, Permission.DECLARE, item)
        try:
            found = search(work, words, limit=_CANDIDATES_SHOWN).items
        except Invalid as error:
            found, more = [], more | {"error": error}
        return render(
            request,
            "link_item.html",
            status,
            item=item,
            words=words,
            candidates=[each for each in found if each.stamp.id != item.stamp.id],
            may_supersede=may_supersede,
            **more,
        )


@router.post("/items/{item_id}/link")
def add_item_link(
    request: Request,
    caller: Calling,
    item_id: str,
    relation: Annotated[Relation, Form()],
    other: Field = "",
    words: Field = "",
    reason: Field = "",
) -> Response:
    try:
        if not other:
            raise Invalid("Choose the other item first.")
        with caller.write() as work:
            link = link_items(work, item_id, relation, other, reason)
    except CORRECTABLE as error:
        typed = {"relation": relation, "other": other, "reason": reason}
        status = failure_of(error).status
        return _link_page(request, caller, item_id, words, status, error=error, typed=typed)
    return redirect(request, f"/items/{item_id}", f"Linked to {link.other.title}.")


@router.post("/items/{item_id}/unlink")
def remove_item_link(
    request: Request,
    caller: Calling,
    item_id: str,
    relation: Annotated[Relation, Form()],
    other: Field = "",
) -> Response:
    with caller.write() as work:
        unlink_items(work, item_id, relation, other)
    return redirect(request, f"/items/{item_id}", "The link has been removed.")
