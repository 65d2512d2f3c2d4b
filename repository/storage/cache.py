"""This machine's copies of the objects in a bucket that were read most recently.

They stay sealed, and their keys are only in the database. Erasure therefore makes them unreadable
on every machine at once, whether or not that machine hears of it.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO, cast

from repository.storage.files import make_directory

#: So that no one object pushes out most of the others.
_SHARE = 4


@dataclass(frozen=True, slots=True)
class Cache:
    """Processes can share one. Trouble with its disk only makes it miss."""

    directory: Path
    limit: int

    def open(self, name: str) -> BinaryIO | None:
        with suppress(OSError):
            os.utime(self.directory / name)
            return (self.directory / name).open("rb")
        return None

    def forget(self, name: str) -> None:
        with suppress(OSError):
            (self.directory / name).unlink()

    @contextmanager
    def keeping(self, name: str, source: BinaryIO) -> Iterator[BinaryIO]:
        """Read `source` through what this gives. It is kept if the block ends normally."""
        copying = _Copying(source, self.limit // _SHARE)
        partial = self.directory / f"{name}.{os.urandom(8).hex()}"
        with suppress(OSError):
            make_directory(self.directory)
            copying.copy = open(partial, "xb", opener=lambda at, how: os.open(at, how, 0o600))  # noqa: SIM115
        try:
            yield cast(BinaryIO, copying)
            with suppress(OSError):
                if copying.copy:
                    copying.copy.close()
                    partial.replace(self.directory / name)
                    self._trim()
        finally:
            copying.give_up()
            self.forget(partial.name)

    def _trim(self) -> None:
        found = []
        for each in self.directory.iterdir():
            with suppress(FileNotFoundError):
                found.append((each.stat(), each.name))
        room = self.limit
        for status, name in sorted(found, key=lambda each: -each[0].st_mtime_ns):
            room -= status.st_size
            if room < 0:
                self.forget(name)


@dataclass
class _Copying:
    source: BinaryIO
    room: int
    copy: BinaryIO | None = None

    def read(self, size: int) -> bytes:
        self.room -= len(data := self.source.read(size))
        if self.room < 0:
            self.give_up()
        try:
            if self.copy:
                self.copy.write(data)
        except OSError:
            self.give_up()
        return data

    def give_up(self) -> None:
        with suppress(OSError):
            if self.copy:
                self.copy.close()
        self.copy = None
