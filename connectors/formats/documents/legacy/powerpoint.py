"""PowerPoint presentations (.ppt)."""

import struct
import zlib
from collections.abc import Iterator
from typing import Any

import office_oxide

from connectors.formats.documents.gathering import Members, first_text, joined, protected
from connectors.formats.documents.legacy import compound
from connectors.formats.documents.legacy.embedded import add_object
from connectors.formats.reading import FORMAT_VERSION, Material, Reading

_ENCRYPTED = b"\xdf\xc4\xd1\xf3"
_MASTER, _OBJECT = 0x03F8, 0x1011
_TEXTS = {0x0FA0: "utf-16-le", 0x0FA8: "latin-1"}
_IS_CONTAINER, _IS_COMPRESSED = 0xF, 0x10


def read(material: Material) -> Reading:
    with compound.opened(material) as storage:
        if not (data := storage and compound.stream(storage, "PowerPoint Document")):
            raise ValueError("its slides are missing")
        user = compound.stream(storage, "Current User")
        if user[12:16] == _ENCRYPTED or storage.exists("EncryptedSummary"):
            return protected()
        reading, _ = compound.described(storage)
        is_older = storage.exists("Header") and storage.exists("PersistentStorage Directory")
    reading.properties |= {FORMAT_VERSION: "95" if is_older else "97-2003", "Pages": ""}

    def salvaged() -> str:
        if text := joined(_every_text(data), material.limits):
            reading.warnings.append("It is damaged or very large: its text may hold old wording.")
        return text

    reading.text = first_text(lambda: _current_text(material, reading), salvaged)
    if is_older and not reading.text:
        reading.warnings.append("Kept without its text: PowerPoint 95 files cannot be read.")
    _add_objects(data, Members(reading, material))
    return reading


def _current_text(material: Material, reading: Reading) -> str:
    document = office_oxide.Document.from_bytes(compound.whole(material), "ppt")
    slides = document.to_ir()["sections"]
    reading.properties["Slides"] = str(len(slides))
    notes = (note for slide in slides for note in slide.get("speaker_notes") or ())
    return joined((document.plain_text(), *map(_words, notes)), material.limits)


def _words(node: Any) -> str:
    if isinstance(node, list):
        return "".join(map(_words, node))
    if not isinstance(node, dict):
        return ""
    if node.get("type") == "text":
        return str(node["text"])
    return "\n" + _words(list(node.values()))


def _atoms(data: bytes) -> Iterator[tuple[int, int, memoryview]]:
    """Every record that holds no others, apart from those of the master slides."""
    position, view = 0, memoryview(data)
    while position + 8 <= len(data):
        options, kind, length = struct.unpack_from("<HHL", data, position)
        position += 8
        if options & _IS_CONTAINER != _IS_CONTAINER or kind == _MASTER:
            yield options, kind, view[position : position + length]
            position += length


def _every_text(data: bytes) -> Iterator[str]:
    """It takes in any earlier wording that a fast save has left."""
    for _, kind, body in _atoms(data):
        if kind in _TEXTS:
            yield str(body, _TEXTS[kind], "replace").replace("\r", "\n").replace("\v", "\n")


def _add_objects(data: bytes, members: Members) -> None:
    for options, kind, body in _atoms(data):
        if kind != _OBJECT:
            continue
        if not options & _IS_COMPRESSED:
            if members.reserve(len(body)):
                add_object("", bytes(body), members)
        elif (size := int.from_bytes(body[:4], "little")) and members.reserve(size):
            try:
                add_object("", zlib.decompressobj().decompress(body[4:], size), members)
            except zlib.error:
                members.warn("An embedded object is damaged: it cannot be inflated.")
