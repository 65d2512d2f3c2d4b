"""Sending records by mail, and the markings that limit it."""

from typing import Annotated, Any
from urllib.parse import quote

from fastapi import Form, Query, Request, Response

from connectors.mailing.addresses import addresses_in
from connectors.mailing.dispatch import Letter
from connectors.mailing.server import NotSent
from gateway.http.caller import Caller, Calling
from gateway.http.failures import failure_of
from gateway.http.mailing import draft_response, post_room
from gateway.web.forms import CORRECTABLE, Field
from gateway.web.menu import Area, MenuEntry
from gateway.web.rendering import redirect, render
from gateway.web.routing import page_router
from repository.access.markings import get_markings
from repository.errors import Invalid
from repository.records.sending import SentAs, parcel_of
from repository.records.sending_limits import get_sending_limits, set_sending_limits
from repository.text import counted
from repository.work import Permission

router = page_router()

MANAGE = [
    MenuEntry(
        Area.PEOPLE,
        "Mail out",
        "/mail/limits",
        "Which markings may leave as attachments or metadata.",
        Permission.MANAGE_ACCESS,
    )
]


@router.get("/go/{item_id}")
def follow_link(request: Request, item_id: str) -> Response:
    """Links in sent mail must outlast any change to the addresses of pages."""
    return redirect(request, f"/items/{quote(item_id, safe='')}")


@router.get("/mail")
def mail_page(
    request: Request, caller: Calling, item: Annotated[list[str] | None, Query()] = None
) -> Response:
    if not item:
        return redirect(request, "/plan", "Open a folder, and tick the records to send first.")
    return _page(request, caller, item, typed={"forms": [SentAs.LINKS]})


def _page(
    request: Request, caller: Caller, item_ids: list[str], status: int = 200, **more: Any
) -> Response:
    with caller.read() as work:
        parcels = {each: parcel_of(work, item_ids, frozenset([each])) for each in SentAs}
    values = {"at_fault": None, "can_send": caller.settings.mail_url is not None, **more}
    return render(request, "mail.html", status, parcels=parcels, **values)


@router.post("/mail")
def send_or_draft(
    request: Request,
    caller: Calling,
    item: Annotated[list[str], Form()],
    form: Annotated[list[SentAs] | None, Form()] = None,
    to: Field = "",
    subject: Field = "",
    note: Field = "",
    draft: Field = "",
) -> Response:
    letter, at_fault = Letter(item, frozenset(form or ()), [to], subject, note), "to"
    try:
        if not addresses_in(letter.to) and not draft:
            raise Invalid("Give at least one recipient.")
        at_fault = ""
        if draft:
            return draft_response(post_room(request, caller).draft(letter))
        sent = post_room(request, caller).send(letter)
    except (*CORRECTABLE, NotSent) as error:
        typed = {"to": to, "subject": subject, "note": note, "forms": letter.forms}
        status = 502 if isinstance(error, NotSent) else failure_of(error).status
        return _page(request, caller, item, status, error=error, typed=typed, at_fault=at_fault)
    notice = f"Sent {counted(len(sent.item_ids), 'record')} to {', '.join(sent.recipients)}."
    return redirect(request, f"/items/{sent.item_ids[0]}", notice)


@router.get("/mail/limits")
def mail_limits_page(request: Request, caller: Calling) -> Response:
    return _limits_page(request, caller)


def _limits_page(request: Request, caller: Caller, status: int = 200, **more: Any) -> Response:
    with caller.read() as work:
        work.require(Permission.MANAGE_ACCESS)
        limits, names = get_sending_limits(work), get_markings(work).names
    chosen = {"attachments": limits.attachments, "metadata": limits.metadata}
    values = {"typed": chosen, "sender": caller.settings.mail_url and caller.settings.mail_from}
    return render(request, "mail_limits.html", status, markings=names, **values | more)


@router.post("/mail/limits")
def change_mail_limits(
    request: Request, caller: Calling, attachments: Field = "", metadata: Field = ""
) -> Response:
    try:
        with caller.write() as work:
            set_sending_limits(work, attachments, metadata)
    except Invalid as error:
        typed = {"attachments": attachments, "metadata": metadata}
        return _limits_page(request, caller, 422, error=error, typed=typed)
    return redirect(request, "/mail/limits", "The limits are saved.")
