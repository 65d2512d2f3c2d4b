"""Pages need a session, and every form needs proof that it came from one of our own pages."""

import hmac
import secrets
from collections.abc import Callable, Coroutine
from dataclasses import replace
from typing import Any
from zoneinfo import ZoneInfo

from fastapi import APIRouter, Request, Response

from gateway.http.caller import GuardedRoute
from repository.access.preferences import get_preferences, zone_names
from repository.access.sessions import actor_of_session
from repository.errors import Forbidden
from repository.store import Repository
from repository.work import Actor

#: Holds a session's key or, before signing in, a random value for forms to be bound to.
COOKIE = "capture_gateway"
#: Set by frame.js on every page, and so before anybody has signed in.
_ZONE = "capture_gateway_zone"
#: Set by progress.js, which cannot otherwise tell that a download has begun.
_WAITING = "capture_gateway_waiting"


def set_cookie(request: Request, response: Response, name: str, value: str) -> None:
    secure = request.url.scheme == "https"
    response.set_cookie(name, value, httponly=True, samesite="lax", secure=secure)


def browser_key(request: Request) -> str:
    if not hasattr(request.state, "browser_key"):
        request.state.browser_key = request.cookies.get(COOKIE) or secrets.token_hex(24)
    key: str = request.state.browser_key
    return key


def browser_zone(request: Request) -> str:
    name = request.cookies.get(_ZONE)
    return name if name and name in zone_names() else "UTC"


def csrf_token(request: Request) -> str:
    repository: Repository = request.app.state.repository
    return repository.content.secret.tag(f"form of {browser_key(request)}")


class OpenRoute(GuardedRoute):
    """For the few pages that come before signing in."""

    def identify(self, request: Request, repository: Repository) -> Actor:
        return Actor.anonymous()

    async def admit(self, request: Request) -> None:
        if request.method not in ("GET", "HEAD"):
            sent = str((await request.form()).get("csrf_token", ""))
            if not hmac.compare_digest(sent.encode(errors="replace"), csrf_token(request).encode()):
                raise Forbidden("This form has expired. Go back, reload the page and try again.")


class SessionRoute(OpenRoute):
    def identify(self, request: Request, repository: Repository) -> Actor:
        with repository.read(Actor.anonymous()) as work:
            actor = actor_of_session(work, request.cookies.get(COOKIE, ""))
            preferences = get_preferences(work, actor.user_number)
        request.state.theme = preferences.theme
        name = preferences.time_zone if preferences.time_zone in zone_names() else None
        name = name or browser_zone(request)
        return actor if name == "UTC" else replace(actor, zone=ZoneInfo(name))

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def ending_the_wait(request: Request) -> Response:
            response = await handle(request)
            if _WAITING in request.cookies and "content-disposition" in response.headers:
                response.delete_cookie(_WAITING)
            return response

        return ending_the_wait


def is_from_elsewhere(request: Request) -> bool:
    """Whether the browser says that another site asked for this, or a picture or style did."""
    site, use = (request.headers.get(f"sec-fetch-{name}") for name in ("site", "dest"))
    return site in ("cross-site", "same-site") or use not in (None, "document", "empty")


def page_router(route_class: type[OpenRoute] = SessionRoute) -> APIRouter:
    return APIRouter(route_class=route_class, include_in_schema=False)


def local_address(address: str, otherwise: str = "/") -> str:
    """`address` if it stays on this site, so that a link cannot send people elsewhere."""
    is_local = address.startswith("/") and address[1:2] not in ("/", "\\")
    return address if is_local and address.isprintable() else otherwise
