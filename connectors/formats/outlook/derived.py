"""An Outlook item as a MIME message, with its attachments or without them."""

from dataclasses import replace

from connectors.formats import media_types as types
from connectors.formats.outlook import msg, tnef
from connectors.formats.outlook.composing import compose
from connectors.formats.outlook.message import interpret, unwrapped
from connectors.formats.reading import Material
from repository.errors import Invalid


def as_mime(material: Material, media_type: str) -> bytes:
    """The whole of a .msg or TNEF. Call it in isolation. It raises if the item is unreadable."""
    item = (tnef if media_type == types.TNEF else msg).read_item(material)
    return compose(interpret(item, material.charset))


def without_attachments(material: Material, media_type: str) -> bytes:
    """A .msg or TNEF as a MIME message: the same transmission data and text, and no files.

    The same input gives the same bytes. Call it in isolation. It raises if the item is unreadable,
    and raises `Invalid` if it is encrypted.
    """
    item = (tnef if media_type == types.TNEF else msg).read_item(material)
    message, encrypted = unwrapped(interpret(item, material.charset), material)
    if encrypted:
        raise Invalid(
            "The message cannot be kept without its attachments: "
            "it is encrypted, so they cannot be told from its text."
        )
    # An RTF body can hold whole files and pictures. Its words are in the plain body too.
    return compose(replace(message, parts=[], bodies=replace(message.bodies, rtf=b"")))
