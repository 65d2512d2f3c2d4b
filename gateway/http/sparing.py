"""Spares a slow link: replies are compressed, and JSON that the client has is not sent again."""

import gzip
import hashlib
import re
from contextlib import suppress
from ipaddress import ip_address

from fastapi.concurrency import run_in_threadpool
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_JSON, _PAGE = "application/json", "text/html"
_WORTHWHILE = 1000
_ACCEPTS_GZIP = re.compile(r"(^|,)\s*gzip\s*(;\s*q=(1|0\.0*[1-9])[\d.]*\s*)?(,|$)", re.IGNORECASE)


def _may_compress(scope: Scope, asked: Headers) -> bool:
    """Another site that can have a browser ask could learn secrets from the lengths (BREACH)."""
    with suppress(ValueError):
        if scope.get("client") and ip_address(scope["client"][0]).is_loopback:
            return False
    has_token = asked.get("Authorization", "").lower().startswith("bearer ")
    is_own = has_token or asked.get("Sec-Fetch-Site") in ("same-origin", "none")
    return is_own and bool(_ACCEPTS_GZIP.search(asked.get("Accept-Encoding", "")))


def _is_ours(start: Message) -> bool:
    """Not captured bytes, whose digest is stated."""
    told = Headers(scope=start)
    is_plain = not any(name in told for name in ("Content-Disposition", "Content-Encoding", "ETag"))
    is_text = told.get("Content-Type", "").startswith((_JSON, _PAGE))
    return start["status"] == 200 and is_plain and is_text


async def _spared(scope: Scope, start: Message, body: bytes) -> bytes:
    asked, told = Headers(scope=scope), MutableHeaders(scope=start)
    told.add_vary_header("Accept-Encoding")
    if told["Content-Type"].startswith(_JSON):
        tag = f'"{hashlib.sha256(body).hexdigest()[:32]}"'
        told["ETag"] = f"W/{tag}"
        if tag in asked.get("If-None-Match", ""):
            start["status"] = 304
            del told["Content-Length"], told["Content-Type"]
            return b""
    if len(body) >= _WORTHWHILE and _may_compress(scope, asked):
        body = await run_in_threadpool(gzip.compress, body, 4)
        told.update({"Content-Encoding": "gzip", "Content-Length": str(len(body))})
    return body


class Sparing:
    """The route always runs, so a 304 has passed the same checks, and left the same events."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        held: list[Message] = []

        async def send_less(message: Message) -> None:
            if message["type"] == "http.response.start" and _is_ours(message):
                held.append(message)
                return
            if held:
                if not message.get("more_body"):
                    message = {
                        **message,
                        "body": await _spared(scope, held[0], message.get("body", b"")),
                    }
                await send(held.pop())
            await send(message)

        await self._app(scope, receive, send_less if scope.get("method") == "GET" else send)
