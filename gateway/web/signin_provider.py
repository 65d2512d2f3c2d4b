"""Signing in through the organisation's identity provider."""

import hmac
import secrets
from typing import TYPE_CHECKING
from urllib.parse import quote, unquote

from fastapi import Request, Response

from gateway.http.caller import Caller, Calling, address_of
from gateway.http.mailing import site_of
from gateway.web.rendering import redirect
from gateway.web.routing import OpenRoute, local_address, page_router, set_cookie
from gateway.web.signin import sign_in_form, signed_in
from repository.access.identities import sign_in_as
from repository.access.sessions import note_failed_sign_in
from repository.errors import Conflict, Invalid, NotFound, Unauthenticated
from repository.text import one_line

if TYPE_CHECKING:
    from gateway.openid import Attempt

open_router = page_router(OpenRoute)

#: A random value, from which the attempt's own are derived, and then where to go afterwards.
_COOKIE = "capture_gateway_attempt"
_RETURN = "/login/provider/return"


def _attempt(request: Request, caller: Caller, seed: str) -> "Attempt":
    from gateway.openid import Attempt

    if not caller.settings.oidc_issuer:
        raise NotFound("No identity provider is set up.")
    site, tag = site_of(request, caller), caller.repository.content.secret.tag
    return Attempt(site + _RETURN, *(tag(f"{use} of {seed}") for use in ("state", "nonce", "pkce")))


@open_router.get("/login/provider")
def leave_for_provider(request: Request, caller: Calling, next: str = "/") -> Response:
    from gateway.openid import departure

    seed, next = secrets.token_hex(24), local_address(next)
    try:
        response = redirect(request, departure(caller.settings, _attempt(request, caller, seed)))
    except Unauthenticated as error:
        return sign_in_form(request, caller, next, error)
    set_cookie(request, response, _COOKIE, f"{seed}.{quote(next, safe='')}")
    return response


@open_router.get(_RETURN)
def return_from_provider(
    request: Request, caller: Calling, code: str = "", state: str = "", error: str = ""
) -> Response:
    from gateway.openid import arrival

    seed, _, onward = request.cookies.get(_COOKIE, "").partition(".")
    attempt, next = _attempt(request, caller, seed), local_address(unquote(onward))
    address, settings = address_of(request), caller.settings
    try:
        if not seed or not hmac.compare_digest(state.encode(), attempt.state.encode()):
            raise Unauthenticated("That sign-in was not started here, or is over. Try again.")
        if error or not code:
            raise Unauthenticated(f"The provider did not sign you in: {one_line(error)[:60]}.")
        identity = arrival(settings, attempt, code)
        key = sign_in_as(
            caller.repository, identity, address=address, link_by_name=settings.oidc_link_by_name
        )
        response = signed_in(request, key, next)
    except (Unauthenticated, Invalid, Conflict, NotFound) as refusal:
        with caller.write() as work:
            note_failed_sign_in(work, address, str(refusal))
        response = sign_in_form(request, caller, next, Unauthenticated(str(refusal)))
    response.delete_cookie(_COOKIE)
    return response
