"""The `Item` value."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from repository.capture import Description
from repository.errors import Conflict
from repository.metadata.built_in import MARKER_KIND, MARKER_LOCATION
from repository.metadata.model import Values
from repository.work import Stamp


class State(StrEnum):
    DOCUMENT = "document"
    RECORD = "record"


@dataclass(frozen=True, slots=True)
class Version:
    #: From 1.
    ordinal: int
    sha256: str
    size: int
    filename: str
    media_type: str
    saved_at: datetime
    saved_by: str
    comment: str | None = None
    #: The digest of its description, once a later version has taken its place.
    described_sha256: str | None = None


@dataclass(frozen=True, slots=True)
class CheckOut:
    by: str
    #: None for the operator.
    user_number: int | None
    at: datetime


@dataclass(frozen=True, kw_only=True)
class Item(Description):
    stamp: Stamp
    state: State = State.DOCUMENT
    #: None for what waits in the shared inbox, or was declared from it.
    owner_number: int | None
    marking: str
    declared_at: datetime | None = None
    declared_by: str | None = None
    #: Its record type and the values of its fields.
    metadata: Values = field(default_factory=dict)
    #: Every version, or none while there is only one. Read `versions` instead.
    listed_versions: tuple[Version, ...] = ()
    check_out: CheckOut | None = None

    @property
    def versions(self) -> tuple[Version, ...]:
        """Oldest first. The item's own description is that of the last."""
        first = (self.sha256, self.size, self.filename, self.media_type)
        return self.listed_versions or (
            Version(1, *first, self.stamp.created_at, self.stamp.created_by),
        )

    @property
    def label(self) -> str:
        return self.title

    @property
    def digest(self) -> str:
        """`sha256` as it is shown: a marker has none."""
        return "" if self.is_marker else self.sha256

    @property
    def location(self) -> str:
        """Where a marker's physical record is."""
        return ", ".join(self.metadata.get(MARKER_LOCATION, ()))

    @property
    def whereabouts(self) -> str:
        """What a marker stands for, and where that is."""
        return f"{', '.join(self.metadata.get(MARKER_KIND, ()))}, held at {self.location}"

    @property
    def acquired(self) -> datetime:
        """When a message reached its mailbox, or else when the item reached the gateway."""
        return (self.message and self.message.received) or self.stamp.created_at


def require_content(item: Item) -> Item:
    if item.is_marker:
        raise Conflict(f"'{item.title}' is a marker for a physical record, so it has no content.")
    return item
