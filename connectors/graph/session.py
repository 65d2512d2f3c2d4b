"""One request to Microsoft Graph: its token, its headers and its bounded reply."""

import io
import json
import time
from collections.abc import Mapping
from dataclasses import dataclass
from threading import Lock
from typing import Any

import httpx

from connectors.interface import SourceError
from connectors.microsoft import Tokens
from connectors.microsoft.https import open_client, plain_errors, retry_after
from repository.text import one_line

Json = dict[str, Any]

#: Without this on every request, a message's id changes when it is moved.
IMMUTABLE_IDS = 'IdType="ImmutableId"'
# Microsoft 365 holds no message over 150 MB, which is about 205 MB as MIME.
_LARGEST_REPLY_BYTES = 300 << 20


class GraphError(SourceError):
    """A request failed. Unlike a failure to sign in, that says nothing of other mailboxes."""

    def __init__(
        self, message: str, *, status: int = 0, code: str = "", retry_after: float = 0
    ) -> None:
        super().__init__(message, retry_after=retry_after)
        self.status = status
        self.code = code.lower()


@dataclass(frozen=True, slots=True)
class Reply:
    status: int
    content: bytes
    retry_after: float | None

    @property
    def is_busy(self) -> bool:
        return self.status in (429, 503, 504)

    @property
    def says_wait(self) -> bool:
        """True of throttling, but not of a failure that one damaged message could cause."""
        return self.status == 429 or (self.is_busy and bool(self.retry_after))

    def json(self) -> Json:
        try:
            if isinstance(body := json.loads(self.content), dict):
                return body
        except ValueError:
            pass
        raise GraphError(f"The reply is not one from Microsoft Graph (HTTP {self.status}).")

    def error(self) -> GraphError:
        try:
            given = self.json()["error"]
            code, words = one_line(given["code"])[:80], one_line(given.get("message") or "")[:300]
        except (GraphError, KeyError, TypeError):
            code, words = "", ""
        said = f"Microsoft Graph answered {self.status} {code}".strip()
        message = f"{said}: {words.rstrip('.')}." if words else f"{said}."
        return GraphError(message, status=self.status, code=code)


class Session:
    """Several threads can send at once. It connects when it first needs to, also after `close`."""

    def __init__(self, host: str, ca_file: str | None, tokens: Tokens) -> None:
        self.root = f"https://{host}/v1.0"
        self._host = host
        self._ca_file = ca_file
        self._tokens = tokens
        self._lock = Lock()
        self._client: httpx.Client | None = None
        self._was_denied = False

    def is_own(self, url: str) -> bool:
        """Whether a token may be sent there. Links come from replies and from stored cursors."""
        try:
            given, own = httpx.URL(url), httpx.URL(self.root)
        except httpx.InvalidURL:
            return False
        return (given.scheme, given.userinfo, given.netloc) == ("https", b"", own.netloc)

    def send(self, method: str, url: str, body: Json | None, headers: Mapping[str, str]) -> Reply:
        """Any status is returned. A refused token is replaced, once."""
        if not self.is_own(url):
            raise GraphError(
                f"A reply links to a host other than {self._host}. It was not followed."
            )
        reply, token = self._send(method, url, body, headers)
        if reply.status == 401:
            with self._lock:
                if self._tokens.get() == token:
                    self._tokens.discard()
            reply, _ = self._send(method, url, body, headers)
        self._was_denied |= reply.status == 403
        return reply

    def _send(
        self, method: str, url: str, body: Json | None, headers: Mapping[str, str]
    ) -> tuple[Reply, str]:
        with self._lock:
            token = self._tokens.get()
            client = self._client = self._client or open_client(self._host, self._ca_file)
        prefer = ", ".join(filter(None, [IMMUTABLE_IDS, headers.get("Prefer")]))
        sent = {**headers, "Prefer": prefer, "Authorization": f"Bearer {token}"}
        try:
            with plain_errors(self._host):
                try:
                    return _read(client, method, url, body, sent), token
                except (httpx.ReadError, httpx.WriteError, httpx.RemoteProtocolError):
                    # Servers drop idle connections, and each request of ours is safe to repeat.
                    time.sleep(0.1)
                    return _read(client, method, url, body, sent), token
        except SourceError as error:
            raise GraphError(str(error)) from error

    def close(self) -> None:
        if self._client is not None:
            self._client.close()
        if self._was_denied:
            # A token does not carry a permission that was granted after it was issued.
            self._tokens.discard()
        self._client, self._was_denied = None, False
        self._tokens.close()


def _read(
    client: httpx.Client, method: str, url: str, body: Json | None, headers: Mapping[str, str]
) -> Reply:
    content = io.BytesIO()
    with client.stream(method, url, json=body, headers=headers) as response:
        for chunk in response.iter_bytes():
            if content.tell() + len(chunk) > _LARGEST_REPLY_BYTES:
                raise GraphError(f"The reply has more than {_LARGEST_REPLY_BYTES:,} bytes.")
            content.write(chunk)
    return Reply(response.status_code, content.getvalue(), retry_after(response.headers))
