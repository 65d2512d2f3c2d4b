"""The body of an Outlook item whose layout is only in rich text. It runs in isolation."""

import re

from connectors.formats import media_types as types
from connectors.formats.outlook import msg, tnef
from connectors.formats.outlook.message import interpret
from connectors.formats.reading import Material

_STRUCTURE = re.compile(rb"\\pard\b|\\.|[{}]", re.S)


def rich_body(material: Material, media_type: str) -> bytes | None:
    """An RTF file that also has the item's fields, such as a meeting's time and place."""
    item = (tnef if media_type == types.TNEF else msg).read_item(material)
    message = interpret(item, material.charset)
    rtf = message.bodies.rtf
    if not rtf or message.bodies.html.strip() or message.secured is not None:
        return None
    if not message.fields:
        return rtf
    at = _start_of_text(rtf)
    return rtf[:at] + rb"{\pard\plain\uc1 %s\par\par}" % _escaped(message.fields) + rtf[at:]


def _start_of_text(rtf: bytes) -> int:
    """Its first paragraph, which follows the tables of fonts and colours, or else its end."""
    depth = 0
    for token in _STRUCTURE.finditer(rtf):
        if depth == 1 and token[0] in (rb"\pard", b"}"):
            return token.start()
        depth += (token[0] == b"{") - (token[0] == b"}")
    return len(rtf)


def _escaped(text: str) -> bytes:
    units = memoryview(text.encode("utf-16", "replace")[2:]).cast("h")
    return b"".join(rb"\line " if unit == ord("\n") else rb"\u%d?" % unit for unit in units)
