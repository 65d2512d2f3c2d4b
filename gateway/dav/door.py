"""Admits a WebDAV request, and receives all of its body before anything is changed."""

import asyncio
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from weakref import WeakValueDictionary

from fastapi import Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import PlainTextResponse
from starlette.requests import ClientDisconnect
from starlette.types import Receive, Scope, Send

from gateway.dav.signin import READING, challenge, identify
from gateway.http.caller import Caller
from gateway.http.failures import failure_of
from repository.errors import Forbidden, GatewayError, TooLarge, Unauthenticated
from repository.storage.blob import Blob
from repository.storage.files import disk_errors
from repository.work import Actor, Permission

_LARGEST_XML = 1 << 20
#: Whatever is sent, captured HTML included, a browser must not run it as a page of ours.
_SANDBOX = "sandbox; default-src 'none'"


class Door:
    def __init__(self) -> None:
        self._turns: WeakValueDictionary[int | None, asyncio.Lock] = WeakValueDictionary()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope, receive)
        try:
            response = await self._answer(request)
        except ClientDisconnect:
            return
        except GatewayError as error:
            request.state.failure = error
            failure, state = failure_of(error), request.app.state
            if isinstance(error, Unauthenticated):
                stranger = Caller(state.repository, state.settings, Actor.anonymous())
                failure = challenge(request, stranger, failure.detail)
            response = PlainTextResponse(f"{failure.detail}\n", failure.status, failure.headers)
        response.headers["Content-Security-Policy"] = _SANDBOX
        response.headers["Cross-Origin-Resource-Policy"] = "same-origin"
        await response(scope, receive, send)

    async def _answer(self, request: Request) -> Response:
        from gateway.dav.protocol import answer

        repository, settings = request.app.state.repository, request.app.state.settings
        actor = await run_in_threadpool(identify, request, repository)
        caller = request.state.caller = Caller(repository, settings, actor)
        if request.method not in READING and not actor.may(Permission.CAPTURE):
            raise Forbidden(f"You are not allowed to {Permission.CAPTURE.value}.")
        largest = max(settings.max_file_bytes, settings.max_message_bytes)
        async with _body(request, largest if request.method == "PUT" else _LARGEST_XML) as body:
            if request.method in READING:
                return await run_in_threadpool(answer, request, caller, body)

            def change() -> Response:
                with repository.exclusively(f"saves-{actor.user_number}"):
                    return answer(request, caller, body)

            # One user's changes take turns, in every process, so that a lock or an ETag that was
            # checked still holds. Waiting here first keeps their queue from using up the threads.
            async with self._turns.setdefault(actor.user_number, asyncio.Lock()):
                return await run_in_threadpool(change)


@asynccontextmanager
async def _body(request: Request, limit: int) -> AsyncIterator[Blob]:
    too_large = TooLarge(f"The request is larger than the limit of {limit:,} bytes.")
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and int(stated) > limit:
        raise too_large
    with disk_errors("hold the upload"), tempfile.NamedTemporaryFile() as file:
        async for chunk in request.stream():
            if file.tell() + len(chunk) > limit:
                raise too_large
            if chunk:
                await run_in_threadpool(file.write, chunk)
        file.flush()
        yield Blob.from_file(file.name)
