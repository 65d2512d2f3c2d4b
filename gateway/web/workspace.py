"""The workspace: a person's own drafts, in directories."""

from typing import Annotated, Any, Literal
from urllib.parse import urlencode

from fastapi import File, Form, Request, Response, UploadFile

from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.downloads import download_response
from gateway.http.failures import failure_of
from gateway.http.saves import save_upload
from gateway.http.uploads import name_of
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.errors import Invalid
from repository.intake import Route
from repository.text import counted
from repository.workspace import arranging, browsing, templates

router = page_router()


def _address(path: str) -> str:
    return f"/workspace?{urlencode({'path': path})}" if path else "/workspace"


@router.get("/workspace")
def workspace_page(request: Request, caller: Calling, path: str = "") -> Response:
    return _page(request, caller, path)


def _page(request: Request, caller: Caller, path: str, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        here = browsing.node_at(work, path)
        values = {
            "here": here,
            "nodes": browsing.list_directory(work, path),
            "discarded": [] if here.path else browsing.list_discarded(work),
            "templates": templates.list_templates(work),
            "markings": get_markings(work).open_to(work.actor),
        }
    return render(request, "workspace.html", status, address_of=_address, **values, **more)


@router.get("/workspace/file")
def workspace_file(caller: Calling, path: str) -> Response:
    with caller.read() as work:
        return download_response(browsing.download_file(work, path))


@router.post("/workspace")
def arrange(
    request: Request,
    caller: Calling,
    action: Annotated[Literal["directory", "template", "move", "discard", "restore"], Form()],
    here: Field = "",
    subject: Field = "",
    name: Field = "",
) -> Response:
    """`subject` is a path to move or discard, or the id of a template or a discarded document."""
    try:
        if action != "discard" and not name.strip("/ "):
            raise Invalid("Give it a name.")
        with caller.write() as work:
            if action == "directory":
                notice = f"Made {arranging.make_directory(work, f'{here}/{name}').name}."
            elif action == "template":
                made = templates.start_from_template(work, subject, f"{here}/{name}")
                notice = f"Started {made.name}."
            elif action == "move":
                notice = f"It is now {arranging.move(work, subject, name).path}."
            elif action == "restore":
                notice = f"Restored {arranging.restore(work, subject, name).path}."
            else:
                arranging.discard(work, subject)
                notice = f"Discarded {subject}."
    except CORRECTABLE as error:
        typed = {"action": action, "subject": subject, "name": name}
        return _page(request, caller, here, failure_of(error).status, error=error, typed=typed)
    return redirect(request, _address(here), notice)


@router.post("/workspace/upload")
@takes_files
def save_files(
    request: Request,
    caller: Calling,
    files: Annotated[list[UploadFile] | None, File()] = None,
    here: Field = "",
    marking: Field = "",
) -> Response:
    """Each file is saved by itself, so one that is refused does not hold back the rest."""
    chosen = [file for file in files or () if file.filename]
    refused = [] if chosen else ["Choose one or more files first."]
    for file in chosen:
        try:
            save_upload(caller, file, Route.UPLOAD, f"{here}/{name_of(file)}", marking=marking)
        except CORRECTABLE as error:
            refused.append(f"{name_of(file)}: {error}")
    if refused:
        typed = {"action": "upload", "marking": marking}
        return _page(request, caller, here, 422, error=" ".join(refused), typed=typed)
    return redirect(request, _address(here), f"Saved {counted(len(chosen), 'file')}.")
