"""What an Outlook item says, whichever of the three formats it came in."""

import base64
import re
from dataclasses import replace

from connectors.formats import media_types as types
from connectors.formats.mime import message as mime
from connectors.formats.mime.texts import has_pgp_ciphertext
from connectors.formats.mime.words import header_text
from connectors.formats.outlook.attachments import name_of, part_of
from connectors.formats.outlook.bodies import Bodies, read_bodies
from connectors.formats.outlook.codepages import decode_strings
from connectors.formats.outlook.composing import compose
from connectors.formats.outlook.fields import describe, kind_of
from connectors.formats.outlook.mapi import COMMON, Attachment, Item, Tag
from connectors.formats.outlook.model import Message
from connectors.formats.outlook.transmission import (
    parse_headers,
    transmission_of,
    transport_headers,
)
from connectors.formats.reading import APPLICATION, Material, Reading
from repository.storage.blob import Blob
from repository.text import one_line

_OUTLOOK_VERSION = (COMMON, 0x8554)
_STARTS_WITH_HEADERS = re.compile(rb"\s*[!-9;-~]+:")
_CMS_TYPES = ("application/pkcs7-mime", "application/x-pkcs7-mime")
_SIGNED_DATA = bytes.fromhex("06092a864886f70d010702")
_ENCRYPTED_TYPES = ("application/pgp-encrypted", "application/x-microsoft-rpmsg-message")
_ENCRYPTED_HEADER = re.compile(r"^content-type:\s*multipart/encrypted", re.I | re.M)


def interpret(item: Item, inherited_codec: str | None = None) -> Message:
    codec = decode_strings(item, inherited_codec)
    message_class = one_line(item.properties.text(Tag.MESSAGE_CLASS))
    kind, fields = kind_of(message_class)
    headers = transport_headers(item.properties)
    parsed = parse_headers(headers)
    transmission, facts = transmission_of(item, parsed)
    facts["Outlook message class"] = message_class
    if kind != "Message":
        facts["Outlook item"] = kind
    version = item.properties.text(_OUTLOOK_VERSION)
    mailer = header_text(parsed.header("x-mailer") or parsed.header("user-agent"))
    facts[APPLICATION] = mailer or (version and f"Microsoft Outlook {version}")
    bodies = read_bodies(item, codec)
    secured = _secured(item, message_class)
    parts = []
    for attachment in () if secured else item.attachments:
        if attachment.item:
            attachment = _as_mime(attachment, interpret(attachment.item, codec))
        part = part_of(attachment, bodies.html, item.warnings)
        # An attached item that names no code page has that of the item around it.
        parts.append(
            replace(part, charset=codec)
            if attachment.item_type in (types.MSG, types.TNEF)
            else part
        )
    return Message(
        transmission=transmission,
        headers=headers,
        fields=describe(item, fields),
        bodies=bodies,
        parts=parts,
        secured=secured,
        created=item.properties.time(Tag.CREATION_TIME),
        facts={name: fact for name, fact in facts.items() if fact},
        warnings=list(dict.fromkeys(item.warnings)),
    )


def _as_mime(attachment: Attachment, message: Message) -> Attachment:
    attachment.properties[Tag.ATTACH_DATA] = compose(message)
    if not name_of(attachment.properties):
        attachment.properties[Tag.DISPLAY_NAME] = message.transmission.subject
    return Attachment(attachment.properties, item_type=types.MESSAGE)


def _secured(item: Item, message_class: str) -> bytes | None:
    """Outlook keeps signed or encrypted content as its only attachment (MS-OXOSMIME)."""
    if len(item.attachments) != 1:
        return None
    properties = item.attachments[0].properties
    data = properties.binary(Tag.ATTACH_DATA)
    declared = properties.text(Tag.ATTACH_MEDIA_TYPE).lower()
    by_class = re.search(r"\.smime\b|\.secure\b|\.gpgol\b", message_class.lower())
    if _STARTS_WITH_HEADERS.match(data) and (by_class or declared.startswith("multipart/signed")):
        return data.lstrip()
    is_named_so = name_of(properties).lower() == "smime.p7m" and declared.startswith(_CMS_TYPES)
    if not (data.startswith(b"\x30") and (by_class or is_named_so)):
        return None
    kind = b"signed-data" if _SIGNED_DATA in data[:32] else b"enveloped-data"
    return (
        b"Content-Type: application/pkcs7-mime; smime-type=%s; name=smime.p7m\r\n"
        b"Content-Transfer-Encoding: base64\r\n\r\n" % kind
    ) + base64.encodebytes(data).replace(b"\n", b"\r\n")


def unwrapped(message: Message, material: Material) -> tuple[Message, bool]:
    """The message with its signed content in the open, and whether it is encrypted."""
    if message.secured is None:
        return message, bool(
            _ENCRYPTED_HEADER.search(message.headers)
            or has_pgp_ciphertext(message.bodies.plain)
            or any(
                part.declared_type in _ENCRYPTED_TYPES or part.name == "message.rpmsg"
                for part in message.parts
            )
        )
    inner = mime.read(Material(Blob(message.secured), material.limits))
    # The item's own fields and body lie outside the signature.
    shows_more = bool(message.fields or (not inner.text and message.bodies.text.strip()))
    return replace(
        message,
        signed=tuple(replace(s, covers_all=s.covers_all and not shows_more) for s in inner.signed),
        bodies=Bodies(inner.text) if inner.text else message.bodies,
        parts=inner.parts,
        secured=None,
        facts=inner.properties | message.facts,
        warnings=message.warnings + inner.warnings,
    ), inner.encrypted


def reading_of(item: Item, material: Material) -> Reading:
    message, encrypted = unwrapped(interpret(item, material.charset), material)
    return Reading(
        text="\n\n".join(filter(None, (message.fields, message.bodies.text))),
        message=message.transmission,
        encrypted=encrypted,
        properties=message.facts,
        parts=message.parts,
        signed=list(message.signed),
        warnings=message.warnings,
    )
