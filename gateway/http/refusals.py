"""Audits refused requests on every way in, after they have been answered."""

import logging
from itertools import chain

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gateway.dav.names import PREFIX
from gateway.dav.sought import sought_at
from gateway.http.caller import Caller, address_of
from repository.audit.refusals import Attempt, record_refusal
from repository.errors import Forbidden, GatewayError, NotFound
from repository.work import Actor, ActorKind

log = logging.getLogger(__name__)

_DAV_REQUESTS = {
    **dict.fromkeys(("GET", "HEAD"), "open a file"),
    **dict.fromkeys(("PUT", "LOCK", "UNLOCK", "PROPPATCH"), "change a file"),
    "PROPFIND": "list a file or directory",
    "MKCOL": "make a directory",
    **{each: f"{each.lower()} a file or directory" for each in ("COPY", "MOVE", "DELETE")},
}


class RefusalAudit:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        status = 0

        async def noting(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        await self._app(scope, receive, noting)
        if scope["type"] == "http" and 400 <= status < 500:
            try:
                await run_in_threadpool(_audit, Request(scope), status)
            except GatewayError as error:
                log.error("A refusal could not be recorded. %s", error)


def _audit(request: Request, status: int) -> None:
    repository, path = request.app.state.repository, request.scope["path"]
    caller: Caller | None = getattr(request.state, "caller", None)
    actor = caller.actor if caller else Actor.anonymous()
    errors = [getattr(request.state, "failure", None), *(caller.refusals if caller else ())]
    forbidden = next((str(each) for each in errors if isinstance(each, Forbidden)), None)
    is_dav = path == PREFIX or path.startswith(f"{PREFIX}/")
    if caller is None and "authorization" in request.headers:
        return  # A token that is refused has an event of its own.
    if is_dav and caller and status == 403:
        forbidden = forbidden or ""  # WsgiDAV refuses some things by itself.
    sought: list[str] = []
    if actor.kind is ActorKind.USER:
        sought += chain.from_iterable(each.sought for each in errors if isinstance(each, NotFound))
        if is_dav and status in (403, 404, 409):
            sought += sought_at(request, repository)
        elif status in (403, 404):
            sought += [value for name, value in request.path_params.items() if name.endswith("_id")]
    if sought or forbidden is not None:
        through = "WebDAV" if is_dav else "API" if path.startswith("/api/") else "pages"
        asked = _DAV_REQUESTS.get(request.method, "other") if is_dav else _named(request)
        attempt = Attempt(through, asked, address_of(request), sought, forbidden)
        record_refusal(repository, actor, attempt)


def _named(request: Request) -> str:
    return str(getattr(request.scope.get("endpoint"), "__name__", "other")).replace("_", " ")
