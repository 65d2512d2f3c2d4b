"""HTTP for exchangelib, with connections that belong to one source, and failures in plain words."""

import ssl
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from exchangelib import BASIC, NTLM, Configuration, Credentials, FailFast, Version, errors
from exchangelib.protocol import BaseProtocol
from exchangelib.version import EXCHANGE_2013_SP1

from connectors.ews.settings import Settings
from connectors.interface import CredentialError, SourceError
from repository.errors import cause_of
from repository.text import one_line


class Refusal(SourceError):
    """The server answered, and said no. That need not hold for another mailbox or item."""


class Busy(SourceError):
    """The server is throttling us. `retry_after` is 0 if it did not say for how long."""

    def __init__(self, server: str, seconds: float) -> None:
        super().__init__(f"{server} is busy, and has asked us to wait.", retry_after=seconds)


class _Statuses(FailFast):  # type: ignore[misc]
    """The library's own policy takes any refusal that closes the connection for a busy server."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def raise_response_errors(self, response: Any) -> None:
        server, status = self._settings.server, response.status_code
        if status == 200 or (status == 500 and b"Envelope" in response.content[:500]):
            return
        if status == 401:
            raise CredentialError(self._why_refused(response.headers.get("WWW-Authenticate", "")))
        if status in (429, 503):
            asked = response.headers.get("Retry-After", "")
            raise Busy(server, int(asked) if asked.isdecimal() else 0)
        answered = f"{server} answered with HTTP status {status}."
        if status in (403, 500):
            hint = " Check that EWS is enabled for the account and the mailbox."
            raise Refusal(answered + (hint if status == 403 else ""))
        if status < 500:
            raise SourceError(f"{answered} Check that it serves {self._settings.endpoint}.")
        raise SourceError(answered)

    def _why_refused(self, offered: str) -> str:
        settings, offered = self._settings, offered.lower()
        refused = f"{settings.server} refused to let {settings.user} sign in."
        has_ntlm, has_basic = "ntlm" in offered or "negotiate" in offered, "basic" in offered
        if has_ntlm != has_basic and has_ntlm != settings.uses_ntlm:
            return f"{refused} It takes only auth={'ntlm' if has_ntlm else 'basic'}."
        return f"{refused} Check the account and password."


class Transport(BaseProtocol):  # type: ignore[misc]
    """Stands in for `Protocol`, whose instances are cached for the life of the process.

    That cache would keep old passwords, and give two sources with one account a single connection
    and the first one's settings.
    """

    def __init__(self, settings: Settings) -> None:
        if settings.password is None:
            raise CredentialError("The source has no password. Give it one with `source password`.")
        self._trusted = _authorities(settings.ca_file)
        self._stream: Any = None
        # Naming a version saves a probe. The library adopts the server's own from its first reply.
        self.version = Version(EXCHANGE_2013_SP1)
        super().__init__(
            Configuration(
                service_endpoint=settings.endpoint,
                credentials=Credentials(settings.user, settings.password),
                auth_type=NTLM if settings.uses_ntlm else BASIC,
                version=self.version,
                retry_policy=_Statuses(settings),
            )
        )

    def create_session(self) -> Any:
        session = super().create_session()
        # The environment could otherwise replace the authorities, or send the password to a proxy.
        session.trust_env = False
        session.verify = self._trusted
        session.hooks["response"].append(self._note_stream)
        if self.auth_type == BASIC:
            session.auth = _octets(self.credentials.username), _octets(self.credentials.password)
        return session

    def _note_stream(self, response: Any, *, stream: bool, **_: object) -> None:
        if stream:
            self._stream = response.raw

    def interrupt(self) -> None:
        """End another thread's wait for a streamed reply."""
        if self._stream is not None:
            with suppress(OSError, ValueError, RuntimeError):
                self._stream.shutdown()


def _octets(text: str) -> bytes:
    """Latin-1 is what Basic has always carried, and the HTTP library knows nothing else."""
    with suppress(UnicodeError):
        return text.encode("latin-1")
    return text.encode()


def _authorities(ca_file: str | None) -> str | bool:
    if ca_file is None:
        # The system's, where an organisation installs its own, before the HTTP library's.
        system = ssl.get_default_verify_paths()
        return system.cafile or system.capath or True
    try:
        ssl.create_default_context(cafile=ca_file)
    except OSError as error:
        raise SourceError(f"{ca_file} cannot be used: {cause_of(error)}.") from error
    return ca_file


def _root_cause(error: BaseException) -> BaseException:
    while not isinstance(error, ssl.SSLError) and (inner := error.__cause__ or error.__context__):
        error = inner
    return error


@contextmanager
def plain_errors(server: str) -> Iterator[None]:
    try:
        yield
    except errors.ErrorServerBusy as error:
        raise Busy(server, error.back_off or 0) from error
    except errors.ErrorExceededConnectionCount as error:
        raise Busy(server, 0) from error
    except (errors.EWSError, OSError) as error:
        # The library reports a network failure as if Exchange had sent ErrorTimeoutExpired.
        if isinstance(error, OSError) or isinstance(error.__context__, OSError):
            raise SourceError(_network_trouble(server, _root_cause(error))) from error
        words = one_line(cause_of(error))
        raise Refusal(f"Exchange says: {words} ({type(error).__name__}).") from error


def _network_trouble(server: str, cause: BaseException) -> str:
    if isinstance(cause, ssl.SSLCertVerificationError):
        return f"The certificate of {server} is not trusted: {cause.verify_message.rstrip('.')}."
    if isinstance(cause, ssl.SSLError):
        return f"TLS with {server} failed: {cause.reason or cause_of(cause)}."
    if isinstance(cause, OSError):
        return f"Cannot reach {server}: {cause_of(cause)}."
    return f"The connection to {server} broke in the middle of a reply."
