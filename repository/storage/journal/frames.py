"""The journal's files. A frame is one transaction, sealed. docs/journal.md specifies the format."""

import base64
import hashlib
import json
import os
import struct
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, cast

from repository.errors import Damaged, cause_of
from repository.storage import sealing
from repository.storage.files import sync_directory, write_synced
from repository.storage.journal.head import Position
from repository.storage.secret import Secret

#: Long enough never to turn up by chance among sealed bytes.
_MARK = b"CGJournal\x00\x01\n"
#: The mark, the length of what is sealed, whether the segment ends here, and the wrapped key.
_HEADER = struct.Struct(f">{len(_MARK)}sQ?60s")
LINK = 32
_LONGEST_SEGMENT = 64 << 20


def begin_segment(at: Position) -> None:
    """It opens with the link of the frame before it."""
    write_synced(at.file, [bytes.fromhex(at.link)])
    sync_directory(at.home)


def _following(at: Position, length: int, is_last: bool, link: str) -> Position:
    if is_last:
        return at._replace(segment=at.segment + 1, length=LINK, link=link)
    return at._replace(length=at.length + _HEADER.size + length + LINK, link=link)


def _link(secret: Secret, at: Position, header: bytes, digest: str) -> str:
    return secret.tag(f"journal {at.link} {header.hex()} {digest}")


def _as_json(value: bytes) -> dict[str, str]:
    return {"base64": base64.b64encode(value).decode()}


def _from_json(value: dict[str, Any]) -> object:
    return base64.b64decode(value["base64"]) if "base64" in value else value


def _chunks(entries: Iterable[object]) -> Iterator[bytes]:
    held = bytearray()
    for each in entries:
        held += json.dumps(each, default=_as_json, separators=(",", ":")).encode() + b"\n"
        if len(held) >= sealing.CHUNK:
            yield bytes(held)
            held.clear()
    yield bytes(held)


def write_frame(
    file: BinaryIO, at: Position, secret: Secret, entries: Iterable[object], *, is_last: bool
) -> Position:
    """Durable on return. `file` is the segment, and ends at `at`."""
    key, digest, length = sealing.new_key(), hashlib.sha256(), 0
    wrapped = secret.wrap(key, f"journal {at.link}")
    file.seek(at.length + _HEADER.size)
    for chunk in sealing.seal_stream(key, _chunks(entries)):
        digest.update(chunk)
        length += file.write(chunk)
    is_last = is_last or at.length + length > _LONGEST_SEGMENT
    header = _HEADER.pack(_MARK, length, is_last, wrapped)
    after = _following(at, length, is_last, _link(secret, at, header, digest.hexdigest()))
    if is_last:  # First, so that a whole frame never points to a segment that is not there.
        begin_segment(after)
    file.write(bytes.fromhex(after.link))
    file.seek(at.length)
    file.write(header)
    file.flush()
    os.fsync(file.fileno())
    return after


def reaches(file: BinaryIO, at: Position) -> bool:
    file.seek(at.length - LINK)
    return file.read(LINK).hex() == at.link


def goes_on(file: BinaryIO, at: Position) -> bool:
    """Whether anything follows the frame that begins at `at`, be that whole or not.

    If so, that frame was committed: the next writer replaces one that was not.
    """
    file.seek(at.length + 1)
    carried = b""
    while chunk := file.read(sealing.CHUNK):
        if _MARK in carried + chunk:
            return True
        carried = chunk[-len(_MARK) :]
    later = (each for each in at.home.glob("*.journal") if each.name > at.file.name)
    return any(each.stat().st_size > LINK for each in later)


@dataclass
class _Stretch:
    """So many bytes of a file, from where that stands."""

    file: BinaryIO
    left: int

    def read(self, size: int) -> bytes:
        self.left -= len(data := self.file.read(min(size, self.left)))
        return data


@dataclass(frozen=True, slots=True)
class Frame:
    #: They can be read only until the next frame is asked for.
    entries: Iterator[Any]
    contents: Path


def read_frames(at: Position, secret: Secret) -> Iterator[Frame]:
    """Those after `at`, each checked before it is given. An unfinished last one is passed over.

    Raises `Damaged` where the journal cannot be followed, although it goes on.
    """
    try:
        while True:
            with at.file.open("rb") as file:
                segment = at.segment
                while at.segment == segment and (found := _checked(file, at, secret)):
                    entries, after = found
                    yield Frame(entries, at.contents)
                    at = after
                if at.segment == segment:
                    if not reaches(file, at) or goes_on(file, at):
                        raise Damaged(f"{at.file} is damaged at byte {at.length:,}.")
                    return
    except OSError as error:
        raise Damaged(f"{at.file} cannot be read: {cause_of(error)}.") from error


def _checked(file: BinaryIO, at: Position, secret: Secret) -> tuple[Iterator[Any], Position] | None:
    file.seek(at.length)
    if len(header := file.read(_HEADER.size)) < _HEADER.size:
        return None
    _, length, is_last, wrapped = _HEADER.unpack(header)
    digest = hashlib.sha256()
    for chunk in iter(partial(_Stretch(file, length).read, sealing.CHUNK), b""):
        digest.update(chunk)
    if file.read(LINK).hex() != (link := _link(secret, at, header, digest.hexdigest())):
        return None
    file.seek(at.length + _HEADER.size)
    key = secret.unwrap(wrapped, f"journal {at.link}")
    chunks = sealing.unseal_stream(key, cast(BinaryIO, _Stretch(file, length)))
    return _entries(chunks), _following(at, length, is_last, link)


def _entries(chunks: Iterable[bytes]) -> Iterator[Any]:
    held: list[bytes] = []
    for chunk in chunks:
        *ends, rest = chunk.split(b"\n")
        for end in ends:
            yield json.loads(b"".join([*held, end]), object_hook=_from_json)
            held.clear()
        held.append(rest)
