"""A worker's port, which answers only /healthz, /readyz and /metrics."""

import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

from gateway.monitoring.probes import Probes, status_reply


@contextmanager
def answering(listener: socket.socket, probes: Probes) -> Iterator[None]:
    class Handler(BaseHTTPRequestHandler):
        timeout = 10

        def handle(self) -> None:
            with suppress(ConnectionError):  # Probes that have waited too long hang up.
                super().handle()

        def do_GET(self) -> None:
            match self.path.partition("?")[0]:
                case "/healthz":
                    reply = status_reply("ok")
                case "/readyz":
                    reply = probes.readiness()
                case "/metrics":
                    reply = probes.scrape(self.headers.get("Authorization", ""))
                case _:
                    reply = status_reply("not found", 404)
            self.send_response_only(reply.status)
            for name, value in (reply.headers | {"Content-Length": str(len(reply.body))}).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.body)

        def log_message(self, format: str, *args: Any) -> None:
            """It would quote what strangers send."""

    with ThreadingHTTPServer(listener.getsockname()[:2], Handler, False) as server:
        server.socket.close()
        server.socket = listener
        threading.Thread(target=server.serve_forever, name="probes", daemon=True).start()
        try:
            yield
        finally:
            server.shutdown()
