"""Who is calling. A route learns that before it reads a byte of the request's body."""

from abc import ABC, abstractmethod
from collections.abc import Awaitable, Callable, Coroutine, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from typing import Annotated, Any, TypeVar

from fastapi import Depends, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute
from starlette.types import Message

from connectors.preparing import Preparer
from gateway.settings import Settings
from repository.errors import Forbidden, NotFound
from repository.store import Repository
from repository.text import one_line
from repository.work import Actor, Permission, Work

_LARGEST_FORM = 1 << 20


@dataclass(frozen=True, slots=True)
class Caller:
    repository: Repository
    settings: Settings
    actor: Actor
    #: What the core has refused in this request, kept even if a page then explains it itself.
    refusals: list[Exception] = field(default_factory=list, compare=False)

    @property
    def preparer(self) -> Preparer:
        return self.settings.preparer(self.repository)

    def read(self) -> AbstractContextManager[Work]:
        return self._watched(self.repository.read(self.actor))

    def write(self) -> AbstractContextManager[Work]:
        return self._watched(self.repository.write(self.actor))

    @contextmanager
    def _watched(self, unit: AbstractContextManager[Work]) -> Iterator[Work]:
        try:
            with unit as work:
                yield work
        except (Forbidden, NotFound) as error:
            self.refusals.append(error)
            raise


def address_of(request: Request) -> str:
    return one_line(request.client.host)[:100] if request.client else "unknown"


async def _caller(request: Request) -> Caller:
    caller: Caller = request.state.caller
    return caller


Calling = Annotated[Caller, Depends(_caller)]
Endpoint = TypeVar("Endpoint", bound=Callable[..., Any])


def takes_files(endpoint: Endpoint) -> Endpoint:
    """Let a route's body be as large as a file may be, for callers who may capture."""
    endpoint.takes_files = True  # type: ignore[attr-defined]
    return endpoint


class GuardedRoute(APIRoute, ABC):
    """Being the route's class, not a dependency, the guard cannot be forgotten on a new route."""

    @abstractmethod
    def identify(self, request: Request, repository: Repository) -> Actor:
        """The caller. Raises `Unauthenticated` if they are unknown."""

    async def admit(self, request: Request) -> None:
        """A further check, which may read the body."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def guarded(request: Request) -> Response:
            repository, settings = request.app.state.repository, request.app.state.settings
            actor = await run_in_threadpool(self.identify, request, repository)
            request.state.caller = Caller(repository, settings, actor)
            limit = _LARGEST_FORM
            if getattr(self.endpoint, "takes_files", False):
                if not actor.may(Permission.CAPTURE):
                    raise Forbidden(f"You are not allowed to {Permission.CAPTURE.value}.")
                limit += max(settings.max_file_bytes, settings.max_message_bytes)
            request = Request(request.scope, _limited(request, limit))
            try:
                await self.admit(request)
                return await handle(request)
            finally:
                await request.close()

        return guarded


def _limited(request: Request, limit: int) -> Callable[[], Awaitable[Message]]:
    too_large = HTTPException(413, f"The request is larger than the limit of {limit:,} bytes.")
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and int(stated) > limit:
        raise too_large
    received = 0

    async def receive() -> Message:
        nonlocal received
        message = await request.receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise too_large
        return message

    return receive
