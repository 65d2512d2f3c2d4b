"""One connection, made when it is needed, and the folder that is open on it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from imapclient import IMAPClient
from imapclient.exceptions import IMAPClientReadOnlyError

from connectors.imap.errors import Expired, Refused, plain_errors
from connectors.imap.login import connect, disconnect
from connectors.imap.mailbox import Mailbox
from connectors.interface import CredentialError, SourceError

Result = TypeVar("Result")


class Renumbered(Refused):
    def __init__(self) -> None:
        super().__init__("it has been renumbered")


@dataclass(frozen=True, slots=True)
class Opened:
    """A folder as it was when it was opened."""

    name: str
    writable: bool
    validity: int
    messages: int
    next_uid: int | None
    #: In lower case. None if the server keeps every flag.
    lasting_flags: frozenset[str] | None

    def keeps(self, flag: str) -> bool:
        if self.lasting_flags is None or flag.lower() in self.lasting_flags:
            return True
        return not flag.startswith("\\") and "\\*" in self.lasting_flags


class Session:
    """Every failure is raised as a `SourceError`. Folders go by the server's own spelling."""

    def __init__(self, mailbox: Mailbox) -> None:
        self.mailbox = mailbox
        self.opened: Opened | None = None
        self._client: IMAPClient | None = None
        self._token: str | None = None

    def run(self, commands: Callable[[IMAPClient], Result]) -> Result:
        """If the server ends the session because its token has expired, they are run again."""
        try:
            return self._run(commands)
        except Expired:
            if self.mailbox.tokens:
                self.mailbox.tokens.discard()
            return self._run(commands)

    def run_in(
        self,
        name: str,
        validity: int,
        commands: Callable[[IMAPClient], Result],
        *,
        writable: bool = False,
    ) -> Result:
        """Run commands in a folder, or raise `Renumbered` if its UIDs now mean other messages."""

        def inside(client: IMAPClient) -> Result:
            opened = self.opened
            # A folder is opened afresh before any change, which checks its numbering again.
            if opened is None or opened.name != name or writable or opened.writable:
                opened = self._select(client, name, writable)
            if opened.validity != validity:
                raise Renumbered
            return commands(client)

        return self.run(inside)

    def open(self, name: str) -> Opened:
        """Open a folder afresh, read-only."""
        return self.run(lambda client: self._select(client, name, writable=False))

    def can(self, capability: str) -> bool:
        """Asked after signing in, since Exchange names some abilities only then."""
        return self.run(lambda client: bool(client.has_capability(capability)))

    @property
    def is_gmail(self) -> bool:
        return self.can("X-GM-EXT-1")

    def close(self) -> None:
        if self._client is not None:
            disconnect(self._client)
        self._client = self.opened = None

    def _run(self, commands: Callable[[IMAPClient], Result]) -> Result:
        client = self._connected()
        try:
            with plain_errors(self.mailbox):
                return commands(client)
        except SourceError as error:
            # After finding a folder read-only, the library refuses all further commands.
            if not isinstance(error, Refused) or isinstance(
                error.__cause__, IMAPClientReadOnlyError
            ):
                self.close()
            raise

    def _connected(self) -> IMAPClient:
        tokens = self.mailbox.tokens
        token = tokens.get() if tokens else None
        if token != self._token:  # The connection would end with the old one.
            self.close()
        if self._client is None:
            try:
                self._client = connect(self.mailbox, token)
            except CredentialError:
                if tokens is None:
                    raise
                tokens.discard()
                self._client = connect(self.mailbox, token := tokens.get())
            self._token = token
        return self._client

    def _select(self, client: IMAPClient, name: str, writable: bool) -> Opened:
        self.opened = None
        if not name.isascii():
            raise Refused("its name is not in the encoding that IMAP requires")
        status: dict[bytes, Any] = client.select_folder(name, readonly=not writable)
        if b"UIDVALIDITY" not in status or b"EXISTS" not in status:
            raise Refused("it has no lasting message numbers")
        flags = status.get(b"PERMANENTFLAGS")
        lasting = None if flags is None else frozenset(f.decode("latin-1").lower() for f in flags)
        numbers = status[b"UIDVALIDITY"], status[b"EXISTS"], status.get(b"UIDNEXT")
        self.opened = Opened(name, writable, *numbers, lasting)
        return self.opened
