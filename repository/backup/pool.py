"""The content that generations share. It stays sealed, and its keys are only in their tables.

Large content is a file each. Small content is appended to packs, which never change afterwards.
"""

import hashlib
import io
import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple

from sqlalchemy import Connection, column, select, table

from repository.backup.layout import CONTENT, PACKS, Backups
from repository.errors import Damaged, cause_of
from repository.storage import sealing
from repository.storage.content import ContentStore, contents
from repository.storage.copying import write_rows
from repository.storage.files import sync_directory
from repository.storage.objects import Directory, Objects
from repository.storage.schema import in_groups
from repository.storage.secret import Secret

_LARGEST_PACK = 256 << 20


class Place(NamedTuple):
    name: str
    file: str
    start: int
    length: int


places = table("backup_places", *map(column, Place._fields))


def name_of(sha256: str, key: bytes) -> str:
    """The same bytes, stored again after an erasure or a mending, have another key."""
    return f"{sha256}.{hashlib.sha256(key).hexdigest()[:24]}"


def places_in(dump: Connection, names: Sequence[str]) -> dict[str, Place]:
    rows = dump.execute(select(places).where(places.c.name.in_(names)))
    return {row.name: Place(*row) for row in rows}


def chunks_of(objects: Objects, name: str) -> Iterator[bytes]:
    try:
        with objects.open(name) as file:
            while chunk := file.read(sealing.CHUNK):
                yield chunk
    except OSError as error:
        raise Damaged(cause_of(error)) from error


def packed(backups: Backups, place: Place) -> bytes:
    """Whatever is there, which is nothing if the pack cannot be read."""
    with suppress(OSError), (backups.path / place.file).open("rb") as pack:
        pack.seek(place.start)
        return pack.read(place.length)
    return b""


def opens(secret: Secret, sha256: str, key: bytes, sealed: Callable[[], BinaryIO]) -> bool:
    with suppress(Damaged, OSError, TypeError), sealed() as file:
        deque(sealing.unseal_stream(secret.unwrap(key, sha256), file), maxlen=0)
        return True
    return False


@dataclass
class Filling:
    """Notes in `dump` where each content is, and copies in what the backups lack.

    Everything is read before it is trusted. The copies are durable when `add` returns.
    """

    backups: Backups
    content: ContentStore
    dump: Connection
    earlier: Connection | None
    #: Whether to read again, given its digest, something that an earlier backup copied.
    doubts: Callable[[str], bool]
    copied: int = 0
    copied_bytes: int = 0
    _sizes: dict[str, int] = field(default_factory=dict)
    _pack: tuple[str, BinaryIO] | None = None

    def __post_init__(self) -> None:
        self.dump.exec_driver_sql(
            "CREATE TABLE backup_places (name PRIMARY KEY, file, start, length) WITHOUT ROWID"
        )

    def add(self, db: Connection, *, large: bool) -> list[tuple[str, bytes]]:
        """Returns the digest and key of each that the store could not give."""
        query = select(contents.c.sha256, contents.c.key).order_by(contents.c.sha256)
        query = query.where(contents.c.sealed.is_(None) if large else ~contents.c.sealed.is_(None))
        lacking = []
        for rows in in_groups(db.execute(query.execution_options(yield_per=2000))):
            names = {name_of(*row): row for row in rows}
            known = places_in(self.earlier, list(names)) if self.earlier else {}
            found = []
            for name, (sha256, key) in names.items():
                place = known.get(name)
                if place is None or not self._is_there(place, sha256, key):
                    place = self._copy(sha256, key) if large else self._append(db, sha256, key)
                if place is None:
                    lacking.append((sha256, key))
                else:
                    found.append(place)
            write_rows(self.dump, places.name, Place._fields, map(tuple, found))
        self.close()
        return lacking

    def _size_of(self, file: str) -> int:
        with suppress(FileNotFoundError):
            return (self.backups.path / file).stat().st_size
        return 0

    def _is_there(self, place: Place, sha256: str, key: bytes) -> bool:
        if not place.file.startswith(PACKS):
            return self._size_of(place.file) == place.length and not self.doubts(sha256)
        if place.file not in self._sizes:
            self._sizes[place.file] = self._size_of(place.file)
        if self.doubts(sha256):
            return self._is_sound(sha256, key, packed(self.backups, place))
        return self._sizes[place.file] >= place.start + place.length

    def _is_sound(self, sha256: str, key: bytes, data: bytes) -> bool:
        return opens(self.content.secret, sha256, key, lambda: io.BytesIO(data))

    def _copy(self, sha256: str, key: bytes) -> Place | None:
        """What a backup that was killed had copied is not copied again."""
        pool, name = Directory(self.backups.path), name_of(sha256, key)
        file = f"{CONTENT}/{name[:2]}/{name}"

        def is_sound() -> bool:
            return opens(self.content.secret, sha256, key, lambda: pool.open(file))

        if not is_sound():
            with suppress(Damaged):
                pool.put(file, chunks_of(self.content.objects, self.content.name_of(sha256, key)))
            if not is_sound():
                return None
            self.copied += 1
            self.copied_bytes += self._size_of(file)
        return Place(name, file, 0, self._size_of(file))

    def _append(self, db: Connection, sha256: str, key: bytes) -> Place | None:
        data = db.execute(select(contents.c.sealed).filter_by(sha256=sha256)).scalar_one()
        if not self._is_sound(sha256, key, data):
            return None
        if self._pack is None:
            file = f"{PACKS}/{os.urandom(16).hex()}"
            descriptor = os.open(self.backups.path / file, os.O_WRONLY | os.O_CREAT, 0o600)
            self._pack = file, os.fdopen(descriptor, "wb")
        file, pack = self._pack
        place = Place(name_of(sha256, key), file, pack.tell(), pack.write(data))
        self.copied += 1
        self.copied_bytes += place.length
        if place.start + place.length >= _LARGEST_PACK:
            self.close()
        return place

    def close(self) -> None:
        if self._pack is not None:
            pack, self._pack = self._pack[1], None
            with pack:
                pack.flush()
                os.fsync(pack.fileno())
            sync_directory(self.backups.path / PACKS)
