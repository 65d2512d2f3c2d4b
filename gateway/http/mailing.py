"""What the API and the pages share for mail out."""

from typing import TYPE_CHECKING

from fastapi import Request, Response

from gateway.http.caller import Caller

if TYPE_CHECKING:
    from connectors.mailing.dispatch import PostRoom


def site_of(request: Request, caller: Caller) -> str:
    return caller.settings.public_url or str(request.base_url).rstrip("/")


def post_room(request: Request, caller: Caller) -> "PostRoom":
    return caller.settings.post_room(caller.repository, caller.actor, site_of(request, caller))


def draft_response(message: bytes) -> Response:
    disposition = {"Content-Disposition": 'attachment; filename="Draft.eml"'}
    return Response(message, media_type="message/rfc822", headers=disposition)
