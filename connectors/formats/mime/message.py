"""Reads a message: its transmission data, its body, and every other part as a file."""

import codecs
import re

from connectors.formats.charsets import wide_encoding_of
from connectors.formats.mime.body import BodyWalk
from connectors.formats.mime.entity import parse_entity
from connectors.formats.mime.transmission import read_transmission
from connectors.formats.reading import Material, Reading

_FIRST_LINE_END = re.compile(rb"\r*\n|\r")


def read(material: Material) -> Reading:
    data = _as_sent(material.blob.read())
    entity = parse_entity(data, 0, len(data))
    walk = BodyWalk(material.limits)
    text = walk.text_of(entity)
    if not entity.headers:
        walk.warnings.append("The message has no headers.")
    elif entity.body_start == len(data) and not data.endswith(b"\n"):
        walk.warnings.append("The message is cut short: it ends in the middle of its headers.")
    return Reading(
        text=text,
        message=read_transmission(entity, walk.charset, walk.warnings),
        encrypted=walk.encrypted,
        parts=walk.parts,
        warnings=walk.warnings,
    )


def _as_sent(data: bytes) -> bytes:
    """Undo what an editor or a transfer does to a saved message. The original is not touched."""
    if encoding := wide_encoding_of(data):
        data = data.decode(encoding, "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    line_end = _FIRST_LINE_END.search(data, 0, 4096)
    if line_end and line_end[0] not in (b"\n", b"\r\n"):
        data = data.replace(line_end[0], b"\n")
    return data
