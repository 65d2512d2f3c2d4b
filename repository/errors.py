"""Failures that a person can act on. Each message is one line, fit to show as it is."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class GatewayError(Exception):
    """The base of every expected failure."""

    def __init__(self, *args: object, field: str | None = None) -> None:
        super().__init__(*args)
        #: The name of the value at fault, if it is just one, so that a form can point to it.
        self.field = field


class Invalid(GatewayError):
    """The input is wrong in itself, whatever the repository holds."""


class TooLarge(Invalid):
    """The input is past a configured limit."""


class Unauthenticated(GatewayError):
    """The caller has not shown who they are."""


class Throttled(GatewayError):
    """The caller has failed too often and must wait."""


class Forbidden(GatewayError):
    """The caller's roles or clearance do not allow the action."""


class NotFound(GatewayError):
    """The thing does not exist, or the caller may not know that it does."""

    def __init__(self, message: str, sought: Iterable[str] = ()) -> None:
        super().__init__(message)
        #: The ids or paths that were not found. Those that exist were refused, which is audited.
        self.sought = tuple(sought)


class Conflict(GatewayError):
    """A rule forbids the action in the repository's present state."""


class Objection(Conflict):
    """A check on a file, such as the virus scan, did not pass."""


class StorageError(GatewayError):
    """The database or disk failed. The input is not at fault, and can be offered again."""


class Damaged(GatewayError):
    """Stored bytes are missing, or are not the ones that were stored."""


class Unreadable(GatewayError):
    """Bytes could not be read from the place where they were found."""


@contextmanager
def concerning(field: str) -> Iterator[None]:
    """Whatever is refused inside is a fault of that value."""
    try:
        yield
    except GatewayError as error:
        error.field = field
        raise


def cause_of(error: BaseException) -> str:
    """One line that names what a library or the operating system complained of."""
    if isinstance(error, OSError) and error.strerror:
        return error.strerror
    lines = str(error).strip().splitlines()
    return lines[0][:300].rstrip(".") if lines else type(error).__name__
