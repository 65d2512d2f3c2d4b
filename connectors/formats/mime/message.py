"""Reads a message: its transmission data, its body, and every other part as a file."""

from connectors.formats.limits import Limits
from connectors.formats.mime.body import BodyWalk
from connectors.formats.mime.entity import LONGEST_HEADERS, Entity, as_sent, parse_entity
from connectors.formats.mime.outline import Outline
from connectors.formats.mime.transmission import read_transmission
from connectors.formats.mime.words import header_text
from connectors.formats.reading import APPLICATION, Material, Reading


def read(material: Material) -> Reading:
    data = as_sent(material.blob.read())
    return read_outlined(parse_entity(data, 0, len(data)), material.limits)[0]


def read_outlined(entity: Entity, limits: Limits) -> tuple[Reading, Outline | None, bool]:
    """The reading, where its bodies are, and whether a limit left some of the message unread."""
    walk = BodyWalk(limits)
    outline = walk.read(entity)
    if not entity.headers:
        walk.warnings.append("The message has no headers.")
    elif entity.body_start == entity.end and not entity.data.endswith(b"\n"):
        walk.warnings.append("The message is cut short: it ends in the middle of its headers.")
    elif entity.body_start > LONGEST_HEADERS:
        walk.warnings.append(f"Only the first {LONGEST_HEADERS:,} bytes of its headers are read.")
    properties = walk.signings.properties
    if program := entity.header("x-mailer") or entity.header("user-agent"):
        properties[APPLICATION] = header_text(program, walk.charset)
    message = read_transmission(entity, walk.charset, walk.warnings)
    reading = Reading(
        text=outline.text if outline else "",
        message=message,
        encrypted=walk.encrypted,
        properties=properties,
        parts=walk.parts,
        signed=walk.signings.signed(),
        warnings=list(dict.fromkeys(walk.warnings)),
    )
    return reading, outline, walk.stopped
