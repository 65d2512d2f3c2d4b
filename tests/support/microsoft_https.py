"""The HTTPS server on loopback that the stand-ins for Microsoft's services are built on."""

import json
import socket
import ssl
import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass
class Request:
    method: str
    path: str
    query: dict
    headers: Message
    body: bytes


@dataclass
class Reply:
    status: int = 200
    #: Bytes go as they are, and anything else as JSON.
    body: object = b""
    headers: dict = field(default_factory=dict)
    #: Drops the connection half-way through the body.
    cut_short: bool = False


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def answer(self):
        url = urlsplit(self.path)
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        query = dict(parse_qsl(url.query, keep_blank_values=True))
        reply = self.server.answer(Request(self.command, url.path, query, self.headers, sent))
        body, headers = reply.body, reply.headers
        if not isinstance(body, bytes):
            body, headers = (
                json.dumps(body).encode(),
                {"Content-Type": "application/json", **headers},
            )
        self.send_response(reply.status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if reply.cut_short else body)
        self.close_connection = reply.cut_short

    do_GET = do_POST = do_PATCH = do_DELETE = answer

    def log_message(self, *arguments):
        pass


class _Server(ThreadingHTTPServer):
    def finish_request(self, request, address):
        # A client that distrusts the certificate, or hangs up, is no fault of the server's.
        with suppress(OSError), self.context.wrap_socket(request, server_side=True) as secured:
            self.connections.append(secured)
            super().finish_request(secured, address)


@contextmanager
def serving(answer, certificate_file, key_file):
    """Has `answer` turn each `Request` into a `Reply`. Yields `127.0.0.1:PORT`."""
    with _Server(("127.0.0.1", 0), _Handler) as server:
        server.answer, server.connections = answer, []
        server.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        server.context.load_cert_chain(certificate_file, key_file)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
            for connection in server.connections:
                with suppress(OSError):
                    connection.shutdown(socket.SHUT_RDWR)
