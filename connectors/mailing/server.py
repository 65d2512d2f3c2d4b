"""Hands a message to an SMTP server, for all of its recipients or none."""

import base64
import smtplib
import ssl
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote, urlsplit

from connectors.hosts import is_loopback
from repository.errors import GatewayError, cause_of
from repository.text import one_line

_TIMEOUT_SECONDS = 60


class NotSent(GatewayError):
    """The server has certainly not taken the message."""


class Unconfirmed(NotSent):
    """The connection failed while the message was on its way, so it may have been taken."""


@dataclass(frozen=True, slots=True)
class MailServer:
    #: smtp://user@host:port or smtps://…, with no password in it.
    url: str
    #: The address that mail comes from.
    sender: str
    password: str | None = field(default=None, repr=False)
    ca_file: Path | None = None

    def deliver(self, recipients: Sequence[str], message: bytes) -> None:
        """`recipients` must have passed `checked_address`. Raises `NotSent`."""
        try:
            with closing(self._connect()) as smtp:
                self._sign_in(smtp)
                _require(smtp.mail(self.sender), f"the sender {self.sender}")
                for each in recipients:
                    _require(smtp.rcpt(each), each)
                _transmit(smtp, message)
                with suppress(OSError):
                    smtp.quit()
        except (OSError, UnicodeError) as error:
            raise NotSent(f"Nothing was sent. The mail server failed: {cause_of(error)}.") from None

    def _tls(self) -> ssl.SSLContext:
        try:
            return ssl.create_default_context(cafile=self.ca_file)
        except OSError as error:
            raise NotSent(
                f"Nothing was sent. The mail server's CA file cannot be read: {cause_of(error)}."
            ) from None

    def _connect(self) -> smtplib.SMTP:
        url, name = urlsplit(self.url), self.sender.rpartition("@")[2]
        host = url.hostname or ""
        if url.scheme == "smtps":
            port = url.port or 465
            return smtplib.SMTP_SSL(host, port, name, timeout=_TIMEOUT_SECONDS, context=self._tls())
        return smtplib.SMTP(host, url.port or 587, name, _TIMEOUT_SECONDS)

    def _sign_in(self, smtp: smtplib.SMTP) -> None:
        url = urlsplit(self.url)
        smtp.ehlo_or_helo_if_needed()
        if url.scheme == "smtp" and (self.ca_file or not is_loopback(url.hostname or "")):
            if not smtp.has_extn("starttls"):
                raise NotSent("Nothing was sent. The mail server does not offer STARTTLS.")
            smtp.starttls(context=self._tls())
            smtp.ehlo()
        if url.username and not _logs_in(smtp, unquote(url.username), self.password or ""):
            # Without the server's words, which may repeat what it was given.
            raise NotSent("Nothing was sent. The mail server refused the gateway's sign-in.")


def _logs_in(smtp: smtplib.SMTP, user: str, password: str) -> bool:
    """smtplib's own `login` takes only ASCII."""

    def encoded(text: str) -> str:
        return base64.b64encode(text.encode()).decode()

    if "PLAIN" in smtp.esmtp_features.get("auth", "").upper().split():
        both = encoded(f"\0{user}\0{password}")
        return smtp.docmd("AUTH", f"PLAIN {both}")[0] == 235
    return (
        smtp.docmd("AUTH", "LOGIN")[0] == 334
        and smtp.docmd(encoded(user))[0] == 334
        and smtp.docmd(encoded(password))[0] == 235
    )


def _transmit(smtp: smtplib.SMTP, message: bytes) -> None:
    unconfirmed = Unconfirmed(
        "The mail server did not confirm that it took the message, which may still arrive. "
        "Ask a recipient before you send it again."
    )
    try:
        reply = smtp.data(message)
    except smtplib.SMTPDataError as error:
        reply = error.smtp_code, b"it would not start to take it"
    except OSError:
        raise unconfirmed from None
    if not 200 <= reply[0] < 600:
        raise unconfirmed
    _require(reply, "the message")


def _require(reply: tuple[int, bytes], what: str) -> None:
    code, words = reply
    if not 200 <= code < 300:
        said = one_line(words.decode(errors="replace"))[:200].rstrip(".")
        raise NotSent(f"Nothing was sent. The mail server refused {what}: {code} {said}.")
