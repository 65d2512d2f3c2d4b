"""The inbox: documents that wait to be filed, and uploading more."""

from typing import Annotated, Any

from fastapi import File, Form, Request, Response, UploadFile

from connectors.formats.choices import Choice
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.http.uploads import capture_upload, name_of
from gateway.web.filing import file_into, filing_choices
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.wording import receipts_notice
from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid
from repository.intake import Route
from repository.records.items import inbox

router = page_router()


@router.get("/")
@router.get("/inbox")
def inbox_page(request: Request, caller: Calling, after: After = None) -> Response:
    return _inbox(request, caller, after=after)


def _inbox(
    request: Request, caller: Caller, status: int = 200, after: int | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        page = inbox(work, after=after)
        markings = get_markings(work).open_to(work.actor)
        values = {"page": page, "markings": markings, **filing_choices(work, page.items)}
    return render(request, "inbox.html", status, **({"refused": []} | values | more))


@router.post("/inbox/{item_id}")
def file_from_inbox(
    request: Request, caller: Calling, item_id: str, folder: Field = "", suggested: Field = ""
) -> Response:
    try:
        return redirect(request, "/inbox", file_into(caller, item_id, suggested or folder))
    except CORRECTABLE as error:
        typed = {"item": item_id, "folder": folder}
        return _inbox(request, caller, failure_of(error).status, error=error, typed=typed)


@router.post("/upload")
@takes_files
def upload(
    request: Request,
    caller: Calling,
    files: Annotated[list[UploadFile] | None, File()] = None,
    marking: Field = "",
    choice: Annotated[Choice, Form()] = Choice.WHOLE,
) -> Response:
    """Each file is captured by itself, so one that is refused does not hold back the rest."""
    chosen = [file for file in files or () if file.filename]
    receipts, refused = [], [] if chosen else ["Choose one or more files first."]
    for file in chosen:
        try:
            receipts += capture_upload(
                caller, file, Route.UPLOAD, marking=marking, choices=[choice]
            )
        except (Invalid, Conflict) as error:
            refused.append(f"{name_of(file)}: {error}")
    notice = receipts_notice(receipts)
    if refused:
        return _inbox(request, caller, 422, refused=refused, notice=notice)
    return redirect(request, "/inbox", notice)
