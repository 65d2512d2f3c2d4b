"""What a connector is. This module is public: docs/connectors.md shows how to write one.

A connector lists what is new, fetches bytes and acknowledges. It stores nothing, retries nothing
and counts nothing: the sync loop does that for all connectors.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from threading import Event
from typing import Any, ClassVar

from connectors.formats.found import Found
from connectors.options import Form, Option, Options
from repository.capture import Envelope, EnvelopeRecipient
from repository.errors import GatewayError, Invalid
from repository.sources.entries import Entry
from repository.storage.blob import Blob

__all__ = [
    "Account",
    "Blob",
    "Connector",
    "CredentialError",
    "Entry",
    "Envelope",
    "EnvelopeRecipient",
    "Excluded",
    "Failed",
    "Fetched",
    "Filing",
    "Form",
    "Found",
    "Invalid",
    "Listener",
    "Mark",
    "Memory",
    "Option",
    "Options",
    "SignInPrompt",
    "SourceError",
]


class SourceError(GatewayError):
    """The source as a whole cannot be used just now. The pass ends, and the cursor stays."""

    def __init__(self, message: str, *, retry_after: float = 0) -> None:
        """`retry_after` is the seconds that the server has asked to be left alone."""
        super().__init__(message)
        self.retry_after = retry_after


class CredentialError(SourceError):
    """The password or sign-in was refused. Only a person can mend that, so one is alerted."""


class Memory:
    """A secret that a connector keeps between runs, such as its tokens.

    For a stored source it is encrypted in the repository, and durable when `save` returns.
    """

    _text: str | None = None

    def load(self) -> str | None:
        return self._text

    def save(self, text: str) -> None:
        self._text = text


@dataclass(frozen=True, slots=True)
class SignInPrompt:
    """Where a person must go, and what they must type there, to let a source in."""

    url: str
    code: str | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Account:
    """What a connector is made from."""

    url: str
    #: A password, a client secret, or the text of a key file.
    password: str | None = field(default=None, repr=False)
    memory: Memory = field(default_factory=Memory, repr=False, compare=False)
    #: Mailbox folders to watch, with all below them, because they are mapped to the file plan.
    also_watch: frozenset[str] = frozenset()
    #: The gateway's own files and directories, which must never be captured.
    own_paths: frozenset[Path] = frozenset()


@dataclass(frozen=True, slots=True)
class Mark:
    """Sets a key of the cursor (None removes it) once all listed before it is accounted for."""

    key: str
    value: str | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Filing:
    """How a source says that an item is to be filed, in the words that a person would type."""

    title: str | None = None
    author: str | None = None
    dated: str | None = None
    #: It can raise the marking that a rule gives, but not lower it.
    marking: str | None = None
    record_type: str | None = None
    #: A folder's path. It takes the place of the source's own folder, and a mapped one.
    folder: str | None = None
    #: Values by field key.
    metadata: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Fetched:
    entry: Entry
    found: Found
    filing: Filing | None = None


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

    #: Lets the pages offer this kind of source.
    form: ClassVar[Form | None] = None
    #: True if a ref always names the same item, so that one captured before is not fetched again.
    refs_are_permanent: ClassVar[bool] = False
    #: True if fetching reads nothing yet, so that a container of any size can be looked into.
    reads_in_place: ClassVar[bool] = False
    #: True if `Entry.folder` names directories, which can be mapped as mailbox folders are.
    has_subdirectories: ClassVar[bool] = False
    #: True if other bytes under the same ref are a new version of the same document. The cursor's
    #: keys must then be refs, and a key's removal says that the file has gone.
    keeps_versions: bool = False

    def __init__(self, account: Account) -> None:
        """Raise `Invalid` if the account can never work. Do not connect yet."""
        self.account = account

    @abstractmethod
    def check(self) -> None:
        """Raise `SourceError` unless the source can be reached and read."""

    @abstractmethod
    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        """What has appeared since `cursor`: for an empty one, all that the source holds.

        Listing something twice is harmless. If it raises, what it has listed is still taken, so
        trouble with one folder or mailbox can be raised after the others are done.
        """

    @abstractmethod
    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        """An answer for each entry, in any order. One that gets no answer has failed."""

    def acknowledge(self, entries: Sequence[Entry]) -> None:  # noqa: B027
        """Called with entries that are wholly and durably stored. By default they stay as is.

        If it raises, or the process dies, it is called with them again in a later pass. So it
        must accept entries that are already dealt with, or gone.
        """

    def sign_in(self, prompt: Callable[[SignInPrompt], None], stop: Event) -> None:
        """Have a person sign in, wait until they have or `stop` is set, and save to `memory`."""
        raise Invalid("This source needs no sign-in.")

    def mailboxes(self) -> Sequence[str | None]:
        """Each value that `Entry.mailbox` can take, if the source has folders of mail."""
        return ()

    def create_folders(self, mailbox: str | None, paths: Sequence[str]) -> None:  # noqa: B027
        """Create those of these mailbox folders that are missing, and any above them."""

    def wait(self, seconds: float, stop: Event) -> None:
        """Return when there may be something new, after `seconds`, or soon after `stop` is set."""
        stop.wait(seconds)

    def close(self) -> None:  # noqa: B027
        """Let go of any connection. This must not raise."""


class Listener(Connector):
    """A source that is sent things, and so has nothing to list. Only `serve` runs it."""

    @abstractmethod
    def listen(
        self, deliver: Callable[[Found, str], None], ready: Callable[[], None], stop: Event
    ) -> None:
        """Take things in until `stop` is set. Call `ready` once senders can connect.

        `deliver` takes an item and words for where it came from, in any thread. When it returns,
        the item is durable or has been left out on purpose. If it raises `Invalid` the item will
        never be taken, and if it raises anything else the sender should try again later.
        """

    def list_new(self, cursor: Mapping[str, str]) -> Iterator[Entry | Excluded | Failed | Mark]:
        return iter(())

    def fetch(self, entries: Sequence[Entry]) -> Iterator[Fetched | Excluded | Failed]:
        return iter(())
