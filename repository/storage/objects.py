"""Where large sealed objects live: in a directory, or in a bucket (see `bucket`)."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import BinaryIO, Protocol

from repository.storage.files import (
    disk_errors,
    make_directory,
    make_lasting_directory,
    sync_directory,
    write_synced,
)


def spread(file: str) -> str:
    """A content's name. Two levels of directories keep each of them small."""
    return f"{file[:2]}/{file[2:4]}/{file}"


@dataclass(frozen=True, slots=True)
class Listed:
    name: str
    size: int
    written_at: datetime


class Objects(Protocol):
    """Names are relative paths, such as `ab/cd/abcd…`. An outage raises `StorageError`."""

    def put(self, name: str, chunks: Iterable[bytes]) -> None:
        """Durable on return, in place of any object of that name. Half of one is never seen."""

    def open(self, name: str) -> BinaryIO:
        """For reading in order. Raises `FileNotFoundError` only if it is known not to exist."""

    def remove(self, name: str) -> None:
        """Durable on return. It need not exist."""

    def list(self, within: str = "") -> Iterator[Listed]:
        """Everything at any depth below a directory's name, in no promised order."""


@dataclass(frozen=True, slots=True)
class Directory:
    path: Path

    def put(self, name: str, chunks: Iterable[bytes]) -> None:
        partial, target = self.path / "staging" / os.urandom(16).hex(), self.path / name
        with disk_errors(f"write to {self.path}"):
            make_directory(partial.parent)
            make_lasting_directory(target.parent, self.path)
            write_synced(partial, chunks)
            partial.replace(target)
            sync_directory(target.parent)

    def open(self, name: str) -> BinaryIO:
        """A file that the disk will not give raises the disk's own `OSError`."""
        return (self.path / name).open("rb")

    def remove(self, name: str) -> None:
        with disk_errors(f"remove a file from {self.path}"):
            (file := self.path / name).unlink(missing_ok=True)
            with suppress(FileNotFoundError):
                sync_directory(file.parent)

    def list(self, within: str = "") -> Iterator[Listed]:
        for inside, _, names in os.walk(self.path / within):
            for file in (Path(inside, name) for name in names):
                # It may have been removed since it was listed.
                with disk_errors(f"list {self.path}"), suppress(FileNotFoundError):
                    status = file.stat()
                    written_at = datetime.fromtimestamp(status.st_mtime, UTC)
                    yield Listed(str(file.relative_to(self.path)), status.st_size, written_at)
