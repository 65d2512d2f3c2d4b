"""Tar archives and gzip files, and the one inside the other."""

import gzip
import tarfile
import zlib
from typing import BinaryIO, cast

from connectors.formats.charsets import decode
from connectors.formats.documents.gathering import Members
from connectors.formats.documents.rationed import Rationed
from connectors.formats.limits import MB
from connectors.formats.reading import Material, Reading
from repository.errors import cause_of

_HAS_EXTRA, _HAS_NAME = 0x4, 0x8
_MOST_OF_HEADERS = 16 * MB


def read(material: Material) -> Reading:
    reading = Reading()
    members = Members(reading, material)
    head = material.blob.head(70_000)
    with material.blob.open() as file:
        try:
            if not head.startswith(b"\x1f\x8b"):
                _untar(file, members)
                return reading
            with gzip.GzipFile(fileobj=file) as stream:
                is_tar = stream.read(512)[257:262] == b"ustar"
                stream.seek(0)
                if is_tar:
                    _untar(cast(BinaryIO, stream), members)
                elif members.reserve(len(data := stream.read(members.room + 1))):
                    members.add(_name_in_gzip(head), data)
        except (tarfile.TarError, zlib.error, EOFError, OSError, ValueError) as error:
            members.warn(f"It could not be unpacked to its end: {cause_of(error)}.")
    return reading


def _untar(file: BinaryIO, members: Members) -> None:
    rationed = Rationed(file, 1 << 62, _MOST_OF_HEADERS)
    with tarfile.open(fileobj=rationed, mode="r:", encoding="utf-8") as archive:
        for entry in archive:
            if not entry.isfile():
                continue
            # To get past a member of a compressed archive, all of it would have to be inflated.
            if not members.reserve(entry.size):
                return
            rationed.ration += entry.size
            if member := archive.extractfile(entry):
                name = decode(entry.name.encode(errors="surrogateescape")).text
                members.add(name, member.read())


def _name_in_gzip(head: bytes) -> str:
    start = 12 + int.from_bytes(head[10:12], "little") if head[3] & _HAS_EXTRA else 10
    return decode(head[start:].partition(b"\0")[0]).text if head[3] & _HAS_NAME else ""
