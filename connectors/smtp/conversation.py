"""One sender's connection. Nothing here can send mail on, so nothing can be relayed."""

import asyncio
import collections
import logging
import socket
from datetime import UTC, datetime
from ipaddress import ip_address
from typing import Any

from aiosmtpd.smtp import SMTP, AuthResult, Envelope, Session, TLSSetupException, syntax

from connectors.interface import Blob, Found
from connectors.smtp.data import END, pieces_of, unstuffed
from connectors.smtp.reception import MOST_CONNECTIONS, TOO_LARGE, TRY_LATER, Reception
from connectors.smtp.settings import Address
from repository.errors import Throttled, cause_of
from repository.text import one_line

log = logging.getLogger(__name__)

GREETING = "ESMTP Capture Gateway"
_MOST_RECIPIENTS = 1000
# A sender waits ten minutes for the answer to a message.
_DELIVERY_SECONDS = 660


def _is_this_machine(address: Address) -> bool:
    return address.is_loopback


class _Hooks:
    """The library asks these before it accepts a command."""

    async def handle_EHLO(
        self, server: "Conversation", session: Session, _: Envelope, name: str, lines: list[str]
    ) -> list[str]:
        session.host_name = name
        return [line for line in lines if server.may_sign_in or not line.startswith("250-AUTH")]

    async def handle_MAIL(
        self, server: "Conversation", session: Session, envelope: Envelope, sender: str, _: object
    ) -> str:
        settings = server.reception.settings
        if not server.is_allowed and not session.authenticated:
            log.warning("%s: mail from %s is not allowed.", settings.where, server.address)
            if settings.user is not None:
                return "530 5.7.0 Sign in first"
            return "550 5.7.1 Mail is not taken from your network"
        envelope.mail_from = sender
        return "250 2.1.0 OK"

    async def handle_RCPT(
        self, server: "Conversation", _: Session, envelope: Envelope, recipient: str, __: object
    ) -> str:
        if not server.reception.settings.takes_mail_for(recipient):
            return "550 5.1.1 Mail is not taken for that address, and is never relayed"
        if len(envelope.rcpt_tos) >= _MOST_RECIPIENTS:
            return "452 4.5.3 Too many recipients"
        envelope.rcpt_tos.append(recipient)
        return "250 2.1.5 OK"


class Conversation(SMTP):
    # Only the size of the read buffer: `smtp_DATA` takes lines of any length.
    line_length_limit = 1 << 16
    address: Address
    session: Session
    envelope: Envelope

    def __init__(self, reception: Reception, everyone: set["Conversation"]) -> None:
        # The library shares one table among all connections, and each of them changes it.
        self.command_size_limits = collections.defaultdict(lambda: 2048)
        super().__init__(
            _Hooks(),
            data_size_limit=reception.settings.max_bytes,
            enable_SMTPUTF8=True,
            hostname=socket.gethostname(),
            ident=GREETING,
            tls_context=reception.tls,
            require_starttls=reception.settings.requires_tls,
            auth_require_tls=False,
            authenticator=self._check_password,
            loop=asyncio.get_running_loop(),
        )
        self.reception = reception
        self.is_delivering = False
        self._everyone = everyone

    @property
    def is_allowed(self) -> bool:
        return self.reception.settings.allows(self.address)

    @property
    def may_sign_in(self) -> bool:
        is_private = self.session.ssl is not None or _is_this_machine(self.address)
        return self.reception.settings.user is not None and is_private

    def hang_up(self, why: str) -> None:
        if isinstance(self.transport, asyncio.WriteTransport) and not self.transport.is_closing():
            self.transport.write(f"421 4.3.2 {GREETING} {why}. Try again later\r\n".encode())
            self.transport.close()

    async def _handle_client(self) -> None:
        if not self.session.peer:
            self.hang_up("cannot tell where you are")
            return
        self.address = ip_address(self.session.peer[0])
        if sum(each.is_allowed == self.is_allowed for each in self._everyone) >= MOST_CONNECTIONS:
            self.hang_up("is busy")
            return
        self._everyone.add(self)
        try:
            await super()._handle_client()
        except ConnectionError:
            pass  # The sender has gone, and still has whatever was not answered with 250.
        finally:
            self._everyone.discard(self)

    async def handle_exception(self, error: Exception) -> str:
        """The library's own answer is permanent, and shows the error's text."""
        where = self.reception.settings.where
        if isinstance(error, TLSSetupException):
            cause = cause_of(error.__cause__ or error)
            log.warning("%s: TLS with %s failed: %s.", where, self.address, cause)
        else:
            log.warning("%s: a command from %s failed: %s.", where, self.address, cause_of(error))
        return TRY_LATER

    def _getparams(self, params: Any) -> Any:
        # A server that offers AUTH must accept MAIL FROM:<…> AUTH=<…>, and the library does not.
        return super()._getparams([each for each in params if not each.startswith("AUTH=")])

    @syntax("AUTH <mechanism>")
    async def smtp_AUTH(self, arg: str) -> None:
        if self.may_sign_in:
            await super().smtp_AUTH(arg)
        elif self.reception.settings.user is None:
            await self.push("502 5.5.1 Nobody signs in here")
        else:
            await self.push("538 5.7.11 Use STARTTLS before signing in")

    def _check_password(
        self, server: SMTP, session: Session, envelope: Envelope, mechanism: str, given: Any
    ) -> AuthResult:
        try:
            is_right = self.reception.signs_in(self.address, given.login, given.password)
        except Throttled:
            reply = "454 4.7.0 Too many failed sign-ins. Wait a minute"
            return AuthResult(success=False, handled=False, message=reply)
        return AuthResult(success=is_right, handled=False)

    @syntax("DATA")
    async def smtp_DATA(self, arg: str) -> None:
        """The library's own refuses long lines for good, and keeps an object for every line."""
        if not self.envelope.rcpt_tos:
            await self.push("503 5.5.1 Name a recipient first")
            return
        if arg:
            await self.push("501 5.5.4 Syntax: DATA")
            return
        await self.push("354 End with <CR><LF>.<CR><LF>")
        sent = bytearray()
        try:
            reply = await self._receive(sent) or await self._deliver(unstuffed(sent))
        finally:
            self.reception.held -= len(sent)
            self.is_delivering = False
            self._set_post_data_state()  # type: ignore[no-untyped-call]
        await self.push(reply)

    async def _receive(self, sent: bytearray) -> str | None:
        """Fill `sent`, or read to the end and return a refusal."""
        reception, refusal, heard = self.reception, None, self.loop.time()
        async for piece in pieces_of(self._reader):
            # Setting a timer costs more than reading a piece does.
            if self.loop.time() - heard > 1:
                heard = self.loop.time()
                self._reset_timeout()
            if refusal is None:
                sent += piece
                reception.held += len(piece)
                # Stuffing adds at most one byte to every three. The exact size is checked later.
                if len(sent) > reception.settings.max_bytes * 4 // 3 + len(END):
                    refusal = TOO_LARGE
                elif reception.is_full:
                    refusal = "452 4.3.1 Too much mail is coming in. Try again later"
                if refusal is not None:
                    reception.held -= len(sent)
                    sent.clear()
        return refusal

    async def _deliver(self, content: bytes) -> str:
        if len(content) > self.reception.settings.max_bytes:
            return TOO_LARGE
        client = str(self.address)
        if self.session.authenticated:
            client += f", signed in as {self.reception.settings.user}"
        properties = {
            "SMTP sender": one_line(self.envelope.mail_from or ""),
            "SMTP recipients": one_line(", ".join(self.envelope.rcpt_tos)),
            "SMTP client": client,
        }
        now = datetime.now(UTC)
        mail = Found(Blob(content), is_message=True, received=now, properties=properties)
        self.is_delivering = True
        self._reset_timeout(_DELIVERY_SECONDS)
        return await self.reception.take(mail, f"Mail from {client}")
