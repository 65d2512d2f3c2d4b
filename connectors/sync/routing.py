"""Decides, for each item that a pass reads, whether it is kept, how, and where it goes."""

from dataclasses import dataclass

from connectors.formats import Found
from connectors.formats.choices import Choice
from connectors.interface import Entry
from repository.capture import Capture
from repository.sources.registry import Source
from repository.work import Work


@dataclass(frozen=True, slots=True, kw_only=True)
class Decision:
    #: Why it is left out, if it is.
    exclude: str | None = None
    owner_number: int | None = None
    folder_id: str | None = None
    marking: str | None = None
    choices: tuple[Choice, ...] = ()


@dataclass(frozen=True, slots=True)
class Routing:
    """Read once for each pass. It can be sent to another process."""

    default: Decision
    #: Mailbox folders that must be watched, whatever the source's URL says.
    also_watch: frozenset[str] = frozenset()

    @classmethod
    def of(cls, work: Work, source: Source) -> "Routing":
        folder_id = source.folder.stamp.id if source.folder else None
        return cls(Decision(owner_number=source.owner_number, folder_id=folder_id))

    def decide(self, entry: Entry, found: Found, capture: Capture) -> Decision:
        return self.default
