"""Bytes as a source yields them, with what the source knows about them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from repository.capture import Derivation, Envelope
from repository.storage.blob import Blob


@dataclass(frozen=True)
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
    #: What else the source knows of it, by names fit to show, such as its mailbox folder.
    properties: Mapping[str, str] = field(default_factory=dict)
    #: Set when these bytes were made by us, because the item had no file of its own.
    derived: Derivation | None = None
    envelopes: tuple[Envelope, ...] = ()
