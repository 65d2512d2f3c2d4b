"""What the worker that reads a PST tells its parent, which must not load libpff itself."""

from dataclasses import dataclass
from typing import TypeAlias

from repository.errors import GatewayError

#: The index of each folder on the way from the root.
Position: TypeAlias = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Folder:
    position: Position
    name: str
    #: How many entries it has, of all kinds.
    count: int
    #: Set for the folder that Outlook shows as the mailbox itself. Paths begin below it.
    is_top: bool = False
    has_lost_its_name: bool = False


@dataclass(frozen=True, slots=True)
class Converted:
    """An item as a MIME message."""

    data: bytes
    #: By names fit to show.
    facts: dict[str, str]
    #: What damage has kept out of it.
    losses: tuple[str, ...]


#: None is for what Outlook keeps for itself, such as views and search folders.
Entry: TypeAlias = Folder | Converted | GatewayError | None
