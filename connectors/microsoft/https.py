"""Verified HTTPS to Microsoft's services, with every failure put in plain words.

Every IMAP source loads this module, so httpx, which is large, is imported only on use.
"""

import math
import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from connectors.interface import SourceError
from repository.errors import cause_of

if TYPE_CHECKING:
    import httpx

_LONGEST_RETRY_AFTER_SECONDS = 3600


def open_client(host: str, ca_file: str | None) -> "httpx.Client":
    """It follows no redirect. It uses the environment's proxy, except for this machine."""
    import httpx

    context = ssl.create_default_context()
    if ca_file is not None:
        try:
            context.load_verify_locations(ca_file)
        except OSError as error:
            raise SourceError(f"{ca_file} cannot be used: {cause_of(error)}.") from error
    is_local = host.partition(":")[0] in ("localhost", "127.0.0.1")
    return httpx.Client(
        verify=context, timeout=httpx.Timeout(120, connect=15), trust_env=not is_local
    )


@contextmanager
def plain_errors(host: str) -> Iterator[None]:
    import httpx

    try:
        yield
    except httpx.RequestError as error:
        cause: BaseException | None = error
        while cause is not None and not isinstance(cause, ssl.SSLCertVerificationError):
            cause = cause.__cause__ or cause.__context__
        if cause is not None:
            reason = cause.verify_message.rstrip(".")
            raise SourceError(f"The certificate of {host} is not trusted: {reason}.") from error
        if isinstance(error, httpx.ConnectError | httpx.ConnectTimeout):
            raise SourceError(f"Cannot reach {host}: {cause_of(error)}.") from error
        raise SourceError(f"The connection to {host} failed: {cause_of(error)}.") from error


def retry_after(headers: "httpx.Headers") -> float | None:
    """The seconds that the server asks to be left alone, if it says so in a way that is usable."""
    try:
        seconds = float(headers.get("Retry-After", ""))
    except ValueError:
        return None
    return None if math.isnan(seconds) else min(max(seconds, 0), _LONGEST_RETRY_AFTER_SECONDS)
