"""The inbox: documents that wait to be filed, and uploading more."""

from typing import Annotated, Any

from fastapi import File, Form, Request, Response, UploadFile

from connectors.formats.choices import Choice
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.http.uploads import capture_upload, name_of
from gateway.web.filing import file_into, filed_notice, filing_choices
from gateway.web.forms import Field
from gateway.web.metadata_items import item_form
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from gateway.web.wording import receipts_notice
from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid
from repository.intake import Route
from repository.metadata.model import InvalidFields
from repository.records.items import inbox
from repository.suggestions.accepting import REFUSALS, file_each, in_waiting_threads
from repository.suggestions.review import count_to_review
from repository.work import Permission

router = page_router()

#: Every filing shows the page again, with fresh suggestions for each row.
_SHOWN = 20


@router.get("/")
@router.get("/inbox")
def inbox_page(request: Request, caller: Calling, after: After = None) -> Response:
    return _inbox(request, caller, after=after)


def _inbox(
    request: Request, caller: Caller, status: int = 200, after: int | None = None, **more: Any
) -> Response:
    with caller.read() as work:
        page = inbox(work, limit=_SHOWN, after=after)
        values = {
            "page": page,
            "after": after,
            "markings": get_markings(work).open_to(work.actor),
            "threaded": in_waiting_threads(work, page.items),
            "to_review": count_to_review(work),
            "refused": [],
            "left": {},
            **filing_choices(work, page.items),
        }
    return render(request, "inbox.html", status, **(values | more))


def _address(after: int | None) -> str:
    return "/inbox" if after is None else f"/inbox?after={after}"


@router.post("/inbox")
def accept_suggestions(
    request: Request,
    caller: Calling,
    accepted: Annotated[list[str], Form(default_factory=list)],
    after: After = None,
) -> Response:
    """Each box names the folder that was on show, which may no longer be the first suggestion."""
    choices = dict(each.partition(" ")[::2] for each in accepted)
    if not choices:
        return _inbox(request, caller, 422, after, refused=["Tick one or more documents first."])
    filed = file_each(caller.repository, caller.actor, choices)
    if not filed.refused:
        return redirect(request, _address(after), filed_notice(filed))
    refused = [filed_notice(filed)]
    return _inbox(request, caller, 409, after, refused=refused, left=filed.refused)


@router.post("/inbox/{item_id}")
def file_from_inbox(
    request: Request,
    caller: Calling,
    item_id: str,
    folder: Field = "",
    suggested: Field = "",
    thread: Field = "",
    after: After = None,
) -> Response:
    try:
        notice = file_into(caller, item_id, suggested or folder, bool(thread))
    except InvalidFields as error:
        return item_form(request, caller, item_id, {"folder": suggested or folder}, error=error)
    except REFUSALS as error:
        if not caller.actor.may(Permission.DECLARE):
            raise
        typed = {"item": item_id, "folder": folder, "thread": thread}
        return _inbox(request, caller, failure_of(error).status, after, error=error, typed=typed)
    return redirect(request, _address(after), notice)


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
