"""PowerPoint presentations (.ppt)."""

import re
import struct
import zlib
from collections.abc import Iterable

from connectors.formats.documents.gathering import Members, joined, protected
from connectors.formats.documents.legacy import compound, slides
from connectors.formats.documents.legacy.embedded import add_object
from connectors.formats.encryption import office
from connectors.formats.reading import FORMAT_VERSION, Material, Reading

_ENCRYPTED = b"\xdf\xc4\xd1\xf3"
_ENCRYPTION_HEADER = re.compile(rb"\x14\x2f..\0\0([\x02-\x04]\0\x02\0.{28})", re.S)
_OBJECT = 0x1011


def read(material: Material) -> Reading:
    with compound.opened(material) as storage:
        # PowerPoint 97 could save a file in its own format and the one before, together.
        inner = ["PP97_DUALSTORAGE"] if storage and storage.exists("PP97_DUALSTORAGE") else []
        if not (stream := storage and compound.stream(storage, *inner, "PowerPoint Document")):
            raise ValueError("its slides are missing")
        user = compound.stream(storage, *inner, "Current User")
        if user[12:16] == _ENCRYPTED or storage.exists("EncryptedSummary"):
            header = _ENCRYPTION_HEADER.search(stream)
            return protected(office.cipher_of(header[1] if header else b""))
        reading, _ = compound.described(storage)
        is_older = storage.exists("PersistentStorage Directory") and not inner
    reading.properties |= {FORMAT_VERSION: "95" if is_older else "97-2003", "Pages": ""}
    if is_older:
        reading.warnings.append("Kept without its text: PowerPoint 95 files cannot be read.")
        return reading
    data = memoryview(stream)
    try:
        presentation = slides.Presentation(data, user)
        lines, current = joined(presentation.lines(), material.limits), [*presentation.current()]
        reading.properties["Slides"] = str(presentation.count_slides())
    except (struct.error, KeyError):
        lines, current = joined(slides.lines_in(data), material.limits), [data]
        reading.warnings.append("It is damaged, so its text may hold wording since replaced.")
    # The library has the better order, and takes in footers, but it passes over notes.
    shown = compound.text_or_nothing(material, "ppt")
    known = {piece.strip() for line in shown.splitlines() for piece in (line, *line.split("\t"))}
    missed = (line for line in lines.split("\n") if line.strip() not in known)
    reading.text = joined((shown, *missed), material.limits)
    _add_objects(current, Members(reading, material))
    return reading


def _add_objects(current: Iterable[memoryview], members: Members) -> None:
    for kind, is_compressed, body in (each for data in current for each in slides.records(data)):
        if kind != _OBJECT:
            continue
        if not is_compressed:
            if members.reserve(len(body)):
                add_object("", bytes(body), members)
        elif (size := int.from_bytes(body[:4], "little")) and members.reserve(size):
            try:
                add_object("", zlib.decompressobj().decompress(body[4:], size), members)
            except zlib.error:
                members.warn("An embedded object is damaged: it cannot be inflated.")
