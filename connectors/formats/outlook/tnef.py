"""Reads TNEF (MS-OXTNEF), the `winmail.dat` in which Outlook sends an item by Internet mail.

tnefparse is not used: after a property that it cannot decode, it drops the rest without a word.
"""

import struct
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime
from uuid import UUID

from connectors.formats import media_types as types
from connectors.formats.outlook.identify import TNEF_SIGNATURE
from connectors.formats.outlook.mapi import (
    FIRST_NAMED,
    MULTIPLE,
    Attachment,
    Item,
    Key,
    Method,
    Properties,
    Tag,
    Type,
    Value,
    value_of,
)
from connectors.formats.outlook.message import reading_of
from connectors.formats.reading import Material, Reading

_OF_MESSAGE, _OF_ATTACHMENT = 1, 2
_FROM, _CLASS, _DATA = 0x8000, 0x8008, 0x800F
_NEXT_ATTACHMENT, _PROPERTIES, _RECIPIENTS, _ATTACHMENT_PROPERTIES = range(0x9002, 0x9006)
# The older attributes that stand for a property. The property is better, where there are both.
_PLAIN = {
    0x8004: (Tag.SUBJECT, Type.ANSI),
    _CLASS: (Tag.MESSAGE_CLASS, Type.ANSI),
    0x800C: (Tag.BODY, Type.ANSI),
    0x9007: (Tag.CODE_PAGE, Type.LONG),
    _DATA: (Tag.ATTACH_DATA, Type.BINARY),
    0x8010: (Tag.ATTACH_SHORT_NAME, Type.ANSI),
    0x9001: (Tag.DISPLAY_NAME, Type.ANSI),
}
_LOCAL_TIMES = {0x8005: Tag.SUBMIT_TIME, 0x8006: Tag.DELIVERY_TIME}
_WIDTHS: dict[int, int] = {Type.GUID: 16}
_WIDTHS |= dict.fromkeys((1, Type.SHORT, Type.LONG, Type.FLOAT, Type.ERROR, Type.BOOLEAN), 4)
_WIDTHS |= dict.fromkeys(
    (Type.DOUBLE, Type.CURRENCY, Type.FLOATING_TIME, Type.LONG_LONG, Type.TIME), 8
)


def read(material: Material) -> Reading:
    return reading_of(read_item(material), material)


def read_item(material: Material) -> Item:
    material.limits.check_size(material.blob.size, is_message=True)
    item, local_times = Item(), {}
    for level, name, data in _attributes(material.blob.read(), item.warnings):
        bag = item.properties
        if level == _OF_ATTACHMENT or name in (_NEXT_ATTACHMENT, _DATA, _ATTACHMENT_PROPERTIES):
            if len(item.attachments) > material.limits.parts:
                break  # The caller says that there were too many.
            bag = _attachment_for(name, item.attachments).properties
        if name in _LOCAL_TIMES:
            local_times[_LOCAL_TIMES[name]] = data
        try:
            _take(name, data, bag, item.recipients)
        except ValueError as error:
            item.warnings.append(f"Some of the item's properties cannot be read: {error}.")
    for tag, data in local_times.items():
        if not item.properties.time(tag):
            with suppress(ValueError, struct.error):
                year, month, day, hour, minute, second = struct.unpack_from("<6H", data)
                item.properties[tag] = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
                item.warnings.append("The item's times have no zone, so are taken as UTC.")
    for attachment in item.attachments:
        if attachment.properties.number(Tag.ATTACH_METHOD) == Method.MESSAGE and (
            attachment.properties.binary(Tag.ATTACH_DATA).startswith(TNEF_SIGNATURE)
        ):
            attachment.item_type = types.TNEF
    return item


def _attributes(data: bytes, warnings: list[str]) -> Iterator[tuple[int, int, bytes]]:
    at = len(TNEF_SIGNATURE) + 2
    while len(data) - at >= 9 and data[at] in (_OF_MESSAGE, _OF_ATTACHMENT):
        level, name, length = struct.unpack_from("<BH2xI", data, at)
        value, at = data[at + 9 : at + 9 + length], at + 11 + length
        if at > len(data):
            warnings.append("The item is cut short, so its last part may be incomplete.")
        # Old programs sum the class wrongly.
        elif name != _CLASS and struct.pack("<H", sum(value) & 0xFFFF) != data[at - 2 : at]:
            warnings.append("Part of the item does not match its checksum, and may be damaged.")
        yield level, name, value
    if data[at:].strip(b"\0\r\n"):
        warnings.append(f"The last {len(data) - at:,} bytes of the item cannot be read.")


def _attachment_for(name: int, attachments: list[Attachment]) -> Attachment:
    """Some writers leave out the attribute that should begin each attachment."""
    if (
        name == _NEXT_ATTACHMENT
        or not attachments
        or (
            name == _DATA
            and attachments[-1].properties.number(Tag.ATTACH_METHOD) != Method.OLE
            and attachments[-1].properties.binary(Tag.ATTACH_DATA)
        )
    ):
        attachments.append(Attachment())
    return attachments[-1]


def _take(name: int, data: bytes, bag: Properties, recipients: list[Properties]) -> None:
    cursor = _Cursor(data)
    if name in _PLAIN:
        tag, kind = _PLAIN[name]
        bag.setdefault(tag, value_of(kind, data))
    elif name in (_PROPERTIES, _ATTACHMENT_PROPERTIES):
        cursor.read_properties(bag)
    elif name == _RECIPIENTS:
        for _ in range(cursor.number()):
            recipients.append(Properties())
            cursor.read_properties(recipients[-1])
    elif name == _FROM:
        length = int.from_bytes(data[4:6], "little")
        address = data[8 + length :].partition(b"\0")[0]
        bag.setdefault(Tag.SENDER_NAME, value_of(Type.ANSI, data[8 : 8 + length]))
        bag.setdefault(Tag.SENDER_ADDRESS, value_of(Type.ANSI, address.split(b":", 1)[-1]))


class _Cursor:
    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0

    def take(self, length: int) -> bytes:
        """Every field is padded to a multiple of four bytes."""
        start, self._at = self._at, self._at + length + -length % 4
        if start + length > len(self._data):
            raise ValueError("their list is cut short")
        return self._data[start : start + length]

    def number(self) -> int:
        return int.from_bytes(self.take(4), "little")

    def read_properties(self, bag: Properties) -> None:
        """Those before a fault are in `bag` when it raises `ValueError`."""
        for _ in range(self.number()):
            kind, tag = struct.unpack("<HH", self.take(4))
            key = self._name() if tag >= FIRST_NAMED else tag
            single = kind & ~MULTIPLE
            count = self.number() if kind & MULTIPLE or single not in _WIDTHS else 1
            values = [self._value(single) for _ in range(count)]
            if kind & MULTIPLE:
                bag[key] = values
            elif values and values[0] is not None and (values[0] or key not in bag):
                bag[key] = values[0]

    def _name(self) -> Key:
        within = UUID(bytes_le=self.take(16))
        if not self.number():
            return within, self.number()
        return within, str(value_of(Type.UNICODE, self.take(self.number())))

    def _value(self, kind: int) -> Value:
        if kind in _WIDTHS:
            return value_of(kind, self.take(_WIDTHS[kind]))
        if kind not in (Type.ANSI, Type.UNICODE, Type.BINARY, Type.OBJECT):
            raise ValueError(f"one has the unknown type {kind:#x}")
        data = self.take(self.number())
        # An object begins with the identifier of its interface.
        return value_of(kind, data[16:] if kind == Type.OBJECT else data)
