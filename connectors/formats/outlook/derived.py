"""The form in which an Outlook item is stored when its attachments must not be kept."""

from dataclasses import replace

from connectors.formats import media_types as types
from connectors.formats.outlook import msg, tnef
from connectors.formats.outlook.composing import compose
from connectors.formats.outlook.message import interpret, unwrapped
from connectors.formats.reading import Material


def without_attachments(material: Material, media_type: str) -> bytes:
    """A .msg or TNEF as a MIME message: the same transmission data and bodies, and no files.

    The same input gives the same bytes. Call it in isolation. It raises if the item is unreadable.
    """
    item = (tnef if media_type == types.TNEF else msg).read_item(material)
    message, _ = unwrapped(interpret(item, material.charset), material)
    return compose(replace(message, parts=[]))
