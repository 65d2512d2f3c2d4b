"""The `Item` value."""

from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from repository.capture import Description
from repository.metadata.model import Values
from repository.work import Stamp


class State(StrEnum):
    DOCUMENT = "document"
    RECORD = "record"


@dataclass(frozen=True, slots=True, kw_only=True)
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

    @property
    def label(self) -> str:
        return self.title

    @property
    def acquired(self) -> datetime:
        """When a message reached its mailbox, or else when the item reached the gateway."""
        return (self.message and self.message.received) or self.stamp.created_at
