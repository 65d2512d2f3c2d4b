"""The requests of one mailbox, which is the unit that Microsoft Graph throttles."""

import json
import math
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar
from urllib.parse import quote

import httpx

from connectors.graph.session import IMMUTABLE_IDS, GraphError, Json, Reply, Session
from connectors.microsoft.https import retry_after
from repository.storage.schema import in_groups

Given = TypeVar("Given")
Result = TypeVar("Result")

# Graph allows an application four at once. One is left for a test or reconciliation of the source.
_AT_ONCE = 3
_REQUESTS_PER_BATCH = 20
_FIRST_BACK_OFF_SECONDS = 1.0
_LONGEST_WAIT_IN_PLACE_SECONDS = 15.0
_MOST_WAITS = 5


def segment(text: str) -> str:
    """An id or address as one step of a URL's path."""
    return quote(text, safe="@")


def in_parallel(work: Callable[[Given], Result], given: Sequence[Given]) -> list[Result]:
    """The results in order. Nothing is still running when it returns or raises."""
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        return list(pool.map(work, given))


class Mailbox:
    """A `path` is below the mailbox's own, or is a whole link that Graph gave.

    Failures are `GraphError`, with `retry_after` set if the mailbox must be left alone.
    """

    def __init__(self, session: Session, address: str) -> None:
        self.session = session
        self.address = address
        self._base = f"/users/{segment(address)}"
        self._rest_until = 0.0

    def send(
        self,
        method: str,
        path: str,
        body: Json | None = None,
        headers: Mapping[str, str] | None = None,
    ) -> Reply:
        if (left := self._rest_until - time.monotonic()) > 0:
            raise _throttled(left)
        url = f"{self.session.root}{self._base}{path}" if path.startswith("/") else path
        waits: list[float] = []
        while (reply := self.session.send(method, url, body, headers or {})).is_busy:
            self._wait([reply], waits)
        if not 200 <= reply.status < 300:
            raise reply.error()
        return reply

    def get(self, path: str) -> Json:
        return self.send("GET", path).json()

    def get_all(self, path: str) -> Iterator[Json]:
        """The members of a collection, from all its pages."""
        link: str | None = path
        while link:
            page = self.get(link)
            yield from members(page)
            link = page.get("@odata.nextLink")

    def get_each(self, paths: Sequence[str]) -> dict[str, Json]:
        """By path, in few requests. Those that Graph refuses are left out."""
        found: dict[str, Json] = {}
        for group in in_groups(paths, _REQUESTS_PER_BATCH):
            waits: list[float] = []
            replies = self._batch(group)
            while throttled := {path: each for path, each in replies.items() if each.says_wait}:
                self._wait(list(throttled.values()), waits)
                replies |= self._batch(list(throttled))
            found |= {path: each.json() for path, each in replies.items() if each.status == 200}
        return found

    def _batch(self, paths: Sequence[str]) -> dict[str, Reply]:
        # The outer request's headers do not reach the inner ones, whose replies are in any order.
        asked = {str(number): path for number, path in enumerate(paths)}
        common = {"method": "GET", "headers": {"Prefer": IMMUTABLE_IDS}}
        requests = [{"id": key, "url": self._base + path, **common} for key, path in asked.items()]
        outer = self.send("POST", f"{self.session.root}/$batch", {"requests": requests}).json()
        replies = dict.fromkeys(paths, Reply(0, b"", None))
        for each in members(outer, "responses"):
            headers = {name: str(value) for name, value in each.get("headers", {}).items()}
            content = json.dumps(each.get("body")).encode()
            replies[asked[each["id"]]] = Reply(
                each["status"], content, retry_after(httpx.Headers(headers))
            )
        return replies

    def _wait(self, replies: Sequence[Reply], waits: list[float]) -> None:
        """Wait here if it is short. Otherwise raise, and ask nothing until the time is over."""
        back_off = _FIRST_BACK_OFF_SECONDS * 2 ** len(waits)
        waits.append(seconds := max(each.retry_after or back_off for each in replies))
        if sum(waits) <= _LONGEST_WAIT_IN_PLACE_SECONDS and len(waits) <= _MOST_WAITS:
            time.sleep(seconds)
        elif any(each.says_wait for each in replies):
            self._rest_until = time.monotonic() + seconds
            raise _throttled(seconds)
        else:
            # This may be one message's fault, so the rest of the mailbox can still be asked for.
            raise GraphError(str(replies[0].error()), retry_after=seconds)


def _throttled(seconds: float) -> GraphError:
    return GraphError(
        f"Microsoft Graph is busy, and asks to be left alone for {math.ceil(seconds)} s.",
        retry_after=seconds,
    )


def members(page: Json, name: str = "value") -> list[Json]:
    """A page without its list is an error, never an empty page."""
    listed = page.get(name)
    if not isinstance(listed, list) or not all(isinstance(x, dict) and "id" in x for x in listed):
        raise GraphError("Microsoft Graph sent a list that cannot be read.")
    return listed
