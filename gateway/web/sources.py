"""The pages on which an administrator sees that nothing is being missed."""

from typing import Annotated, Any, Literal

from fastapi import Form, Request, Response

from connectors.sync import managing
from connectors.sync.reconciling import Kind, reconcile
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.source_sign_ins import Progress, begin_sign_in, sign_in_of
from gateway.views.rules import rule_in_words, rule_views
from gateway.views.sources import mappings_view, source_view
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.errors import Conflict, Invalid
from repository.fileplan.folders import list_folders
from repository.sources.changes import remove_source, rescan_source, set_paused
from repository.sources.clearance import is_cleared_for
from repository.sources.decisions import ask_for_retry
from repository.sources.mapping import unmap_folder
from repository.sources.quarantine import quarantine_of
from repository.sources.registry import list_sources, source_with_id
from repository.text import counted
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.CAPTURE,
        "Sources",
        "/sources",
        "The mailboxes and directories that are watched, and whether each is working.",
        Permission.MANAGE_SOURCES,
    )
]

_FAILURES_SHOWN = 50
_DIFFERENCES_SHOWN = 500


@router.get("/sources")
def sources_page(request: Request, caller: Calling) -> Response:
    with caller.read() as work:
        sources = [
            (source_view(work, each), quarantine_of(work, each, _FAILURES_SHOWN))
            for each in list_sources(work)
        ]
    return render(request, "sources.html", sources=sources)


@router.post("/sources/retry")
def retry(request: Request, caller: Calling, name: Field = "") -> Response:
    with caller.write() as work:
        count = ask_for_retry(work, name)
    return redirect(request, "/sources", f"Trying {counted(count, 'item')} again.")


def _name_of(caller: Caller, source_id: str) -> str:
    with caller.read() as work:
        return source_with_id(work, source_id).name


@router.get("/sources/{source_id}")
def source_page(request: Request, caller: Calling, source_id: str) -> Response:
    return show_source(request, caller, source_id)


def show_source(
    request: Request, caller: Caller, source_id: str, status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        source = source_with_id(work, source_id)
        values: dict[str, Any] = {
            "source": source_view(work, source),
            "held": quarantine_of(work, source, _FAILURES_SHOWN),
            "cleared": is_cleared_for(work, source),
        }
        if values["cleared"]:
            views = rule_views(work, source.directions.rules)
            values["rules"] = [(each.name, rule_in_words(each)) for each in views]
            values["filing"] = mappings_view(work, source)
            values["folders"] = list_folders(work, only_open=True)
    try:
        connector = managing.described(source)
        values |= {"mailboxes": connector.mailboxes(), "signs_in": managing.signs_in(connector)}
        values["is_share"] = connector.has_subdirectories
    except Invalid:  # Its connector is no longer installed. It can still be removed.
        values |= {"mailboxes": (), "signs_in": False, "is_share": False}
    return render(request, "source.html", status, **values, **more)


@router.post("/sources/{source_id}")
def act(
    request: Request,
    caller: Calling,
    source_id: str,
    action: Annotated[Literal["test", "pause", "resume", "rescan", "remove", "sign-in"], Form()],
) -> Response:
    name, here = _name_of(caller, source_id), f"/sources/{source_id}"
    try:
        if action == "test":
            if trouble := managing.try_out(caller.repository, caller.actor, name):
                raise Conflict(trouble)
            return redirect(request, here, "It can be reached and read.")
        if action == "sign-in":
            begin_sign_in(request, caller, name)
            return redirect(request, f"{here}/sign-in")
        with caller.write() as work:
            if action == "remove":
                remove_source(work, name)
                here, notice = "/sources", f"Removed {name}. What it captured stays."
            elif action == "rescan":
                rescan_source(work, name)
                notice = "The next pass looks at everything."
            else:
                set_paused(work, name, action == "pause")
                notice = "It is paused." if action == "pause" else "It goes on from where it was."
    except CORRECTABLE as error:
        return show_source(request, caller, source_id, failure_of(error).status, error=error)
    return redirect(request, here, notice)


@router.post("/sources/{source_id}/filing")
def change_filing(
    request: Request,
    caller: Calling,
    source_id: str,
    action: Annotated[Literal["map", "unmap", "owner", "favourites"], Form()],
    mailbox_folder: Field = "",
    mailbox: Field = "",
    folder: Field = "",
    owner: Field = "",
) -> Response:
    name = _name_of(caller, source_id)
    try:
        with caller.write() as work:
            if action == "map":
                managing.map_folder(work, name, mailbox_folder, folder, mailbox)
            elif action == "unmap":
                unmap_folder(work, name, mailbox_folder, mailbox)
            elif action == "owner":
                managing.set_mailbox_owner(work, name, mailbox, owner.strip())
            else:
                managing.mirror_favourites(work, name, mailbox_folder.strip())
    except CORRECTABLE as error:
        typed = {"action": action, "mailbox_folder": mailbox_folder, "mailbox": mailbox}
        typed |= {"folder": folder, "owner": owner}
        status = failure_of(error).status
        return show_source(request, caller, source_id, status, error=error, typed=typed)
    return redirect(request, f"/sources/{source_id}", "Saved.")


@router.get("/sources/{source_id}/sign-in")
def sign_in_page(request: Request, caller: Calling, source_id: str) -> Response:
    name = _name_of(caller, source_id)
    attempt = sign_in_of(caller, name)
    if attempt.state is Progress.DONE:
        return redirect(request, f"/sources/{source_id}", "It is signed in.")
    return render(request, "source_sign_in.html", source_id=source_id, name=name, attempt=attempt)


@router.post("/sources/{source_id}/reconcile")
def reconcile_page(request: Request, caller: Calling, source_id: str) -> Response:
    result = reconcile(caller.repository, caller.actor, _name_of(caller, source_id))
    kinds = {kind: [each for each in result.differences if each.kind is kind] for kind in Kind}
    values = {"source_id": source_id, "result": result, "kinds": kinds, "most": _DIFFERENCES_SHOWN}
    return render(request, "source_reconciled.html", 200, **values)
