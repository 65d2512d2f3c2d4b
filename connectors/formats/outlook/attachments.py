"""Turns each attachment into a part. One that has no bytes becomes a note that says why."""

import io
from dataclasses import replace

import olefile

from connectors.formats import media_types as types
from connectors.formats.outlook.mapi import Attachment, Method, Properties, Tag
from connectors.formats.reading import Part
from repository.capture import ComponentRole
from repository.storage.blob import Blob
from repository.text import one_line

DERIVED = "Derived"
_SHOWN_IN_HTML = 4
_WRAPPED = ("Package", "CONTENTS")
_MAC_BINARY = bytes.fromhex("2a864886f714030b01")


def name_of(properties: Properties) -> str:
    short, shown = properties.text(Tag.ATTACH_SHORT_NAME), properties.text(Tag.DISPLAY_NAME)
    names = (shown, short) if "~" in short and "." in shown else (short, shown)
    return one_line(properties.text(Tag.ATTACH_LONG_NAME) or names[0] or names[1])


def part_of(attachment: Attachment, html: str, warnings: list[str]) -> Part:
    properties, name = attachment.properties, name_of(attachment.properties)
    data, method = properties.get(Tag.ATTACH_DATA), properties.number(Tag.ATTACH_METHOD)
    path = one_line(properties.text(Tag.ATTACH_LONG_PATH, Tag.ATTACH_SHORT_PATH))
    if not isinstance(data, bytes) or (path and not data and method != Method.BY_VALUE):
        what = f"is only a link to {path}" if path else "has no content that can be read"
        warnings.append(note := f"The attachment {name or 'without a name'} {what}.")
        why = {DERIVED: "A note that stands for an attachment whose bytes are not in the item."}
        name = f"{name or 'attachment'}.txt"
        return Part(Blob(note.encode()), name, declared_type=types.TEXT, properties=why)
    derived = {DERIVED: attachment.derived} if attachment.derived else {}
    if attachment.item_type:
        name = _name_of_item(attachment)
        return Part(Blob(data), name, declared_type=attachment.item_type, properties=derived)
    if properties.binary(Tag.ATTACH_ENCODING) == _MAC_BINARY:
        data = _data_fork(data)
    declared = properties.text(Tag.ATTACH_MEDIA_TYPE).partition(";")[0].strip().lower()
    content_id = one_line(properties.text(Tag.ATTACH_CONTENT_ID)).strip("<>")
    is_inline = content_id and (
        f"cid:{content_id}" in html
        or properties.number(Tag.ATTACH_FLAGS) & _SHOWN_IN_HTML
        or properties.number(Tag.ATTACH_HIDDEN)
    )
    part = Part(
        Blob(data),
        name or None,
        ComponentRole.INLINE if is_inline else ComponentRole.ATTACHMENT,
        declared or None,
        content_id=content_id or None,
        properties=derived,
    )
    return _out_of_ole(part) if method == Method.OLE else part


def _name_of_item(attachment: Attachment) -> str:
    """An attached item is shown by its subject, which can hold what a file's name cannot."""
    name = attachment.properties.text(Tag.ATTACH_LONG_NAME, Tag.DISPLAY_NAME, Tag.ATTACH_SHORT_NAME)
    name = " ".join(one_line(name).translate(dict.fromkeys(b'/\\:*?"<>|', " ")).split())
    if attachment.item_type == types.TNEF:
        return name or "winmail.dat"
    extension = ".msg" if attachment.item_type == types.MSG else ".eml"
    return (name[:-4] if name.lower().endswith((".msg", ".eml")) else name or "message") + extension


def _data_fork(data: bytes) -> bytes:
    length = int.from_bytes(data[83:87])
    return data[128 : 128 + length] if data[:1] == b"\0" and 0 < length <= len(data) - 128 else data


def _out_of_ole(part: Part) -> Part:
    """The picture or file that an OLE object wraps. Any other object is a file as it stands."""
    try:
        with olefile.OleFileIO(io.BytesIO(part.blob.read())) as storage:
            for stream in _WRAPPED:
                if storage.exists(stream):
                    return replace(
                        part, blob=Blob(storage.openstream(stream).read()), properties={}
                    )
            # A packaged file: its label and path, then its temporary path and its bytes.
            label, _, rest = storage.openstream("\x01Ole10Native").read()[6:].split(b"\0", 2)
    except Exception:
        return part
    rest = rest[8 + int.from_bytes(rest[4:8], "little") :]
    size = int.from_bytes(rest[:4], "little")
    if not 0 < size <= len(rest) - 4:
        return part
    name = label.decode() if label and label.isascii() else part.name
    return replace(part, blob=Blob(rest[4 : 4 + size]), name=name, properties={})
