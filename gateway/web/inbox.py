"""The inbox: documents that wait to be filed, and uploading more."""

from functools import partial
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import File, Form, Request, Response, UploadFile

from connectors.formats.choices import Choice
from gateway.http.caller import Caller, Calling, takes_files
from gateway.http.failures import failure_of
from gateway.http.parameters import After
from gateway.http.uploads import capture_upload, name_of
from gateway.http.viewing import viewing
from gateway.web.filing import chosen_destination, file_into, filed_notice, filing_choices
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.metadata_items import item_form
from gateway.web.rendering import redirect, render
from gateway.web.routing import local_address, page_router
from gateway.web.viewing import viewer_values
from gateway.web.wording import receipts_notice
from repository.access.markings import get_markings
from repository.errors import Conflict, Invalid
from repository.intake import Route
from repository.metadata.model import InvalidFields
from repository.records.items import inbox
from repository.suggestions.accepting import REFUSALS, Filed, file_each, in_waiting_threads
from repository.suggestions.review import count_to_review
from repository.work import Permission

router = page_router()

#: Every filing shows the page again, with fresh suggestions for each row.
_SHOWN = 20
_LIKELY = 0.9


@router.get("/inbox")
def inbox_page(
    request: Request, caller: Calling, after: After = None, show: str = "", tick: str = ""
) -> Response:
    return _inbox(request, caller, after=after, show=show, tick_likely=tick == "likely")


def _inbox(
    request: Request,
    caller: Caller,
    status: int = 200,
    after: int | None = None,
    *,
    show: str = "",
    tick_likely: bool = False,
    **more: Any,
) -> Response:
    """`show` is the document to preview. Only that one is recorded as viewed."""
    with caller.read() as work:
        page = inbox(work, limit=_SHOWN, after=after)
        values = filing_choices(work, page.items)
        likely = {
            item_id
            for item_id, offered in values["suggestions"].items()
            if offered and offered[0].confidence >= _LIKELY
        }
        values |= {
            "page": page,
            "after": after,
            "inbox_address": partial(_address, after),
            "chosen": show if any(each.stamp.id == show for each in page.items) else None,
            "likely": likely,
            "ticked": likely if tick_likely else (),
            "markings": get_markings(work).open_to(work.actor),
            "threaded": in_waiting_threads(work, page.items),
            "to_review": count_to_review(work),
            "refused": [],
            "left": {},
            "bulk_fault": None,
        }
    if values["chosen"]:
        values |= viewer_values(viewing(caller, show).show())
    return render(request, "inbox.html", status, **(values | more))


def _address(after: int | None, rest: str = "", **more: str | None) -> str:
    asked = urlencode({name: value for name, value in {"after": after, **more}.items() if value})
    return f"/inbox{rest}?{asked}".removesuffix("?")


@router.post("/inbox")
def file_those_ticked(
    request: Request,
    caller: Calling,
    accepted: Annotated[list[str], Form(default_factory=list)],
    into: Field = "",
    folder: Field = "",
    after: After = None,
) -> Response:
    """Each box names the folder that was on show, which may no longer be the first suggestion."""
    choices = dict(each.partition(" ")[::2] for each in accepted)
    if not choices:
        return _inbox(request, caller, 422, after, refused=["Select one or more documents first."])
    part = None
    if into:
        try:
            with caller.read() as work:
                target, part = chosen_destination(work, folder)
                choices = dict.fromkeys(choices, target.stamp.id)
        except CORRECTABLE as error:
            status, typed = failure_of(error).status, {"folder": folder}
            return _inbox(
                request, caller, status, after, bulk_fault=error, typed=typed, ticked=choices
            )
    placed = {item_id: folder_id for item_id, folder_id in choices.items() if folder_id}
    filed = file_each(caller.repository, caller.actor, placed, part) if placed else Filed()
    for item_id in choices.keys() - placed.keys():
        filed.refused[item_id] = Invalid("No folder is suggested for it.")
    if not filed.refused:
        return redirect(request, _address(after), filed_notice(filed))
    refused = [filed_notice(filed)]
    return _inbox(request, caller, 409, after, refused=refused, left=filed.refused)


@router.post("/inbox/{item_id}")
def file_from_inbox(
    request: Request,
    caller: Calling,
    item_id: str,
    *,
    folder: Field = "",
    suggested: Field = "",
    thread: Field = "",
    back: Field = "",
    after: After = None,
    show: str = "",
) -> Response:
    """`show` is the document to go on to."""
    try:
        notice = file_into(caller, item_id, suggested or folder, bool(thread))
    except InvalidFields as error:
        return item_form(request, caller, item_id, {"folder": suggested or folder}, error=error)
    except REFUSALS as error:
        if not caller.actor.may(Permission.DECLARE):
            raise
        status = failure_of(error).status
        typed = {"item": item_id, "folder": folder, "thread": thread}
        return _inbox(request, caller, status, after, show=item_id, error=error, typed=typed)
    return redirect(request, local_address(back, _address(after, show=show)), notice)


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
