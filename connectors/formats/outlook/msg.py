"""Reads a .msg file (MS-OXMSG). This is the only module that imports extract-msg, which is GPL-3.0.

The library gives the streams and writes compound files. Its message classes are not used: they
refuse kinds of item that they do not know, and fail on text that does not fit its code page.
"""

import io
import re
import struct
from typing import Any
from uuid import UUID

from extract_msg import MSGFile, OleWriter
from extract_msg.enums import ErrorBehavior

from connectors.formats import media_types as types
from connectors.formats.outlook.mapi import (
    MULTIPLE,
    Attachment,
    Item,
    Method,
    Properties,
    Tag,
    Type,
    named_keys,
    value_of,
)
from connectors.formats.outlook.message import reading_of
from connectors.formats.reading import Material, Reading

_Path = tuple[str, ...]

_FIXED = "__properties_version1.0"
_NAMES = "__nameid_version1.0"
_OBJECT = "__substg1.0_3701000D"
_STREAM = re.compile(r"__substg1\.0_([0-9a-f]{4})([0-9a-f]{4})(-[0-9a-f]{8})?", re.I)
_IN_STREAMS = (Type.ANSI, Type.UNICODE, Type.BINARY, Type.OBJECT)
_MESSAGE_CLSID = UUID("00020d0b-0000-0000-c000-000000000046").bytes_le


def read(material: Material) -> Reading:
    return reading_of(read_item(material), material)


def read_item(material: Material) -> Item:
    material.limits.check_size(material.blob.size, is_message=True)
    tolerant = ErrorBehavior.SUPPRESS_ALL
    with (
        material.blob.open() as file,
        _File(file, delayAttachments=True, errorBehavior=tolerant) as opened,
    ):
        return _Reader(opened, material.limits.unpacked_bytes).item()


class _File(MSGFile):  # type: ignore[misc]
    def exists(self, filename: object, prefix: bool = True) -> bool:
        """We ask only for listed streams. Searching the list for each takes quadratic time."""
        return True

    def storages(self) -> dict[_Path, list[str]]:
        """The names in each storage, by its path in lower case. One bad name fails `listDir`."""
        inside: dict[_Path, list[str]] = {}
        waiting: list[tuple[_Path, Any]] = [((), self._getOleEntry(""))]
        while waiting:
            path, entry = waiting.pop()
            inside[path] = [each.name for each in entry.kids]
            waiting += [((*path, each.name.lower()), each) for each in entry.kids if each.kids]
        return inside

    def size_of(self, path: _Path) -> int:
        return int(self._getOleEntry(path).size)

    def class_of(self, path: _Path) -> bytes:
        return UUID(self._getOleEntry(path).clsid or UUID(int=0).hex).bytes_le


class _Reader:
    def __init__(self, file: _File, most_bytes: int) -> None:
        self._file = file
        self._bytes_left = most_bytes
        self._warnings: list[str] = []
        self._inside = file.storages()
        self._keys = named_keys(*(self._stream((_NAMES, f"__substg1.0_000{n}0102")) for n in "234"))

    def item(self) -> Item:
        recipients, attachments = self._storages("__recip_"), self._storages("__attach_")
        counts = self._stream((_FIXED,))[16:24].ljust(8, b"\0")
        for what, found, count in zip(
            ("recipients", "attachments"),
            (recipients, attachments),
            struct.unpack("<II", counts),
            strict=True,
        ):
            if len(found) < count:
                self._warnings.append(f"Only {len(found)} of its {count} {what} are in the file.")
        return Item(
            self._properties(()),
            [self._properties(path) for path in recipients],
            [self._attachment(path) for path in attachments],
            self._warnings,
        )

    def _names(self, path: _Path) -> list[str]:
        return self._inside.get(tuple(map(str.lower, path)), [])

    def _storages(self, prefix: str) -> list[_Path]:
        return [(name,) for name in sorted(self._names(())) if name.lower().startswith(prefix)]

    def _stream(self, path: _Path) -> bytes:
        """As much of a stream as can be had. One that is not listed is empty."""
        if path[-1].lower() not in map(str.lower, self._names(path[:-1])):
            return b""
        try:
            # Streams can share sectors, so together they can be far larger than the file.
            data: bytes = self._file.getStream(path) if self._bytes_left > 0 else b""
            is_whole = len(data) == self._file.size_of(path)
        except Exception:
            data, is_whole = b"", False
        self._bytes_left -= len(data)
        if not is_whole:
            self._warnings.append(f"Part of the item is damaged or cut short: {'/'.join(path)}.")
        return data

    def _properties(self, path: _Path) -> Properties:
        values = Properties()
        table = self._stream((*path, _FIXED))
        # The header before the rows has 32, 24 or 8 bytes.
        rows = table[8 if path else 24 if len(table) % 16 == 8 else 32 :]
        promised = set()
        for kind, tag, data in struct.iter_unpack("<HH4x8s", rows[: len(rows) & ~15]):
            # The size of an empty string counts its terminator.
            if kind in _IN_STREAMS and kind != Type.OBJECT and struct.unpack("<I4x", data)[0] > 2:
                promised.add(tag)
            if kind not in _IN_STREAMS and (value := value_of(kind, data)) is not None:
                values[self._keys.get(tag, tag)] = value
        # In order, so that Unicode replaces ANSI, and a property's several values stay in turn.
        for name in sorted(self._names(path), key=str.lower):
            if not (found := _STREAM.fullmatch(name)) or self._names((*path, name)):
                continue
            tag, kind = int(found[1], 16), int(found[2], 16)
            key = self._keys.get(tag, tag)
            if kind in _IN_STREAMS:
                values[key] = value_of(kind, self._stream((*path, name)))
            elif found[3] and isinstance(several := values.setdefault(key, []), list):
                several.append(value_of(kind & ~MULTIPLE, self._stream((*path, name))))
        for tag in sorted(promised):
            if self._keys.get(tag, tag) not in values:
                self._warnings.append(f"Property {tag:#06x} is missing from the file.")
        return values

    def _attachment(self, path: _Path) -> Attachment:
        attachment, inner = Attachment(self._properties(path)), (*path, _OBJECT)
        if not (names := self._names(inner)):
            return attachment
        is_item = attachment.properties.number(Tag.ATTACH_METHOD) != Method.OLE and any(
            name.lower() == _FIXED or _STREAM.fullmatch(name) for name in names
        )
        try:
            attachment.properties[Tag.ATTACH_DATA] = self._as_file(inner, is_item)
        except Exception:
            return attachment  # It has no bytes, and is reported as such.
        attachment.item_type = types.MSG if is_item else None
        attachment.derived = "Copied into a file of its own from the item that it is embedded in."
        return attachment

    def _as_file(self, root: _Path, is_item: bool) -> bytes:
        """A storage as a compound file. It holds no times, so its bytes never vary."""
        writer = OleWriter(_MESSAGE_CLSID if is_item else self._file.class_of(root))
        waiting: list[tuple[_Path, _Path]] = [
            ((name,), (*root, name)) for name in self._names(root)
        ]
        if is_item:
            waiting.append(((_NAMES,), (_NAMES,)))
        while waiting:
            target, source = waiting.pop()
            if is_item and source == (*root, _NAMES):
                continue
            if names := self._names(source):
                writer.addEntry(target, storage=True, clsid=self._file.class_of(source))
                waiting += [((*target, name), (*source, name)) for name in names]
            elif target != (_NAMES,):
                data = self._stream(source)
                if is_item and target == (_FIXED,):  # A file's header is longer.
                    data = data[:24] + bytes(8) + data[24:]
                writer.addEntry(target, data)
        writer.write(file := io.BytesIO())
        return file.getvalue()
