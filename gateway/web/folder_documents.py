"""A folder's page of undeclared documents, and the form that keeps a document in a folder."""

from typing import Annotated, Any

from fastapi import Form, Request, Response

from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.web.forms import CORRECTABLE, Field, optional_number, whole_number
from gateway.web.items import render_item
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.sections import may_in
from repository.erasure.left_documents import Fate, Rule, rule_of, set_rule, settle
from repository.errors import Invalid
from repository.fileplan.folders import Folder, folder_named, get_folder
from repository.records import folder_documents as kept
from repository.records.item import Item
from repository.text import counted
from repository.work import Permission, Work

router = page_router()


def _of_folder(work: Work, folder: Folder, limit: int, after: int | None = None) -> dict[str, Any]:
    return {
        "page": kept.documents_in(work, folder, limit=limit, after=after),
        "rule": rule_of(work, folder),
        "may_settle": may_in(work, Permission.DISPOSE, folder),
    }


def _of_item(work: Work, item: Item) -> dict[str, Any]:
    folder = kept.folders_keeping(work, [item]).get(item.stamp.number)
    return {
        "folder": folder,
        "rule": folder and rule_of(work, folder),
        "may_rehome": kept.may_rehome(work, item),
    }


PANELS = {"folder documents": _of_folder, "keeping": _of_item}


@router.post("/items/{item_id}/folder")
def keep(request: Request, caller: Calling, item_id: str, keep_in: Field = "") -> Response:
    try:
        with caller.write() as work:
            folder = folder_named(work, keep_in)
            kept.keep_in_folder(work, item_id, folder.stamp.id)
    except CORRECTABLE as error:
        status, typed = failure_of(error).status, {"keep_in": keep_in}
        return render_item(request, caller, item_id, status, keeping_fault=error, typed=typed)
    return redirect(request, f"/items/{item_id}", f"It is in {folder.path}, still as a document.")


@router.post("/items/{item_id}/folder/leave")
def take_out(request: Request, caller: Calling, item_id: str) -> Response:
    with caller.write() as work:
        kept.take_out_of_folder(work, item_id)
    return redirect(request, "/inbox", "The document is back in its owner’s inbox.")


def _page(
    request: Request, caller: Caller, folder_id: str, status: int, after: int | None, **more: Any
) -> Response:
    with caller.read() as work:
        folder = get_folder(work, folder_id)
        shown = _of_folder(work, folder, 50, after) | more
        return render(request, "folder_documents.html", status, folder=folder, **shown)


@router.get("/folders/{folder_id}/documents")
def documents_page(
    request: Request, caller: Calling, folder_id: str, after: After = None
) -> Response:
    return _page(request, caller, folder_id, 200, after)


@router.post("/folders/{folder_id}/documents")
def settle_now(
    request: Request,
    caller: Calling,
    folder_id: str,
    action: Annotated[Fate, Form()],
    older: Field = "",
    sure: Field = "",
) -> Response:
    try:
        if action is Fate.DELETE and not sure:
            raise Invalid("Tick the box to confirm that they cannot be brought back.")
        rule = Rule(action, optional_number(older, "older") or 0)
        settled = settle(caller.repository, caller.actor, [folder_id], rule)
    except Invalid as error:
        return _page(request, caller, folder_id, 422, None, error=error, typed={"older": older})
    done = f"{action.capitalize()}d {counted(settled.done, 'document')}."
    if settled.left:
        return _page(request, caller, folder_id, 409, None, notice=done, left=settled.left)
    return redirect(request, f"/folders/{folder_id}", done)


@router.post("/folders/{folder_id}/document-rule")
def change_rule(
    request: Request,
    caller: Calling,
    folder_id: str,
    fate: Annotated[Fate | None, Form()] = None,
    days: Field = "",
) -> Response:
    try:
        with caller.write() as work:
            set_rule(work, [folder_id], Rule(fate, whole_number(days, "days")) if fate else None)
    except Invalid as error:
        typed = {"fate": fate, "days": days}
        return _page(request, caller, folder_id, 422, None, rule_fault=error, typed=typed)
    return redirect(request, f"/folders/{folder_id}/documents", "The rule is saved.")
