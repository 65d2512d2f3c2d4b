"""A person's consent in a browser, which hands the code to a port on this machine (RFC 8252).

Google allows no other way for Gmail's scope: its device codes are for a few other scopes only.
"""

import base64
import hashlib
import secrets
import time
from collections.abc import Callable, Mapping
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event
from urllib.parse import parse_qsl, urlencode

from connectors.interface import CredentialError, SignInPrompt, SourceError
from repository.errors import cause_of
from repository.text import one_line

_PATIENCE_SECONDS = 900


def ask_consent(
    page: str,
    wish: Mapping[str, str],
    port: int,
    prompt: Callable[[SignInPrompt], None],
    stop: Event,
) -> dict[str, str] | None:
    """The grant to exchange for tokens, or None if `stop` was set first."""
    state, verifier = secrets.token_urlsafe(24), secrets.token_urlsafe(48)
    challenge = base64.urlsafe_b64encode(hashlib.sha256(verifier.encode()).digest()).rstrip(b"=")
    answers: list[dict[str, str]] = []
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), _handler(state, answers))
    except OSError as error:
        raise SourceError(
            f"Cannot wait for the sign-in on port {port}: {cause_of(error)}."
        ) from error
    with server:
        server.timeout = 0.1
        back = {"redirect_uri": f"http://127.0.0.1:{server.server_port}"}
        proof = {"code_challenge": challenge.decode(), "code_challenge_method": "S256"}
        query = urlencode({**wish, **back, **proof, "response_type": "code", "state": state})
        prompt(SignInPrompt(f"{page}?{query}"))
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while not answers:
            if stop.is_set():
                return None
            if time.monotonic() > deadline:
                raise CredentialError("Nobody signed in within 15 minutes.")
            server.handle_request()
    if not (code := answers[0].get("code")):
        reason = one_line(answers[0].get("error", "no reason given"))[:100]
        raise CredentialError(f"The sign-in was declined ({reason}).")
    return {"grant_type": "authorization_code", "code": code, "code_verifier": verifier, **back}


def _handler(state: str, answers: list[dict[str, str]]) -> type[BaseHTTPRequestHandler]:
    class Handler(BaseHTTPRequestHandler):
        timeout = 10

        def do_GET(self) -> None:
            answer = dict(parse_qsl(self.path.partition("?")[2]))
            if not secrets.compare_digest(answer.get("state", "").encode(), state.encode()):
                self.send_error(404)
                return
            self.send_response(200)
            self.send_header("Content-Type", "text/plain; charset=utf-8")
            self.end_headers()
            self.wfile.write(b"Capture Gateway has your answer. You can close this tab.\n")
            answers.append(answer)

        def log_message(self, format: str, *args: object) -> None:
            """The request line holds the code."""

    return Handler
