"""What a connector is. This module is public: docs/connectors.md shows how to write one.

A connector lists what is new, fetches bytes and acknowledges. It stores nothing, retries nothing
and counts nothing: the sync loop does that for all connectors.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event

from connectors.formats.found import Found
from repository.errors import GatewayError, Invalid
from repository.sources.quarantine import Entry
from repository.storage.blob import Blob

__all__ = [
    "Account",
    "Blob",
    "Connector",
    "Entry",
    "Excluded",
    "Failed",
    "Fetched",
    "Found",
    "Invalid",
    "Mark",
    "SourceError",
]


class SourceError(GatewayError):
    """The source as a whole cannot be used just now. The pass ends, and the cursor stays."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Account:
    """What a connector is made from."""

    url: str
    password: str | None = field(default=None, repr=False)
    #: The gateway's own files and directories, which must never be captured.
    own_paths: frozenset[Path] = frozenset()


@dataclass(frozen=True, slots=True)
class Mark:
    """Sets a key of the cursor (None removes it) once all listed before it is accounted for."""

    key: str
    value: str | None


@dataclass(frozen=True, slots=True)
class Fetched:
    entry: Entry
    found: Found


@dataclass(frozen=True, slots=True)
class Excluded:
    """An entry that is left out on purpose, or that is no longer there."""

    entry: Entry
    reason: str


@dataclass(frozen=True, slots=True)
class Failed:
    """An entry that cannot be had just now. It waits in quarantine, and is fetched again."""

    entry: Entry
    reason: str


class Connector(ABC):
    """Used by one thread at a time. It connects when it first needs to, also after `close`."""

    def __init__(self, account: Account) -> None:
        """Raise `Invalid` if the account can never work. Do not connect yet."""
        self.account = account

    @abstractmethod
    def check(self) -> None:
        """Raise `SourceError` unless the source can be reached and read."""

    @abstractmethod
    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        """What has appeared since `cursor`. Listing something twice is harmless."""

    @abstractmethod
    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        """An answer for each entry, in any order. One that gets no answer has failed."""

    def acknowledge(self, entries: Sequence[Entry]) -> None:  # noqa: B027
        """Called with entries that are wholly and durably stored. By default they stay as is."""

    def wait(self, seconds: float, stop: Event) -> None:
        """Return when there may be something new, after `seconds`, or soon after `stop` is set."""
        stop.wait(seconds)

    def close(self) -> None:  # noqa: B027
        """Let go of any connection. This must not raise."""
