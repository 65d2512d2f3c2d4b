"""An Outlook item as all three formats hold it: bags of MAPI properties."""

import struct
import zlib
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from enum import IntEnum
from typing import TypeAlias
from uuid import UUID

#: A property's number, or the set and the number or name of a named property.
Key: TypeAlias = int | tuple[UUID, int | str]
Value: TypeAlias = int | float | str | bytes | datetime | list["Value"] | None

MULTIPLE = 0x1000
FIRST_NAMED = 0x8000
_EPOCH = datetime(1601, 1, 1, tzinfo=UTC)


def property_set(number: int) -> UUID:
    return UUID(f"{number:08x}-0000-0000-c000-000000000046")


PUBLIC_STRINGS = property_set(0x20329)
COMMON = property_set(0x62008)


class Type(IntEnum):
    SHORT = 0x02
    LONG = 0x03
    FLOAT = 0x04
    DOUBLE = 0x05
    CURRENCY = 0x06
    FLOATING_TIME = 0x07
    ERROR = 0x0A
    BOOLEAN = 0x0B
    OBJECT = 0x0D
    LONG_LONG = 0x14
    ANSI = 0x1E
    UNICODE = 0x1F
    TIME = 0x40
    GUID = 0x48
    BINARY = 0x102


class Tag(IntEnum):
    MESSAGE_CLASS = 0x001A
    SUBJECT = 0x0037
    SUBMIT_TIME = 0x0039
    SUBJECT_PREFIX = 0x003D
    TRANSPORT_HEADERS = 0x007D
    RECIPIENT_TYPE = 0x0C15
    SENDER_NAME = 0x0C1A
    SENDER_ADDRESS = 0x0C1F
    DISPLAY_BCC = 0x0E02
    DISPLAY_CC = 0x0E03
    DISPLAY_TO = 0x0E04
    DELIVERY_TIME = 0x0E06
    MESSAGE_FLAGS = 0x0E07
    NORMALIZED_SUBJECT = 0x0E1D
    BODY = 0x1000
    RTF = 0x1009
    HTML = 0x1013
    MESSAGE_ID = 0x1035
    REFERENCES = 0x1039
    IN_REPLY_TO = 0x1042
    DISPLAY_NAME = 0x3001
    CREATION_TIME = 0x3007
    TOP_FOLDER = 0x35E0
    ATTACH_DATA = 0x3701
    ATTACH_ENCODING = 0x3702
    ATTACH_SHORT_NAME = 0x3704
    ATTACH_METHOD = 0x3705
    ATTACH_LONG_NAME = 0x3707
    ATTACH_SHORT_PATH = 0x3708
    ATTACH_LONG_PATH = 0x370D
    ATTACH_MEDIA_TYPE = 0x370E
    ATTACH_CONTENT_ID = 0x3712
    ATTACH_FLAGS = 0x3714
    INTERNET_CODE_PAGE = 0x3FDE
    LOCALE = 0x3FF1
    CODE_PAGE = 0x3FFD
    ATTACH_HIDDEN = 0x7FFE


class Method(IntEnum):
    """How an attachment is held. The other methods are kinds of link."""

    BY_VALUE = 1
    MESSAGE = 5
    OLE = 6


class Ansi(bytes):
    """Text whose code page can be told only when the whole item has been read."""


class Properties(dict[Key, Value]):
    """A property that is missing, or is not of the type asked for, reads as empty."""

    def text(self, *keys: Key) -> str:
        """The first of these properties that has more than white space."""
        values = (self.get(key) for key in keys)
        return next((each for each in values if isinstance(each, str) and each.strip()), "")

    def number(self, key: Key) -> int:
        return value if isinstance(value := self.get(key), int) else 0

    def binary(self, key: Key) -> bytes:
        return value if isinstance(value := self.get(key), bytes) else b""

    def time(self, key: Key) -> datetime | None:
        return value if isinstance(value := self.get(key), datetime) else None


@dataclass(slots=True)
class Attachment:
    """Its bytes are the property `ATTACH_DATA`, unless it is an item that has no file."""

    properties: Properties = field(default_factory=Properties)
    item: "Item | None" = None
    #: The media type of the bytes, when they are a whole Outlook item.
    item_type: str | None = None
    #: How the bytes were made, when they are not in the file as they stand.
    derived: str | None = None


@dataclass(slots=True)
class Item:
    properties: Properties = field(default_factory=Properties)
    recipients: list[Properties] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def value_of(kind: int, data: bytes) -> Value:
    """One value from its stored bytes. It is None for a type that nothing here uses."""
    match kind:
        case Type.UNICODE:
            return data[: len(data) & ~1].decode("utf-16-le", "replace").rstrip("\0")
        case Type.ANSI:
            return Ansi(data.rstrip(b"\0"))
        case Type.BINARY | Type.OBJECT:
            return data
        case Type.BOOLEAN:
            return int(any(data[:1]))
        case Type.SHORT | Type.LONG:
            return int.from_bytes(data[: 2 if kind == Type.SHORT else 4], "little")
        case Type.DOUBLE if len(data) == 8:
            return float(struct.unpack("<d", data)[0])
        case Type.TIME:
            return _time(int.from_bytes(data[:8], "little") // 10_000_000)
    return None


def _time(seconds: int) -> datetime | None:
    """Outlook writes "no date" as a time in 1601, or in 4500 or later."""
    is_real = 1 < seconds / (365.25 * 86_400) < 2890
    return _EPOCH + timedelta(seconds=seconds) if is_real else None


def checksum_of(data: bytes) -> int:
    """Outlook's CRC-32 is the usual one without its inversions."""
    return zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF


def named_keys(sets: bytes, entries: bytes, names: bytes) -> dict[int, Key]:
    """What each number from 0x8000 up stands for, from the map in a .msg or a PST."""
    known = [None, property_set(0x20328), PUBLIC_STRINGS]
    known += [UUID(bytes_le=sets[at : at + 16]) for at in range(0, len(sets) - 15, 16)]
    keys: dict[int, Key] = {}
    for number, place, index in struct.iter_unpack("<IHH", entries[: len(entries) & ~7]):
        if place >> 1 >= len(known) or (within := known[place >> 1]) is None:
            continue
        name = number
        if place & 1:
            length = min(int.from_bytes(names[number : number + 4], "little"), 512)
            name = names[number + 4 : number + 4 + length].decode("utf-16-le", "replace")
        keys[FIRST_NAMED + index] = (within, name)
    return keys
