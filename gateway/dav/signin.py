"""Who a WebDAV request is from: Basic authentication with a token, or Office's forms sign-in."""

import base64
import re

from fastapi import Request

from gateway.http.caller import Caller, address_of
from gateway.http.failures import Failure
from gateway.http.mailing import site_of
from gateway.web.routing import COOKIE
from repository.access.sessions import actor_of_session
from repository.access.tokens import Scope, admit_token
from repository.errors import Forbidden, Unauthenticated
from repository.store import Repository
from repository.text import name_key
from repository.work import Actor

READING = frozenset({"OPTIONS", "GET", "HEAD", "PROPFIND"})
_SIGNED_IN = "/office/signed-in"
_OFFICE = re.compile("Microsoft Office|MSOffice|Microsoft Data Access Internet Publishing")
_HOW = "Sign in with your user name, and an API token as the password."


def identify(request: Request, repository: Repository) -> Actor:
    # A browser adds the cookie, or a password that it remembers, to whatever a page asks of it.
    from_a_page = request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    if from_a_page or "origin" in request.headers:
        raise Forbidden("Web pages cannot use WebDAV.")
    if (basic := _basic(request)) is not None:
        name, token = _name_and_token(basic)
        enough = [Scope.READ] if request.method in READING else []
        actor = admit_token(repository, token, enough, address_of(request))
        if name_key(name) != name_key(actor.name):
            raise Unauthenticated(_HOW)
        return actor
    if COOKIE not in request.cookies:
        raise Unauthenticated(_HOW)
    with repository.read(Actor.anonymous()) as work:
        return actor_of_session(work, request.cookies[COOKIE])


def _basic(request: Request) -> str | None:
    """Other schemes are ignored: Office sends an empty `Bearer` to see what the server says."""
    scheme, _, rest = request.headers.get("authorization", "").partition(" ")
    return rest if scheme.lower() == "basic" else None


def _name_and_token(encoded: str) -> tuple[str, str]:
    try:
        sent = base64.b64decode(encoded)
    except ValueError:
        raise Unauthenticated(_HOW) from None
    try:
        text = sent.decode()
    except UnicodeDecodeError:
        text = sent.decode("latin-1")
    name, _, token = text.rpartition(":")
    return name, token.strip()


def challenge(request: Request, stranger: Caller, detail: str) -> Failure:
    """Office is sent to the sign-in page (MS-OFBA), and other clients are asked for a password."""
    accepted = request.headers.get("x-forms_based_auth_accepted")
    is_office = _OFFICE.search(request.headers.get("user-agent", ""))
    if _basic(request) is not None or not (accepted.lower() == "t" if accepted else is_office):
        asking = 'Basic realm="Capture Gateway", charset="UTF-8"'
        return Failure(401, detail, {"WWW-Authenticate": asking})
    site = site_of(request, stranger)
    headers = {
        "X-FORMS_BASED_AUTH_REQUIRED": f"{site}/login?next={_SIGNED_IN}",
        "X-FORMS_BASED_AUTH_RETURN_URL": f"{site}{_SIGNED_IN}",
        "X-FORMS_BASED_AUTH_DIALOG_SIZE": "800x600",
    }
    return Failure(403, "Sign in to continue.", headers)
