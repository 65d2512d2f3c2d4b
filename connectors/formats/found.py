"""Bytes as a source yields them, with what the source knows about them."""

from dataclasses import dataclass
from datetime import datetime

from repository.storage.blob import Blob


@dataclass(frozen=True, slots=True)
class Found:
    blob: Blob
    #: Its file name, if it has one that a person chose.
    name: str = ""
    #: Set when the source holds only mail, so that the bytes are read as one message.
    is_message: bool = False
    #: When the mailbox received it. A message's own `Received` header takes precedence.
    received: datetime | None = None
    #: When the file was last written.
    modified: datetime | None = None
