"""Builds Outlook items, and writes them as .msg files and as TNEF.

Properties are given by number, or as (set, number). A `str` is Unicode, and `Ansi` is 8-bit text.
"""

import struct
import zlib
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from uuid import UUID

from tests.support.documents import compound

CLASS, SUBJECT, BODY, RTF, HTML, HEADERS = 0x1A, 0x37, 0x1000, 0x1009, 0x1013, 0x7D
SENT, RECEIVED, MESSAGE_ID, REFERENCES = 0x39, 0xE06, 0x1035, 0x1039
SENDER_NAME, SENDER_ADDRESS, SENDER_SMTP = 0xC1A, 0xC1F, 0x5D01
CODE_PAGE, INTERNET_CODE_PAGE, LOCALE = 0x3FFD, 0x3FDE, 0x3FF1
NAME, DATA, METHOD, LONG_NAME, MEDIA_TYPE = 0x3001, 0x3701, 0x3705, 0x3707, 0x370E
MEETING, TASK, CONTACT = (UUID(f"0006200{n}-0000-0000-c000-000000000046") for n in "234")
NINE = datetime(2026, 3, 2, 9, 15, tzinfo=UTC)


class Ansi(bytes):
    pass


class Ole(dict):
    """The streams of an OLE object, by name."""


@dataclass
class Item:
    properties: dict
    recipients: list = field(default_factory=list)
    attachments: list = field(default_factory=list)


def mail(properties=(), recipients=None, attachments=()):
    """A message from Ana to Ben. A property that is given as None is left out."""
    usual = {
        CLASS: "IPM.Note",
        SUBJECT: "Signed offer",
        SENDER_NAME: "Ana Ruiz",
        SENDER_ADDRESS: "ana@example.test",
        SENT: NINE,
        BODY: "Please file this.",
    }
    given = {key: value for key, value in (usual | dict(properties)).items() if value is not None}
    to_ben = [recipient("Ben Okafor", "ben@example.test")]
    return Item(given, to_ben if recipients is None else recipients, list(attachments))


def recipient(name, address, kind=1, more=()):
    return {NAME: name, 0x3003: address, 0xC15: kind} | dict(more)


def attachment(name, content, more=()):
    method = 5 if isinstance(content, Item) else 6 if isinstance(content, Ole) else 1
    return {LONG_NAME if method == 1 else NAME: name, METHOD: method, DATA: content} | dict(more)


def encoded(value):
    """A value's MAPI type and its bytes, which for several values are a list."""
    match value:
        case list():
            return encoded(value[0])[0] | 0x1000, [encoded(each)[1] for each in value]
        case int():
            return 0x03, struct.pack("<I", value)
        case float():
            return 0x05, struct.pack("<d", value)
        case datetime():
            since = value - datetime(1601, 1, 1, tzinfo=UTC)
            return 0x40, struct.pack("<Q", since // timedelta(microseconds=1) * 10)
        case str():
            return 0x1F, value.encode("utf-16-le")
    return 0x1E if isinstance(value, Ansi) else 0x102, bytes(value)


class Names(list):
    """The named properties of a file, in the order of their numbers."""

    def tag(self, key):
        if isinstance(key, int):
            return key
        if key not in self:
            self.append(key)
        return 0x8000 + self.index(key)

    def streams(self):
        entries = (struct.pack("<IHH", key[1], (3 + n) << 1, n) for n, key in enumerate(self))
        return {2: b"".join(key[0].bytes_le for key in self), 3: b"".join(entries), 4: b""}


def compressed_rtf(rtf):
    """Every byte is a literal, and a reference to the current position ends them."""
    tokens = [bytes([byte]) for byte in rtf] + [struct.pack(">H", (207 + len(rtf)) % 4096 << 4)]
    packed = b""
    for at in range(0, len(tokens), 8):
        run = tokens[at : at + 8]
        packed += bytes([(len(run[-1]) - 1) << (len(run) - 1)]) + b"".join(run)
    checksum = zlib.crc32(packed, 0xFFFFFFFF) ^ 0xFFFFFFFF
    return struct.pack("<II4sI", len(packed) + 12, len(rtf), b"LZFu", checksum) + packed


def msg(item):
    streams, names = {}, Names()

    def write_bag(path, properties, table):
        for key, value in properties.items():
            stem = f"{path}__substg1.0_{names.tag(key):04X}"
            if isinstance(value, Item):
                write_item(f"{stem}000D/", value, 24)
            elif isinstance(value, Ole):
                streams.update({f"{stem}000D/{name}": data for name, data in value.items()})
            else:
                kind, data = encoded(value)
                if kind & 0x1000:
                    streams.update({f"{stem}{kind:04X}-{n:08X}": v for n, v in enumerate(data)})
                    data = b"".join(struct.pack("<I", len(each)) for each in data)
                if kind not in (0x03, 0x05, 0x40):
                    streams[f"{stem}{kind:04X}"], data = data, struct.pack("<I", len(data))
                table += struct.pack("<HHI8s", kind, names.tag(key), 6, data)
        streams[f"{path}__properties_version1.0"] = table

    def write_item(path, item, header_size):
        counts = [len(item.recipients), len(item.attachments)] * 2
        write_bag(path, item.properties, struct.pack("<8x4I", *counts).ljust(header_size, b"\0"))
        for kind, bags in (("recip", item.recipients), ("attach", item.attachments)):
            for number, bag in enumerate(bags):
                write_bag(f"{path}__{kind}_version1.0_#{number:08X}/", bag, bytes(8))

    write_item("", item, 32)
    for number, data in names.streams().items():
        streams[f"__nameid_version1.0/__substg1.0_{number:04X}0102"] = data
    return compound(streams)


def tnef_attribute(level, name, data):
    return struct.pack("<BII", level, name, len(data)) + data + struct.pack("<H", sum(data) % 65536)


def tnef_stream(*attributes):
    return b"\x78\x9f\x3e\x22\x01\x00" + b"".join(attributes)


def tnef_properties(properties):
    data = struct.pack("<I", len(properties))
    for key, value in properties.items():
        if isinstance(value, Item | Ole):
            inner = tnef(value) if isinstance(value, Item) else compound(value)
            kind, content = 0x0D, bytes(16) + inner
        else:
            kind, content = encoded(value)
        data += struct.pack("<HH", kind, key if isinstance(key, int) else 0x8000)
        if not isinstance(key, int):
            data += key[0].bytes_le + struct.pack("<II", 0, key[1])
        if kind in (0x03, 0x05, 0x40):
            data += content
            continue
        values = content if kind & 0x1000 else [content]
        data += struct.pack("<I", len(values))
        data += b"".join(struct.pack("<I", len(v)) + v + bytes(-len(v) % 4) for v in values)
    return data


def tnef(item):
    rows = struct.pack("<I", len(item.recipients)) + b"".join(map(tnef_properties, item.recipients))
    attributes = [
        tnef_attribute(1, 0x69003, tnef_properties(item.properties)),
        tnef_attribute(1, 0x69004, rows),
    ]
    for bag in item.attachments:
        attributes.append(tnef_attribute(2, 0x69002, bytes(14)))
        attributes.append(tnef_attribute(2, 0x69005, tnef_properties(bag)))
    return tnef_stream(*attributes)
