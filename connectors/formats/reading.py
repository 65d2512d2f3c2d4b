"""What a reader is given and what it gives back. A reader is `read(material) -> Reading`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from connectors.formats.limits import MB, Limits
from repository.capture import ComponentRole, Transmission
from repository.signed import Signed
from repository.storage.blob import Blob

#: The program that wrote a file, with its version where the file gives one.
APPLICATION = "Application"
FORMAT_VERSION = "Format version"
#: Starts every warning that parts were left inside. The capture choices look for it.
NOT_UNPACKED = "Kept whole, but not unpacked further"
#: What is unpacked from archives and documents is held in memory, whatever the limits allow.
MOST_HELD = 100 * MB
#: How far the documents of one capture may swell, together, past what real ones unpack to.
MOST_SWELLING = 32 * MB


@dataclass(frozen=True, slots=True)
class Material:
    blob: Blob
    limits: Limits
    #: The character set that the enclosing message declares for it.
    charset: str | None = None
    #: How much of `MOST_HELD` the other files of the same capture have left.
    room: int = MOST_HELD
    #: How much of `MOST_SWELLING` they have left.
    may_swell: int = MOST_SWELLING


@dataclass(frozen=True, slots=True)
class Part:
    """A file found inside another. It is identified and read in its turn."""

    blob: Blob
    name: str | None
    role: ComponentRole = ComponentRole.ATTACHMENT
    declared_type: str | None = None
    charset: str | None = None
    content_id: str | None = None
    #: What the enclosing file says of it, such as that these bytes had to be derived.
    properties: Mapping[str, str] = field(default_factory=dict)


@dataclass(slots=True, kw_only=True)
class Reading:
    """A reader may raise instead: the bytes are then kept with the cause as a warning."""

    text: str = ""
    title: str | None = None
    author: str | None = None
    dated: datetime | None = None
    message: Transmission | None = None
    encrypted: bool = False
    #: Set for a scan: an image of text, or a PDF with pages that are only images.
    needs_ocr: bool = False
    #: What it has used of `Material.may_swell`.
    swelling: int = 0
    #: By names fit to show. APPLICATION and FORMAT_VERSION go to format identification.
    properties: dict[str, str] = field(default_factory=dict)
    parts: list[Part] = field(default_factory=list)
    signed: list[Signed] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
