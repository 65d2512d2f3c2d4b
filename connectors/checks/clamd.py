"""Virus scanning, by a ClamAV daemon that is sent the bytes."""

import socket
import struct
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import unquote, urlsplit

from repository.errors import GatewayError, Invalid, cause_of
from repository.text import one_line

_SECONDS = 120
_LONGEST_REPLY = 4096


class ScanFailed(GatewayError):
    """The scanner gave no verdict, which is not the same as finding nothing."""


@dataclass(frozen=True, slots=True)
class Scanner:
    address: str | tuple[str, int]

    @classmethod
    def at(cls, url: str) -> "Scanner":
        with suppress(ValueError):
            parts = urlsplit(url)
            if parts.scheme in ("unix", "") and not parts.netloc and parts.path.startswith("/"):
                return cls(unquote(parts.path))
            if parts.scheme == "tcp" and parts.hostname:
                return cls((parts.hostname, parts.port or 3310))
        raise Invalid("The virus scanner's address must be unix:///path or tcp://host:port.")

    def version(self) -> str:
        """Of the engine and of its signatures, such as `ClamAV 1.4.3/27800`."""
        return "/".join(self._ask(b"VERSION", ()).split("/")[:2])

    def scan(self, chunks: Iterable[bytes]) -> str | None:
        """The name of what was found, or None if the bytes are clean."""

        def framed() -> Iterable[bytes]:
            yield from (struct.pack("!I", len(chunk)) + chunk for chunk in chunks if chunk)
            yield bytes(4)

        verdict = self._ask(b"INSTREAM", framed()).removeprefix("stream: ")
        if verdict.endswith(" FOUND"):
            return verdict.removesuffix(" FOUND")
        if verdict != "OK":
            raise ScanFailed(verdict.removesuffix("ERROR").strip(" ."))
        return None

    def _connect(self) -> socket.socket:
        if isinstance(self.address, tuple):
            return socket.create_connection(self.address, _SECONDS)
        link = socket.socket(socket.AF_UNIX)
        try:
            link.settimeout(_SECONDS)
            link.connect(self.address)
        except OSError:
            link.close()
            raise
        return link

    def _ask(self, command: bytes, body: Iterable[bytes]) -> str:
        reply = b""
        try:
            with self._connect() as link:
                # Past its size limit it hangs up while we send, having said why.
                with suppress(BrokenPipeError, ConnectionResetError):
                    link.sendall(b"z%s\0" % command)
                    for piece in body:
                        link.sendall(piece)
                while b"\0" not in reply and len(reply) < _LONGEST_REPLY:
                    if not (more := link.recv(_LONGEST_REPLY)):
                        raise ScanFailed("the scanner hung up without an answer")
                    reply += more
        except OSError as error:
            raise ScanFailed(f"the scanner cannot be reached: {cause_of(error)}") from error
        return one_line(reply.partition(b"\0")[0].decode(errors="replace"))
