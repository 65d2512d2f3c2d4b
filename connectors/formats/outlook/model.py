"""An Outlook item once its properties have been understood."""

from dataclasses import dataclass
from datetime import datetime

from connectors.formats.outlook.bodies import Bodies
from connectors.formats.reading import Part
from repository.capture import Transmission
from repository.signed import Signed


@dataclass(frozen=True, slots=True, kw_only=True)
class Message:
    transmission: Transmission
    #: The Internet headers that it arrived with, if it has kept them.
    headers: str
    #: The fields of an item that is not plain mail, as lines of text.
    fields: str
    bodies: Bodies
    parts: list[Part]
    #: The MIME entity of a signed or encrypted item, which holds its real body and attachments.
    secured: bytes | None
    created: datetime | None
    #: By names fit to show.
    facts: dict[str, str]
    warnings: list[str]
    #: The signatures that `secured` had, once it has been unwrapped.
    signed: tuple[Signed, ...] = ()
