"""Zip archives."""

import bz2
import copy
import io
import lzma
import struct
import zipfile
import zlib
from typing import BinaryIO

from connectors.formats.documents.archives.names import names_of
from connectors.formats.documents.gathering import Members
from connectors.formats.documents.rationed import Rationed
from connectors.formats.encryption.archives import cipher_of
from connectors.formats.limits import MB
from connectors.formats.reading import Material, Reading
from repository.errors import cause_of

UNPACKING_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    struct.error,
    EOFError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)
_LONGEST_LIST = 12 * MB
_ENCRYPTED = 0x1


def listed(file: BinaryIO, size: int, longest_list: int = _LONGEST_LIST) -> zipfile.ZipFile:
    """Raises for an archive whose list of contents would itself take too much memory."""
    rationed = Rationed(file, size, longest_list)
    try:
        archive = zipfile.ZipFile(rationed)
    except zipfile.BadZipFile as error:
        raise ValueError("its list of contents is missing or damaged") from error
    rationed.ration = 1 << 62
    return archive


def read(material: Material) -> Reading:
    reading = Reading()
    members = Members(reading, material)
    with material.blob.open() as file, listed(file, material.blob.size) as archive:
        entries = [each for each in archive.infolist() if each.filename[-1:] not in ("/", "\\")]
        names, doubt = names_of(entries)
        reading.warnings += [doubt] if doubt else []
        reading.properties["Files"] = str(len(entries))
        locked, ciphers = [], set()
        for name, entry in zip(names, entries, strict=True):
            entry.filename = name
            if entry.flag_bits & _ENCRYPTED:
                locked.append(name)
                ciphers.add(cipher_of(entry))
            elif (data := unpacked(archive, entry, members)) is not None:
                members.add(name, data)
    if locked:
        reading.encrypted, reading.text = True, "\n".join(locked)
        weakest = min(ciphers, key=lambda each: (each.key_bits or 0, each.algorithm or ""))
        reading.properties |= weakest.properties
        members.warn("Its encrypted files are not unpacked. Only their names can be searched.")
    return reading


def unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, members: Members) -> bytes | None:
    """None, with a warning, for a member that is damaged or that there is no room for."""
    # Members may overlap, each with a long stream that gives nothing.
    if not members.reserve(max(entry.file_size, entry.compress_size)):
        return None
    try:
        if entry.compress_type == zipfile.ZIP_BZIP2:
            return _from_bzip2(archive, entry)
        # What one step inflates is bounded for deflate, but for LZMA only by what it is fed.
        step = 4096 if entry.compress_type == zipfile.ZIP_LZMA else MB
        data = io.BytesIO()
        with archive.open(entry) as member:
            while chunk := member.read(step):
                data.write(chunk)
        return data.getvalue()
    except UNPACKING_ERRORS as error:
        members.warn(f"{entry.filename} could not be unpacked: {cause_of(error)}.")
        return None


def _from_bzip2(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """`zipfile` would inflate it without bound, whatever size the member claims."""
    packed = copy.copy(entry)
    packed.compress_type, packed.file_size = zipfile.ZIP_STORED, entry.compress_size
    del packed.CRC
    with archive.open(packed) as member, bz2.open(member) as stream:
        data = stream.read(entry.file_size)
    if zlib.crc32(data) != entry.CRC:
        raise ValueError("its checksum is wrong")
    return data
