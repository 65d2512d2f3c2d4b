"""Puts a bag's files in a directory, or in a ZIP file that is made as it is read."""

import io
import os
import shutil
import zipfile
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from repository.errors import Conflict
from repository.storage.files import disk_errors, make_directory, sync_directory, write_synced
from repository.storage.schema import in_groups
from repository.transfer.bagging import BagFile

_PIECE = 256 << 10
_SYNCING_AT_ONCE = 32
# Deflating can enlarge a file a little, and its header is written before that is known.
_NEEDS_ZIP64 = 1 << 30


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self.waiting = bytearray()

    def write(self, data: Any) -> int:
        self.waiting += data
        return len(data)

    def drain(self, least: int = 1) -> Iterator[bytes]:
        if len(self.waiting) >= least:
            data, self.waiting = bytes(self.waiting), bytearray()
            yield data


def zipped(files: Iterable[BagFile], name: str, at: datetime) -> Iterator[bytes]:
    """The archive holds one directory, called `name`."""
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w") as archive:
        for file in files:
            entry = zipfile.ZipInfo(f"{name}/{file.path}", at.timetuple()[:6])
            entry.compress_type = zipfile.ZIP_DEFLATED
            with archive.open(entry, "w", force_zip64=file.size > _NEEDS_ZIP64) as member:
                for chunk in file.chunks:
                    member.write(chunk)
                    yield from pipe.drain(_PIECE)
    yield from pipe.drain()


def is_zip(destination: Path) -> bool:
    return destination.suffix.lower() == ".zip" and not destination.is_dir()


@contextmanager
def claimed(destination: Path) -> Iterator[None]:
    """Nothing that is there is overwritten, and a failure leaves nothing of the bag."""
    with disk_errors(f"write the bag {destination}"):
        was_there = destination.is_dir()
        if any(destination.iterdir()) if was_there else os.path.lexists(destination):
            raise Conflict(f"{destination} is in use. Give a new name or an empty directory.")
        if is_zip(destination):
            make_directory(destination.parent)
            destination.touch(0o600, exist_ok=False)
        else:
            make_directory(destination)
        try:
            yield
        except BaseException:
            for path in list(destination.iterdir()) if was_there else [destination]:
                shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
            raise


def save(files: Iterable[BagFile], destination: Path, name: str, at: datetime) -> None:
    """The bag is on the disk when this returns."""
    if is_zip(destination):
        write_synced(destination, zipped(files, name, at))
        sync_directory(destination.parent)
        return
    for file in files:
        path = destination / file.path
        path.parent.mkdir(0o700, parents=True, exist_ok=True)
        with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as target:
            target.writelines(file.chunks)
    # Afterwards and many at once, so that one flush of the disk serves them all.
    written = (Path(top, each) for top, _, names in os.walk(destination) for each in (*names, "."))
    with ThreadPoolExecutor(_SYNCING_AT_ONCE) as pool:
        for paths in in_groups(written):
            list(pool.map(sync_directory, paths))
