"""Finds damage to a PST that libpff passes over: a lost end, and checksums that fail."""

import struct
from collections.abc import Iterator
from typing import BinaryIO

from connectors.formats.outlook.mapi import checksum_of
from repository.storage.blob import Blob

_ANSI, _UNICODE = "ANSI", "Unicode"
_VERSIONS = {14: _ANSI, 15: _ANSI, 21: _UNICODE, 23: _UNICODE, 36: "Unicode, 4 KB pages"}
_PAGE, _ENTRY, _TRAILER = 512, 24, 16
_BLOCK_INDEX = 0x80


def version_of(blob: Blob) -> str:
    return _VERSIONS.get(int.from_bytes(blob.head(12)[10:], "little"), "")


def damage_to(blob: Blob) -> str | None:
    """A sentence about the whole file. Checksums are known only for the Unicode format."""
    header, version = blob.head(248), version_of(blob)
    if blob.size < int.from_bytes(
        header[168:172] if version == _ANSI else header[184:192], "little"
    ):
        return "The file is cut short, so items may be missing from it."
    if version != _UNICODE:
        return None
    with blob.open() as file:
        root = int.from_bytes(header[240:248], "little")
        bad = sum(not intact for intact in _checks(file, root, blob.size))
    return f"Checksums fail in {bad:,} of its blocks, so items may be altered." if bad else None


def _checks(file: BinaryIO, root: int, size: int) -> Iterator[bool]:
    """Whether each page of the index of blocks, and each block, is as it was written."""

    def read(offset: int, length: int) -> bytes:
        file.seek(min(offset, size))
        return file.read(length).ljust(length, b"\xff")

    pages, bytes_left = [root], size
    while pages:
        page = read(pages.pop(), _PAGE)
        count, level, bytes_left = page[488], page[491], bytes_left - _PAGE
        # An index that leads to more bytes than the file has must lead to some twice.
        if bytes_left < 0:
            yield False
            return
        if page[496] != _BLOCK_INDEX or count > 20 or not _matches(page[:496], page[500:504]):
            yield False
            continue
        for at in range(0, count * _ENTRY, _ENTRY):
            if level:
                pages.append(int.from_bytes(page[at + 16 : at + 24], "little"))
                continue
            offset, length = struct.unpack_from("<QH", page, at + 8)
            block = read(offset, (length + _TRAILER + 63) // 64 * 64)
            bytes_left -= len(block)
            yield _matches(block[:length], block[-12:-8])


def _matches(data: bytes, checksum: bytes) -> bool:
    return checksum_of(data) == int.from_bytes(checksum, "little")
