"""Filing from the add-ins' pane: a file, a message by its id, or a message yet to be sent."""

from contextlib import suppress
from typing import Annotated

from fastapi import Form, Request, UploadFile
from pydantic import Field

from connectors.formats import read_capture
from connectors.formats.choices import Choice
from connectors.own_mail import MessageIds
from connectors.own_mail.opening import own_mailbox, own_source
from connectors.sending import capture_for
from gateway.addins.manifests import addin_id
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling, takes_files
from gateway.http.mailing import site_of
from gateway.http.uploads import capture_upload
from gateway.views.addins import AwaitedView, KeptView
from repository.errors import NotFound
from repository.fileplan.folders import get_folder
from repository.intake import Origin, Receipt, Route
from repository.sources import awaited
from repository.work import Permission, Work

router = api_router("Add-in")

Base64Id = Annotated[str, Field(pattern=r"^[A-Za-z0-9+/=_-]{8,1000}$")]


class InMailbox(Body):
    mailbox: str = Field(max_length=320)


class OwnMessage(InMailbox):
    ews_id: Base64Id
    rest_id: Base64Id

    @property
    def ids(self) -> MessageIds:
        return MessageIds(self.ews_id, self.rest_id)


class PaneFiling(InMailbox):
    folder_id: str
    title: str | None = Field(None, max_length=1000)
    marking: str | None = None
    choices: list[Choice] = Field([Choice.WHOLE], min_length=1, max_length=3)


class OwnMessageFiling(OwnMessage, PaneFiling):
    pass


def _kept(receipts: list[Receipt]) -> KeptView:
    warnings = [warning.message for each in receipts for warning in each.filing_warnings]
    if unapplied := receipts[0].unapplied:
        warnings.append(f"It was a record already, so it keeps its {' and '.join(unapplied)}.")
    item_ids = [each.item.stamp.id for each in receipts]
    return KeptView.of(receipts[0].item, item_ids=item_ids, warnings=warnings)


@router.post("/add-in/files")
@takes_files
def file_from_pane(
    caller: Calling,
    file: UploadFile,
    folder_id: Annotated[str, Form()],
    title: Annotated[str | None, Form()] = None,
    marking: Annotated[str | None, Form()] = None,
    choices: Annotated[list[Choice] | None, Form()] = None,
) -> KeptView:
    """Declare the message or document that Office has handed over."""
    wishes = {"folder_id": folder_id, "title": title, "marking": marking, "choices": choices or ()}
    return _kept(capture_upload(caller, file, Route.ADD_IN, **wishes))


@router.post("/add-in/messages")
def file_own_message(caller: Calling, body: OwnMessageFiling) -> KeptView:
    """Fetch a message from the caller's own mailbox, and declare it."""
    with caller.read() as work:
        work.require(Permission.CAPTURE)
    with own_mailbox(caller.repository, caller.actor, body.mailbox) as mailbox:
        capture = read_capture(mailbox.fetch(body.ids), caller.settings.limits)
    wishes = body.model_dump(include={"folder_id", "title", "marking", "choices"})
    origin = Origin(Route.ADD_IN, body.mailbox.lower())
    return _kept(
        capture_for(caller.repository, caller.actor, caller.preparer, capture, origin, **wishes)
    )


@router.post("/add-in/category", status_code=204)
def categorise_own_message(caller: Calling, body: OwnMessage) -> None:
    """Mark a message in the caller's own mailbox as filed, where Outlook cannot."""
    with own_mailbox(caller.repository, caller.actor, body.mailbox) as mailbox:
        mailbox.categorise(body.ids)


def _awaited_view(work: Work, each: awaited.Awaited) -> AwaitedView:
    path = None
    with suppress(NotFound):
        path = get_folder(work, each.folder_id).path
    return AwaitedView.of(each, path=path)


@router.post("/add-in/awaited", status_code=201)
def file_on_send(request: Request, caller: Calling, body: PaneFiling) -> AwaitedView:
    """Get the tag that has a message filed once it is in the caller's Sent Items."""
    own_source(caller.repository, caller.actor, body.mailbox)
    with caller.write() as work:
        new = awaited.await_message(
            work, addin_id=addin_id(site_of(request, caller)), **body.model_dump()
        )
        return _awaited_view(work, new)


@router.get("/add-in/awaited")
def list_awaited(caller: Calling) -> list[AwaitedView]:
    """The caller's tagged messages that are not filed yet."""
    with caller.read() as work:
        return [_awaited_view(work, each) for each in awaited.awaited_by_actor(work)]


@router.delete("/add-in/awaited/{tag}", status_code=204)
def cancel_file_on_send(caller: Calling, tag: str) -> None:
    with caller.write() as work:
        awaited.stop_awaiting(work, tag)
