"""Sending records by mail."""

from fastapi import HTTPException, Request, Response
from pydantic import Field

from connectors.mailing.dispatch import Letter
from connectors.mailing.server import NotSent
from gateway.api.routing import Body, api_router
from gateway.http.caller import Calling
from gateway.http.mailing import draft_response, post_room
from gateway.views.base import View
from repository.records.sending import SentAs
from repository.records.sending_limits import get_sending_limits, set_sending_limits

router = api_router("Mail")


class MailBody(Body):
    item_ids: list[str]
    forms: list[SentAs]
    to: list[str] = Field(default_factory=list)
    subject: str = ""
    note: str = ""

    def letter(self) -> Letter:
        return Letter(self.item_ids, frozenset(self.forms), self.to, self.subject, self.note)


class SentView(View):
    message_id: str
    recipients: list[str]
    item_ids: list[str]


class MailLimits(Body):
    attachments: str | None = Field(description="The highest marking that may go. Null for none.")
    metadata: str | None


@router.post("/mail")
def send_mail(request: Request, caller: Calling, body: MailBody) -> SentView:
    """Send records in one message. It answers 502 unless the mail server has taken it."""
    try:
        return SentView.of(post_room(request, caller).send(body.letter()))
    except NotSent as error:
        raise HTTPException(502, str(error)) from error


@router.post(
    "/mail/draft", response_class=Response, responses={200: {"content": {"message/rfc822": {}}}}
)
def draft_mail(request: Request, caller: Calling, body: MailBody) -> Response:
    """The same message as a file that Outlook opens unsent."""
    return draft_response(post_room(request, caller).draft(body.letter()))


@router.get("/mail/limits")
def get_mail_limits(caller: Calling) -> MailLimits:
    with caller.read() as work:
        return MailLimits.model_validate(get_sending_limits(work), from_attributes=True)


@router.put("/mail/limits")
def set_mail_limits(caller: Calling, body: MailLimits) -> MailLimits:
    with caller.write() as work:
        limits = set_sending_limits(work, body.attachments, body.metadata)
    return MailLimits.model_validate(limits, from_attributes=True)
