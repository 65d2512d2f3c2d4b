"""Writes a small Unicode PST (MS-PST), unencrypted. It has only what libpff needs."""

import struct
import zlib
from itertools import accumulate, count

from tests.support.documents import compound
from tests.support.outlook import MEETING, NAME, Item, Names, Ole, encoded

_ROOT, _TOP = 0x122, 0x8022
_BLOCK = 8176


def pst(folders):
    """`folders` has the items of each path, such as "Inbox/Projects". Under None go orphans."""
    file = _File()
    identifiers = {"": _TOP}
    file.node(_ROOT, _ROOT, *file.bag({NAME: ""}))
    file.node(_TOP, _ROOT, *file.bag({NAME: "Top of Outlook data file"}))

    def folder(path):
        if path not in identifiers:
            above, _, name = path.rpartition("/")
            parent = folder(above)
            identifiers[path] = file.identifier(2)
            file.node(identifiers[path], parent, *file.bag({NAME: name}))
        return identifiers[path]

    for path, items in folders.items():
        parent = file.identifier(2) if path is None else folder(path)
        for item in items:
            file.node(file.identifier(4), parent, *file.item(item))
    file.node(0x21, 0, *file.bag({NAME: "Archive", 0x35E0: bytes(20) + struct.pack("<I", _TOP)}))
    file.names.tag((MEETING, 0x8208))  # The map of names cannot be empty.
    file.node(0x61, 0, *file.bag({1: 251} | file.names.streams()))
    return file.finish()


def _crc(data):
    return zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF


def _signature(offset, block):
    return ((offset ^ block) >> 16 ^ offset ^ block) & 0xFFFF


def _heap(client, allocations):
    """The first allocation is the root."""
    ends = list(accumulate(map(len, allocations), initial=12))
    body = b"".join(allocations) + bytes(ends[-1] % 2)
    page_map = struct.pack(f"<HH{len(ends)}H", len(allocations), 0, *ends)
    return struct.pack("<HBBII", 12 + len(body), 0xEC, client, 0x20, 0) + body + page_map


class _File:
    def __init__(self):
        self.data = bytearray(0x4800)
        self.names = Names()
        self._blocks, self._nodes = [], []
        self._numbers = count(0x500)

    def identifier(self, kind):
        return next(self._numbers) << 5 | kind

    def node(self, identifier, parent, data, subnodes):
        self._nodes.append((identifier, struct.pack("<QQQI4x", identifier, data, subnodes, parent)))

    def block(self, data, internal=False):
        if len(data) > _BLOCK:
            pieces = [self.block(data[at : at + _BLOCK]) for at in range(0, len(data), _BLOCK)]
            index = struct.pack(f"<BBHI{len(pieces)}Q", 1, 1, len(pieces), len(data), *pieces)
            return self.block(index, internal=True)
        block, offset = next(self._numbers) << 2 | 2 * internal, len(self.data)
        trailer = struct.pack("<HHIQ", len(data), _signature(offset, block), _crc(data), block)
        self.data += data + bytes(-(len(data) + 16) % 64) + trailer
        self._blocks.append((block, struct.pack("<QQHH4x", block, offset, len(data), 2)))
        return block

    def _subnodes(self, subnodes):
        rows = b"".join(struct.pack("<QQQ", key, *subnodes[key]) for key in sorted(subnodes))
        return self.block(struct.pack("<BBH4x", 2, 0, len(subnodes)) + rows, True) if rows else 0

    def _cell(self, value, allocations, subnodes):
        """A value's type, and the four bytes that hold it or lead to it."""
        if isinstance(value, Item | Ole):
            is_item = isinstance(value, Item)
            inner = self.identifier(4 if is_item else 0x1F)
            subnodes[inner] = self.item(value) if is_item else (self.block(compound(value)), 0)
            kind, data = 0x0D, struct.pack("<II", inner, 0)
        else:
            kind, data = encoded(value)
        if kind & 0x1000:
            starts = list(accumulate(map(len, data[:-1]), initial=4 + 4 * len(data)))
            data = struct.pack(f"<I{len(data)}I", len(data), *starts) + b"".join(data)
        if kind == 0x03 or not data:
            return kind, data.ljust(4, b"\0")
        if len(data) > 500:
            subnodes[inner := self.identifier(0x1F)] = (self.block(data), 0)
            return kind, struct.pack("<I", inner)
        allocations.append(data)
        return kind, struct.pack("<I", len(allocations) << 5)

    def bag(self, properties, subnodes=()):
        allocations, subnodes = [struct.pack("<4BI", 0xB5, 2, 6, 0, 0x40), b""], dict(subnodes)
        by_tag = {self.names.tag(key): value for key, value in properties.items()}
        for tag in sorted(by_tag):
            row = struct.pack("<HH4s", tag, *self._cell(by_tag[tag], allocations, subnodes))
            allocations[1] += row
        return self.block(_heap(0xBC, allocations)), self._subnodes(subnodes)

    def _table(self, rows):
        """`rows` are by their identifiers. Every cell has four bytes."""
        rows = [{0x67F2: key, 0x67F3: 0} | row for key, row in rows.items()]
        kinds = {tag: encoded(value)[0] for row in rows for tag, value in row.items()}
        allocations, subnodes = [b"", struct.pack("<4BI", 0xB5, 4, 4, 0, 0x60), b"", b""], {}
        width, flags = 4 * len(kinds), (len(kinds) + 7) // 8
        for number, row in enumerate(rows):
            cells = [self._cell(row.get(tag, b""), allocations, subnodes)[1] for tag in kinds]
            allocations[2] += struct.pack("<II", row[0x67F2], number)
            allocations[3] += b"".join(cells) + b"\xff" * flags
        ends = (width, width, width, width + flags)
        allocations[0] = struct.pack("<BB4HIII", 0x7C, len(kinds), *ends, 0x40, 0x80, 0)
        for tag, at in sorted((tag, at) for at, tag in enumerate(kinds)):
            allocations[0] += struct.pack("<HHHBB", kinds[tag], tag, 4 * at, 4, at)
        return self.block(_heap(0x7C, allocations)), self._subnodes(subnodes)

    def item(self, item):
        subnodes = {self.identifier(5): self.bag(each) for each in item.attachments}
        if subnodes:
            subnodes[0x671] = self._table({key: {} for key in subnodes})
        if item.recipients:
            subnodes[0x692] = self._table(dict(enumerate(item.recipients, 1)))
        return self.bag(item.properties, subnodes)

    def _tree(self, kind, entries, level=0):
        """Writes the pages of an index, and gives the reference to its root."""
        size, pages = len(entries[0][1]), []
        for at in range(0, len(entries), most := 488 // size):
            run = entries[at : at + most]
            self.data += bytes(-len(self.data) % 512)
            page, offset = next(self._numbers) << 2, len(self.data)
            body = b"".join(entry for _, entry in run)
            body = struct.pack("<488s4B4x", body, len(run), most, size, level)
            trailer = (kind, kind, _signature(offset, page), _crc(body), page)
            self.data += body + struct.pack("<BBHIQ", *trailer)
            pages.append((run[0][0], struct.pack("<QQQ", run[0][0], page, offset)))
        return pages[0][1][8:] if len(pages) == 1 else self._tree(kind, pages, level + 1)

    def finish(self):
        roots = self._tree(0x81, sorted(self._nodes)) + self._tree(0x80, sorted(self._blocks))
        header = bytearray(564)
        struct.pack_into("<4s4x2sHHBB", header, 0, b"!BDN", b"SM", 23, 19, 1, 1)
        struct.pack_into("<Q24x32s", header, 184, len(self.data), roots)
        header[512] = 0x80
        struct.pack_into("<I", header, 4, _crc(header[8:479]))
        struct.pack_into("<I", header, 524, _crc(header[8:524]))
        return bytes(header + self.data[564:])
