"""The content store: one sealed copy of any bytes, found by SHA-256, each under its own key."""

import hashlib
import io
import os
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import BinaryIO

from sqlalchemy import Column, Connection, LargeBinary, Table, Text, delete, select, update

from repository.errors import Damaged, Unreadable, cause_of
from repository.storage import sealing
from repository.storage.blob import LARGEST_IN_MEMORY, Blob
from repository.storage.bucket import Bucket
from repository.storage.cache import Cache
from repository.storage.files import disk_errors, link_into_place, make_directory, write_synced
from repository.storage.journal.head import content_name
from repository.storage.objects import Directory, Objects, spread
from repository.storage.schema import Number, in_groups, insert_rows, metadata
from repository.storage.secret import Secret
from repository.storage.uploads import Upload

LARGEST_IN_DATABASE = 512 << 10
_ABANDONED_AFTER_SECONDS = 24 * 3600

contents = Table(
    "contents",
    metadata,
    Column("sha256", Text, primary_key=True),
    Column("size", Number, nullable=False),
    Column("key", LargeBinary, nullable=False),
    Column("sealed", LargeBinary),  # NULL when the content is a file or an object.
)


@dataclass(frozen=True)
class Sealed:
    """Content that is ready to be kept: `data` if it is small, or else a `file` or an `upload`."""

    sha256: str
    size: int
    key: bytes
    data: bytes | None
    file: Path | None = None
    upload: Upload | None = None
    #: A copy of what is large, which waits on the journal's disk.
    spare: Path | None = None

    def discard(self) -> None:
        """Remove the staged copy. What has been kept is not affected."""
        if self.file is not None:
            self.file.unlink(missing_ok=True)
        if self.upload is not None:
            self.upload.discard()
        if self.spare is not None:
            with suppress(OSError):  # The sweep will have it.
                self.spare.unlink()


@dataclass(frozen=True)
class ContentStore:
    directory: Path
    secret: Secret
    #: With one, `directory` holds only what this machine is working on.
    bucket: Bucket | None = None
    #: The journal's directory, if this process is to keep one.
    journal: Path | None = None
    #: Only with a bucket.
    cache: Cache | None = None

    @property
    def objects(self) -> Objects:
        return self.bucket or Directory(self.directory)

    def name_of(self, sha256: str, key: bytes) -> str:
        """Where among `objects` the content is, given its row's digest and wrapped key."""
        return spread(self._file_of(sha256, key))

    def _file_of(self, sha256: str, key: bytes) -> str:
        return content_name(sha256, key) if self.bucket else sha256

    def large(self, db: Connection) -> Iterator[tuple[str, bytes]]:
        """The digest and wrapped key of each content that is among `objects`."""
        query = select(contents.c.sha256, contents.c.key).where(contents.c.sealed.is_(None))
        query, last = query.order_by(contents.c.sha256).limit(1000), ""
        while rows := db.execute(query.where(contents.c.sha256 > last)).all():
            yield from ((row.sha256, row.key) for row in rows)
            last = rows[-1].sha256

    def path_of(self, sha256: str) -> Path:
        return self.directory / spread(sha256)

    def seal(self, blob: Blob) -> Sealed:
        """Do the slow part of storing, which needs no transaction."""
        key = sealing.new_key()
        wrapped = self.secret.wrap(key, blob.sha256)
        if blob.size <= LARGEST_IN_DATABASE:
            return Sealed(blob.sha256, blob.size, wrapped, sealing.seal(key, blob.read()))
        changed = Unreadable("The file changed while it was being read.")
        chunks = sealing.seal_stream(key, _matching(blob.chunks(), blob.sha256, changed))
        if self.journal is None:
            return self._stage(blob, wrapped, chunks)
        # Copying it at the commit would keep every other writer waiting.
        spare = self.journal / "staging" / content_name(blob.sha256, wrapped)
        with disk_errors(f"write to the journal in {self.journal}"):
            write_synced(spare, chunks)
            try:
                with spare.open("rb") as file:
                    chunks = iter(partial(file.read, sealing.CHUNK), b"")
                    return replace(self._stage(blob, wrapped, chunks), spare=spare)
            except BaseException:
                spare.unlink()
                raise

    def _stage(self, blob: Blob, wrapped: bytes, chunks: Iterator[bytes]) -> Sealed:
        if self.bucket:
            upload = Upload(self.bucket, self._file_of(blob.sha256, wrapped))
            upload.send(chunks)
            return Sealed(blob.sha256, blob.size, wrapped, None, upload=upload)
        file = self.directory / "staging" / os.urandom(16).hex()
        with disk_errors(f"write to {self.directory}"):
            make_directory(file.parent)
            write_synced(file, chunks)
        return Sealed(blob.sha256, blob.size, wrapped, None, file)

    def keep(self, db: Connection, offered: Iterable[Sealed]) -> set[str]:
        """Store what is not stored soundly yet, and return the digests of copies that were damaged.

        Files are durable before the commit that names them.
        """
        new = {sealed.sha256: sealed for sealed in offered}
        damaged = set()
        for group in in_groups(list(new)):
            for row in db.execute(select(contents).where(contents.c.sha256.in_(group))).all():
                if self._is_sound(row.sha256, row.key, row.sealed):
                    del new[row.sha256]
                else:
                    damaged.add(row.sha256)
                    if self.bucket and row.sealed is None:
                        self.bucket.remove(self.name_of(row.sha256, row.key))
        for sealed in new.values():
            if sealed.upload is not None:
                sealed.upload.claim()
            elif sealed.file is not None:
                # A file of this name is damaged, or is left from a transaction that failed.
                with disk_errors(f"write to {self.directory}"):
                    link_into_place(sealed.file, self.path_of(sealed.sha256))
        rows = {
            sha256: {"sha256": sha256, "size": each.size, "key": each.key, "sealed": each.data}
            for sha256, each in new.items()
        }
        for sha256 in damaged:
            db.execute(update(contents).filter_by(sha256=sha256).values(rows.pop(sha256)))
        if rows:
            insert_rows(db, contents, list(rows.values()))
        return damaged

    def _is_sound(self, sha256: str, key: bytes, data: bytes | None) -> bool:
        """Raises if the disk will not say: a copy that may be sound must not be overwritten."""
        try:
            deque(self._unseal(sha256, key, data), maxlen=0)
        except Damaged as error:
            if isinstance(error.__cause__, Damaged | FileNotFoundError):
                return False
            raise
        return True

    def stream(self, db: Connection, sha256: str, *, cached: bool = False) -> Iterator[bytes]:
        """The bytes, readable after the transaction ends. Reading wrong ones raises `Damaged`.

        `cached` is for what people ask to see. A check of the store must never use it.
        """
        row = db.execute(select(contents).where(contents.c.sha256 == sha256)).first()
        if row is None:
            raise Damaged(f"The content {sha256} is missing from the database.")
        if cached and self.cache and row.sealed is None:
            return self._through(self.cache, sha256, row.key)
        return self._unseal(sha256, row.key, row.sealed)

    def _through(self, cache: Cache, sha256: str, key: bytes) -> Iterator[bytes]:
        """If the cached copy fails half way, the bucket gives the rest."""
        with _named(sha256):
            own_key = self.secret.unwrap(key, sha256)
        name, given = self._file_of(sha256, key), 0
        if copy := cache.open(name):
            with copy, suppress(Damaged, OSError):
                for chunk in _plain(own_key, copy, sha256):
                    given += len(chunk)
                    yield chunk
                return
            cache.forget(name)
        with (
            _named(sha256),
            self.objects.open(spread(name)) as file,
            cache.keeping(name, file) as sealed,
        ):
            for chunk in _plain(own_key, sealed, sha256):
                if rest := chunk[given:]:
                    yield rest
                given = max(0, given - len(chunk))

    def _unseal(self, sha256: str, key: bytes, data: bytes | None) -> Iterator[bytes]:
        with _named(sha256):
            if not isinstance(data, bytes | None):
                raise Damaged("it is not in the sealed format")
            own_key, name = self.secret.unwrap(key, sha256), self.name_of(sha256, key)
            with self.objects.open(name) if data is None else io.BytesIO(data) as sealed:
                yield from _plain(own_key, sealed, sha256)

    @contextmanager
    def as_blob(self, chunks: Iterator[bytes], size: int) -> Iterator[Blob]:
        """Stored bytes made ready for a reader. Large ones lie in the clear while this lasts."""
        if size <= LARGEST_IN_MEMORY:
            yield Blob(b"".join(chunks))
            return
        file = self.directory / "staging" / os.urandom(16).hex()
        with disk_errors(f"write to {self.directory}"):
            make_directory(file.parent)
            write_synced(file, chunks)
        try:
            yield Blob.from_file(file)
        finally:
            file.unlink(missing_ok=True)

    def _stored_file(self, db: Connection, sha256: str) -> str | None:
        key = db.scalar(select(contents.c.key).filter_by(sha256=sha256, sealed=None))
        return None if key is None else self._file_of(sha256, key)

    def erase(self, db: Connection, sha256: str) -> str | None:
        """Erase the key, which destroys the content. Returns the file left to remove, if any."""
        file = self._stored_file(db, sha256)
        db.execute(delete(contents).filter_by(sha256=sha256))
        return file

    def uses_file(self, db: Connection, file: str) -> bool:
        return self._stored_file(db, file.partition(".")[0]) == file

    def remove_file(self, db: Connection, file: str) -> None:
        """In the writer's turn, and unless content that has been stored since is using it."""
        if not self.uses_file(db, file):
            if self.cache:
                self.cache.forget(file)
            self.objects.remove(spread(file))

    def sweep(self) -> None:
        """Remove what killed processes left half stored. Its keys died with them."""
        places = filter(None, (self.directory, self.journal))
        for file in (each for place in places for each in place.glob("staging/*")):
            with suppress(OSError):
                if time.time() - file.stat().st_mtime > _ABANDONED_AFTER_SECONDS:
                    file.unlink()


@contextmanager
def _named(sha256: str) -> Iterator[None]:
    try:
        yield
    except (Damaged, OSError) as error:
        raise Damaged(f"The content {sha256} cannot be read: {cause_of(error)}.") from error


def _plain(key: bytes, sealed: BinaryIO, sha256: str) -> Iterator[bytes]:
    chunks = sealing.unseal_stream(key, sealed)
    return _matching(chunks, sha256, Damaged("it does not match its digest"))


def _matching(chunks: Iterable[bytes], sha256: str, otherwise: Exception) -> Iterator[bytes]:
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
        yield chunk
    if digest.hexdigest() != sha256:
        raise otherwise
