"""Reaching an IMAP server and signing in, with every failure put in plain words."""

import ipaddress
import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from urllib.parse import unquote, urlsplit

from imapclient import IMAPClient, SocketTimeout
from imapclient.exceptions import IMAPClientError, LoginError

from connectors.interface import Account, Invalid, SourceError
from connectors.options import Option, Options
from repository.errors import cause_of
from repository.text import one_line

_TIMEOUT = SocketTimeout(connect=15, read=60)


@dataclass(frozen=True, slots=True)
class Mailbox:
    host: str
    port: int
    user: str
    folder: str
    implicit_tls: bool
    ca_file: str | None
    password: str | None = field(repr=False)

    @classmethod
    def of(cls, account: Account) -> "Mailbox":
        url = urlsplit(account.url, allow_fragments=False)
        if not url.hostname or not url.username:
            raise Invalid("A mailbox's URL names the user and the host: imaps://user@host/INBOX")
        return cls(
            host=url.hostname,
            port=url.port or (993 if url.scheme == "imaps" else 143),
            user=one_line(unquote(url.username)),
            folder=one_line(unquote(url.path)).strip("/") or "INBOX",
            implicit_tls=url.scheme == "imaps",
            ca_file=Options(url.query, [Option("ca_file", "Certificate authority")]).text(
                "ca_file"
            ),
            password=account.password,
        )

    @property
    def server(self) -> str:
        return f"{self.host}:{self.port}"

    @property
    def is_local(self) -> bool:
        with suppress(ValueError):
            return ipaddress.ip_address(self.host).is_loopback
        return self.host == "localhost"


def server_words(error: Exception) -> str:
    """What the server said, without the wrapping that the libraries put round it."""
    return one_line(cause_of(error)).removeprefix("b'").removesuffix("'").rstrip(".")


@contextmanager
def plain_errors(mailbox: Mailbox) -> Iterator[None]:
    server = mailbox.server
    try:
        yield
    except LoginError as error:
        raise SourceError(
            f"{server} refused to let {mailbox.user} log in: {server_words(error)}. "
            "Check the username and password."
        ) from error
    except ssl.SSLCertVerificationError as error:
        reason = error.verify_message.rstrip(".")
        raise SourceError(f"The certificate of {server} is not trusted: {reason}.") from error
    except ssl.SSLError as error:
        raise SourceError(
            f"TLS with {server} failed: {error.reason or cause_of(error)}."
        ) from error
    except (OSError, UnicodeError) as error:
        raise SourceError(f"Cannot reach {server}: {cause_of(error)}.") from error
    except IMAPClientError as error:
        raise SourceError(f"The connection to {server} failed: {server_words(error)}.") from error


def _tls_context(mailbox: Mailbox) -> ssl.SSLContext:
    try:
        return ssl.create_default_context(cafile=mailbox.ca_file)
    except OSError as error:
        raise SourceError(f"{mailbox.ca_file} cannot be used: {cause_of(error)}.") from error


def connect(mailbox: Mailbox) -> IMAPClient:
    """A signed-in client. Off this machine, the password is only ever sent over verified TLS."""
    if mailbox.password is None:
        raise SourceError("The source has no password. Give it one with `source password`.")
    starts_tls = not mailbox.implicit_tls and (not mailbox.is_local or bool(mailbox.ca_file))
    context = _tls_context(mailbox) if mailbox.implicit_tls or starts_tls else None
    client = IMAPClient(
        mailbox.host, mailbox.port, ssl=mailbox.implicit_tls, ssl_context=context, timeout=_TIMEOUT
    )
    try:
        client.normalise_times = False
        if starts_tls:
            if not client.has_capability("STARTTLS"):
                raise SourceError(f"{mailbox.server} does not offer STARTTLS. Try imaps://.")
            client.starttls(context)
        # LOGIN cannot carry every name and password.
        if client.has_capability("AUTH=PLAIN") and not _suits_login(mailbox):
            client.plain_login(mailbox.user, mailbox.password)
        else:
            client.login(mailbox.user, mailbox.password)
    except BaseException:
        disconnect(client)
        raise
    return client


def _suits_login(mailbox: Mailbox) -> bool:
    both = f"{mailbox.user}{mailbox.password}"
    return both.isascii() and both.isprintable() and not set(mailbox.user) & set(' "\\(){%*')


def disconnect(client: IMAPClient) -> None:
    # Never CLOSE, which would purge what others have marked as deleted.
    with suppress(Exception):
        client.socket().settimeout(2)
        client.logout()
    with suppress(Exception):
        client.shutdown()
