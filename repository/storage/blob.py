"""Bytes on their way in. Small ones are held in memory, and large ones stay in their file."""

import hashlib
import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from repository.errors import Unreadable, cause_of

LARGEST_IN_MEMORY = 8 << 20
_CHUNK = 1 << 20
_CHANGED = "The file changed while it was being read."


def _identity(file: BinaryIO) -> tuple[int, int, int]:
    status = os.fstat(file.fileno())
    return status.st_ino, status.st_size, status.st_mtime_ns


class Blob:
    """Bytes that can be read many times. Reading a file that has changed raises `Unreadable`."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._identity: tuple[int, int, int] | None = None
        self._sha256: str | None = None
        self.path: Path | None = None
        self.size = len(data)

    @classmethod
    def from_file(cls, path: Path | str, *, follow_links: bool = True) -> "Blob":
        flags = os.O_RDONLY | os.O_NONBLOCK | (0 if follow_links else os.O_NOFOLLOW)
        try:
            with open(path, "rb", opener=lambda name, _: os.open(name, flags)) as file:
                identity = _identity(file)
                if identity[1] <= LARGEST_IN_MEMORY:
                    blob = cls(file.read(identity[1] + 1))
                    if _identity(file) != identity or blob.size != identity[1]:
                        raise Unreadable(_CHANGED)
                    return blob
        except OSError as error:
            raise Unreadable(f"The file cannot be read: {cause_of(error)}.") from error
        blob = cls(b"")
        blob.path, blob.size, blob._identity = Path(path).absolute(), identity[1], identity
        return blob

    @contextmanager
    def open(self) -> Iterator[BinaryIO]:
        if self.path is None:
            yield io.BytesIO(self._data)
            return
        try:
            file = self.path.open("rb")
        except OSError as error:
            raise Unreadable(f"The file cannot be read: {cause_of(error)}.") from error
        with file:
            if _identity(file) != self._identity:
                raise Unreadable(_CHANGED)
            yield file
            if _identity(file) != self._identity:
                raise Unreadable(_CHANGED)

    def chunks(self) -> Iterator[bytes]:
        with self.open() as file:
            try:
                while chunk := file.read(_CHUNK):
                    yield chunk
            except OSError as error:
                raise Unreadable(f"The file cannot be read: {cause_of(error)}.") from error

    def read(self) -> bytes:
        return self._data if self.path is None else self.head(self.size)

    def head(self, length: int) -> bytes:
        return self._data[:length] if self.path is None else self._slice(0, length)

    def tail(self, length: int) -> bytes:
        start = max(0, self.size - length)
        return self._data[start:] if self.path is None else self._slice(start, length)

    def _slice(self, start: int, length: int) -> bytes:
        with self.open() as file:
            try:
                file.seek(start)
                return file.read(min(length, self.size))
            except OSError as error:
                raise Unreadable(f"The file cannot be read: {cause_of(error)}.") from error

    @property
    def sha256(self) -> str:
        if self._sha256 is None:
            digest = hashlib.sha256(self._data)
            if self.path is not None:
                for chunk in self.chunks():
                    digest.update(chunk)
            self._sha256 = digest.hexdigest()
        return self._sha256
