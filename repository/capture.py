"""The `Capture` value: what every route makes of some bytes, and all that the intake takes.

What travels between processes for every item has no slots: they make pickling several times slower.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import StrEnum

from repository.signed import Signed
from repository.storage.blob import Blob

#: The format of a marker, which stands for a physical record. Its stored original is `NOTHING`.
MARKER_TYPE = "application/x-capture-gateway-marker"
NOTHING = Blob(b"")


@dataclass(frozen=True)
class Person:
    """A sender or recipient. Either half can be missing from a message."""

    name: str | None
    address: str | None

    def __str__(self) -> str:
        if self.name and self.address:
            return f"{self.name} <{self.address}>"
        return self.name or self.address or ""


@dataclass(frozen=True, kw_only=True)
class Transmission:
    """Who sent a message, to whom, and when. Nobody can edit it after capture."""

    subject: str | None = None
    message_id: str | None = None
    sender: Person | None = None
    to: tuple[Person, ...] = ()
    cc: tuple[Person, ...] = ()
    bcc: tuple[Person, ...] = ()
    sent: datetime | None = None
    received: datetime | None = None
    references: tuple[str, ...] = ()

    @property
    def recipients(self) -> tuple[Person, ...]:
        return self.to + self.cc + self.bcc


@dataclass(frozen=True, slots=True)
class EnvelopeRecipient:
    address: str
    #: "to", "cc" or "bcc". None if the mail system did not say, which counts as "bcc".
    field: str | None = None
    #: The list that was expanded, or the address that forwarded, to reach this recipient.
    via: str | None = None


@dataclass(frozen=True, slots=True)
class Envelope:
    """Whom a mail system says that it delivered a message to, which its headers need not show."""

    sender: str | None
    recipients: tuple[EnvelopeRecipient, ...]
    #: A journal report's own text, as it came.
    text: str = ""


@dataclass(frozen=True, slots=True)
class Derivation:
    """Marks stored bytes that the gateway made, and that are not a file as it was found."""

    #: A sentence that says what they were made from, and what was left out.
    reason: str
    #: The digest of the file that they stand for, if there was one.
    original_sha256: str | None = None


class ComponentRole(StrEnum):
    ATTACHMENT = "attachment"
    INLINE = "inline"
    SIGNATURE = "signature"
    #: What was inside the item's encryption.
    DECRYPTED = "decrypted"


@dataclass(frozen=True, kw_only=True)
class Component:
    """A file inside an item. An attached message has a `message` and components of its own."""

    name: str
    role: ComponentRole
    media_type: str
    size: int
    sha256: str
    content_id: str | None = None
    encrypted: bool = False
    message: Transmission | None = None
    properties: Mapping[str, str] = field(default_factory=dict)
    components: tuple["Component", ...] = ()


def walk(components: Iterable[Component]) -> Iterator[Component]:
    """Every component, each before those inside it. Its place in this order is its position."""
    for component in components:
        yield component
        yield from walk(component.components)


@dataclass(frozen=True, kw_only=True)
class Description:
    """What is known of a message or document, before it is stored and afterwards."""

    title: str
    author: str | None
    #: When a message was sent, or when a document says that it was written.
    dated: datetime | None
    filename: str
    media_type: str
    size: int
    sha256: str
    encrypted: bool = False
    warnings: tuple[str, ...] = ()
    message: Transmission | None = None
    #: What the authoring application and the file system say of it, by name.
    properties: Mapping[str, str] = field(default_factory=dict)
    components: tuple[Component, ...] = ()
    derived: Derivation | None = None
    envelopes: tuple[Envelope, ...] = ()

    @property
    def is_marker(self) -> bool:
        """No file can pass for one, since the intake refuses empty files."""
        return self.size == 0 and self.media_type == MARKER_TYPE

    @property
    def transmission(self) -> Transmission | None:
        """`message`, with the recipients that only its envelopes name."""
        if self.message is None or not self.envelopes:
            return self.message
        known = {(person.address or "").casefold() for person in self.message.recipients}
        fields = {name: list(getattr(self.message, name)) for name in ("to", "cc", "bcc")}
        for envelope in self.envelopes:
            for each in envelope.recipients:
                if each.address.casefold() not in known:
                    known.add(each.address.casefold())
                    fields[each.field or "bcc"].append(Person(None, each.address))
        to, cc, bcc = map(tuple, fields.values())
        return replace(self.message, to=to, cc=cc, bcc=bcc)


@dataclass(frozen=True)
class Text:
    """The words of an item: its own, and those of its components."""

    body: str = ""
    of_components: str = ""
    #: What OCR has found in its scans.
    recognised: str = ""

    def __str__(self) -> str:
        return "\n\n".join(filter(None, (self.body, self.of_components, self.recognised)))


@dataclass(frozen=True, kw_only=True)
class Capture(Description):
    """A description with its text, and the bytes of the original and of each component."""

    text: Text
    #: The original's, and then each component's by its position.
    blobs: tuple[Blob, ...]
    #: The positions of the blobs that are scans, and so have text only through OCR.
    scans: tuple[int, ...] = ()
    #: The signatures that reading it has met.
    signed: tuple[Signed, ...] = ()
