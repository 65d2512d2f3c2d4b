"""Takes real files out of the objects that Office embeds in documents."""

import io
import struct
from typing import Any

import olefile

from connectors.formats.charsets import decode
from connectors.formats.documents.gathering import Members
from connectors.formats.documents.legacy.compound import stream
from connectors.formats.documents.legacy.directory import MAGIC, top_names
from repository.errors import cause_of

_WHOLE_DOCUMENTS = {"worddocument", "workbook", "book", "powerpoint document", "encryptedpackage"}
_DAMAGE = (OSError, ValueError, IndexError, OverflowError, RecursionError, struct.error)


def add_object(name: str, data: bytes, members: Members) -> None:
    """`data` has been reserved. An object that is no file, such as an equation, is passed over."""
    if not data.startswith(MAGIC):
        members.add(name, data)
    elif top_names(io.BytesIO(data)) & _WHOLE_DOCUMENTS:
        members.add(name if "." in name and not name.endswith(".bin") else "", data)
    else:
        try:
            with olefile.OleFileIO(io.BytesIO(data)) as storage:
                if found := _file_in(storage, []):
                    members.add(*found)
        except _DAMAGE as error:
            members.warn(f"An embedded object is damaged: {cause_of(error)}.")


def add_stored_objects(storage: Any, members: Members) -> None:
    """Word keeps its objects in one pool, and Excel keeps each at the top."""
    for path in storage.listdir(streams=False, storages=True):
        is_object = path[:-1] == ["ObjectPool"] or (len(path) == 1 and path[0].startswith("MBD"))
        try:
            if is_object and (found := _file_in(storage, path)) and members.reserve(len(found[1])):
                members.add(*found)
        except _DAMAGE as error:
            members.warn(f"An embedded object is damaged: {cause_of(error)}.")


def _file_in(storage: Any, path: list[str]) -> tuple[str, bytes] | None:
    if native := stream(storage, *path, "\x01Ole10Native"):
        return _packaged(native)
    for name in ("Package", "package_stream", "CONTENTS"):
        if (data := stream(storage, *path, name)).startswith((b"PK\x03\x04", b"%PDF-")):
            return "", data
    return None


def _packaged(native: bytes) -> tuple[str, bytes] | None:
    """A file that was dragged in: a label, its path, a temporary path, and then its bytes."""
    if native[4:6] != b"\x02\x00":
        return None
    label, path, rest = native[6:].split(b"\0", 2)
    kind, length = struct.unpack_from("<2xHL", rest)
    if kind != 3:  # A link to a file, and not the file.
        return None
    start = 12 + length
    (size,) = struct.unpack_from("<L", rest, start - 4)
    if start + size > len(rest):
        raise ValueError("it is cut short")
    name, wide = decode(path or label).text, rest[start + size :]
    # Newer programs add the temporary path, the label and the path again, in UTF-16.
    for _ in range(3):
        end = 4 + 2 * int.from_bytes(wide[:4], "little")
        if 4 < end <= len(wide):
            name = wide[4:end].decode("utf-16-le", "replace")
        wide = wide[end:]
    return name.rpartition("\\")[2], rest[start : start + size]
