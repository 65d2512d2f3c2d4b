"""What a message has besides its files. The reader notes it, so that it can be written alone."""

from dataclasses import dataclass, field

from connectors.formats.mime.entity import Entity


@dataclass(slots=True)
class Body:
    entity: Entity
    text: str
    #: Its decoded content, set if files had to be cut out of it.
    remainder: bytes | None = None


@dataclass(slots=True)
class Group:
    """A multipart, with those of its parts that are not files."""

    entity: Entity
    text: str
    subtype: str
    members: list["Outline"] = field(default_factory=list)


@dataclass(slots=True)
class Wrapper:
    """An entity whose real content had to be taken out of it, such as an opaque signature."""

    entity: Entity
    text: str
    inner: "Outline | None"


Outline = Body | Group | Wrapper
