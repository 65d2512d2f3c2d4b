"""Compound files, which the older Office formats are kept in, and their document properties."""

import struct
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from typing import Any, Literal

import olefile

from connectors.formats.charsets import decode
from connectors.formats.documents.code_pages import codec_of_page
from connectors.formats.documents.gathering import first_text, protected
from connectors.formats.documents.legacy.directory import MAGIC
from connectors.formats.encryption import office
from connectors.formats.encryption.mail import RIGHTS_MANAGEMENT
from connectors.formats.limits import MB
from connectors.formats.reading import APPLICATION, Material, Reading

#: A library that takes a whole file needs several times its size in memory.
_LARGEST_LOADED = 40 * MB
_LARGEST_STREAM = 80 * MB
_LARGEST_FILE = 512 * MB
_RIGHTS_MANAGED = "\x06DataSpaces/TransformInfo/DRMEncryptedTransform"
_CODE_PAGE, _TITLE, _AUTHOR, _CREATED = 1, 2, 4, 12
_SHOWN = {18: APPLICATION, 3: "Subject", 5: "Keywords", 8: "Last modified by", 14: "Pages"}
_SHORT, _LONG, _STRING, _WIDE_STRING, _TIME = 2, 3, 30, 31, 64


@contextmanager
def opened(material: Material) -> Iterator[Any]:
    """An `OleFileIO`, or None for the oldest formats, which are one bare stream."""
    if material.blob.size > _LARGEST_FILE:
        raise ValueError("it is too large to load")
    if material.blob.head(8) != MAGIC:
        yield None
        return
    with material.blob.open() as file, olefile.OleFileIO(file) as storage:
        yield storage


def stream(storage: Any, *path: str) -> bytes:
    """Empty if there is no such stream."""
    if storage.get_type(list(path)) != olefile.STGTY_STREAM:
        return b""
    if storage.get_size(list(path)) > _LARGEST_STREAM:
        raise ValueError("it is too large to load")
    return bytes(storage.openstream(list(path)).getvalue())


def whole(material: Material) -> bytes:
    if material.blob.size > _LARGEST_LOADED:
        raise ValueError("it is too large to load")
    return material.blob.read()


def text_by_oxide(material: Material, extension: Literal["doc", "xls", "ppt"]) -> str:
    import office_oxide

    return str(office_oxide.Document.from_bytes(whole(material), extension).plain_text())


def text_or_nothing(material: Material, extension: Literal["doc", "ppt"]) -> str:
    """For a caller that has another way to the text."""
    return first_text(lambda: text_by_oxide(material, extension), str)


def read(material: Material) -> Reading:
    """For a kind of compound file whose text we cannot read."""
    with opened(material) as storage:
        if storage is None:
            raise ValueError("its header is damaged")
        if storage.exists("\tDRMContent") or storage.exists(_RIGHTS_MANAGED):
            return protected(RIGHTS_MANAGEMENT)
        if storage.exists("EncryptedPackage"):
            return protected(office.cipher_of(stream(storage, "EncryptionInfo")))
        return described(storage)[0]


def described(storage: Any) -> tuple[Reading, str | None]:
    """A reading with the file's properties, and the character set that they were written in."""
    values: dict[int, Any] = {}
    if storage is not None:
        with suppress(struct.error, OSError, ValueError):
            values.update(_values(stream(storage, "\x05SummaryInformation")))
    page = values.get(_CODE_PAGE)
    codec = codec_of_page(page) if isinstance(page, int) else None
    texts = {key: _text(value, codec) for key, value in values.items()}
    created = values.get(_CREATED)
    reading = Reading(
        title=texts.get(_TITLE),
        author=texts.get(_AUTHOR),
        dated=created if isinstance(created, datetime) else None,
        properties={name: texts.get(key, "") for key, name in _SHOWN.items()},
    )
    return reading, codec


def _text(value: object, codec: str | None) -> str:
    if not isinstance(value, bytes):
        return str(value or "").partition("\0")[0]
    if codec == "utf-16-le":
        return value.decode(codec, "replace").partition("\0")[0]
    return decode(value.partition(b"\0")[0], codec).text


def _values(data: bytes) -> Iterator[tuple[int, object]]:
    """`olefile` drops the zero bytes from strings, and so garbles those in UTF-16."""
    (section,) = struct.unpack_from("<L", data, 44)
    (count,) = struct.unpack_from("<L", data, section + 4)
    for index in range(min(count, 100)):
        key, offset = struct.unpack_from("<LL", data, section + 8 + 8 * index)
        start = section + offset + 8
        with suppress(struct.error, OverflowError):
            kind, number = struct.unpack_from("<H2xL", data, start - 8)
            if kind in (_SHORT, _LONG):
                yield key, number & 0xFFFF if kind == _SHORT else number
            elif kind == _STRING:
                yield key, data[start : start + min(number, 4096)]
            elif kind == _WIDE_STRING:
                wide = data[start : start + 2 * min(number, 4096)]
                yield key, wide.decode("utf-16-le", "replace")
            elif kind == _TIME:
                (ticks,) = struct.unpack_from("<Q", data, start - 4)
                yield key, datetime(1601, 1, 1, tzinfo=UTC) + timedelta(seconds=ticks // 10**7)
