"""Gives each request an id, counts it, and logs it if that is asked for."""

import asyncio
import logging
import re
import secrets
import time

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gateway.api.problems import problem_response
from gateway.http.failures import Failure
from gateway.logs import request_id, requests_log
from gateway.monitoring.probes import Probes
from repository.text import one_line

log = logging.getLogger(__name__)

_STOPPED = Failure(503, "The service stopped before it could answer.", {"Retry-After": "60"})
# A proxy's id is kept if it is a UUID or 32 hexadecimal digits, so that no text gets in this way.
_A_PROXYS_ID = re.compile(r"[0-9a-f]{32}|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
_AREAS = {"api": "api", "dav": "dav", "addins": "addins", "static": "static"} | dict.fromkeys(
    ("healthz", "readyz", "metrics"), "probes"
)


class Observed:
    def __init__(self, app: ASGIApp, probes: Probes, logs_requests: bool) -> None:
        self._app, self._probes, self._logs_requests = app, probes, logs_requests

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        given = Headers(scope=scope).get("x-request-id", "")
        # It is left set: the server logs a failure after we return, and each request has a task.
        request_id.set(own := given if _A_PROXYS_ID.fullmatch(given) else secrets.token_hex(16))
        area = _AREAS.get(scope["path"][1:].partition("/")[0], "pages")
        started, status = time.perf_counter(), 0

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                MutableHeaders(scope=message)["X-Request-ID"] = own
            await send(message)

        try:
            await self._app(scope, receive, send_with_id)
        except asyncio.CancelledError:
            if not self._probes.is_stopping:
                raise
            log.warning("A request took longer than the stop time, and was cut short.")
            if not status:
                await problem_response(_STOPPED)(scope, receive, send_with_id)
        finally:
            seconds, status = time.perf_counter() - started, status or 500
            if metrics := self._probes.metrics:
                metrics.count_request(area, status, seconds)
            if self._logs_requests and area != "probes":
                _log(scope, area, status, seconds)


def _log(scope: Scope, area: str, status: int, seconds: float) -> None:
    """By the route's pattern, since the address holds titles, search words and one-time links."""
    fields = {
        "address": one_line(scope["client"][0])[:100] if scope.get("client") else "unknown",
        "method": scope["method"][:20],
        "area": area,
        "route": getattr(scope.get("route"), "path", None) or "-",
        "status": status,
        "seconds": round(seconds, 3),
    }
    requests_log.info("%s %s %s %s %s %s s", *fields.values(), extra={"fields": fields})
