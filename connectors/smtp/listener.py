"""Opens the port, and closes it without cutting off a message that is being stored."""

import asyncio
import errno
import logging
import os
import socket
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from ipaddress import ip_address
from threading import Event
from typing import Any

from connectors.interface import Account, CredentialError, Found, Listener, SourceError
from connectors.smtp import tls
from connectors.smtp.conversation import GREETING, Conversation
from connectors.smtp.reception import MOST_CONNECTIONS, Reception
from connectors.smtp.settings import FORM, Settings
from repository.errors import cause_of


class SmtpListener(Listener):
    form = FORM

    def __init__(self, account: Account) -> None:
        super().__init__(account)
        self._settings = Settings.of(account)

    def check(self) -> None:
        settings = self._settings
        self._check_password()
        if settings.cert_file:
            tls.configured(settings.cert_file, settings.key_file)
        with self._plain_errors():
            found = socket.getaddrinfo(settings.host, settings.port, type=socket.SOCK_STREAM)
            family, _, _, _, address = found[0]
            try:
                # Bound but not listening, it cannot get in the way of a `serve` that is starting.
                with socket.socket(family) as probe:
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                    probe.bind(address)
            except OSError as error:
                # Only `serve` may have the right to a port below 1024.
                if error.errno not in (errno.EADDRINUSE, errno.EACCES) or not _is_ours(address):
                    raise

    def listen(
        self, deliver: Callable[[Found, str], None], ready: Callable[[], None], stop: Event
    ) -> None:
        settings = self._settings
        self._check_password()
        if settings.cert_file:
            context = tls.configured(settings.cert_file, settings.key_file)
        else:
            context = tls.self_signed(self.account.memory, settings.host)
        # The library warns of its own deprecated code at each sign-in, and of strangers' commands.
        logging.getLogger("mail.log").setLevel(logging.ERROR)
        with ThreadPoolExecutor(2 * MOST_CONNECTIONS, "smtp-delivery") as threads:
            asyncio.run(self._serve(Reception(settings, context, deliver, threads), ready, stop))

    async def _serve(self, reception: Reception, ready: Callable[[], None], stop: Event) -> None:
        everyone: set[Conversation] = set()
        with self._plain_errors():
            server = await asyncio.get_running_loop().create_server(
                lambda: Conversation(reception, everyone), self._settings.host, self._settings.port
            )
        try:
            ready()
            while not stop.is_set():
                await asyncio.sleep(0.1)
        finally:
            server.close()
            while True:
                delivering = {each for each in everyone if each.is_delivering}
                for conversation in everyone - delivering:
                    conversation.hang_up("is stopping")
                await asyncio.sleep(0.02)
                if not delivering:
                    break

    def _check_password(self) -> None:
        if self._settings.user is not None and not self._settings.password:
            raise CredentialError("The source has no password. Give it one with `source password`.")

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except (OSError, UnicodeError) as error:
            number = getattr(error, "errno", None) or 0
            why = {
                errno.EADDRINUSE: "another program or source is using that port",
                errno.EACCES: "a port below 1024 needs a privilege that this process lacks",
                errno.EADDRNOTAVAIL: "that is not an address of this machine",
            }.get(number) or (os.strerror(number) if number > 0 else cause_of(error))
            raise SourceError(f"Cannot listen on {self._settings.where}: {why}.") from error


def _is_ours(address: Any) -> bool:
    """Whether what holds the port greets as the gateway does."""
    host = ip_address(address[0])
    loopback = "127.0.0.1" if host.version == 4 else "::1"
    try:
        target = loopback if host.is_unspecified else str(host), address[1]
        with socket.create_connection(target, timeout=3) as connection:
            return GREETING.encode() in connection.recv(1024)
    except OSError:
        return False
