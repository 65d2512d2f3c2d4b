"""File operations that survive a crash or a power cut once they return."""

import fcntl
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path

from repository.errors import StorageError, cause_of


@contextmanager
def disk_errors(doing: str) -> Iterator[None]:
    """Turn a failure of our own disk into a `StorageError`."""
    try:
        yield
    except OSError as error:
        raise StorageError(f"Could not {doing}: {cause_of(error)}.") from error


def sync_directory(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def make_directory(path: Path) -> None:
    """Create `path` and its parents, closed to other users."""
    if not path.is_dir():
        make_directory(path.parent)
        path.mkdir(mode=0o700, exist_ok=True)
        sync_directory(path.parent)


def write_synced(path: Path, chunks: Iterable[bytes]) -> None:
    """Write a private file, or leave none."""
    try:
        with open(path, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
    except BaseException:
        path.unlink(missing_ok=True)
        raise


@lru_cache(maxsize=4096)
def _sync_name(directory: Path) -> None:
    with suppress(PermissionError):  # Then somebody else has made it.
        sync_directory(directory.parent)


def make_lasting_directory(path: Path, top: Path) -> None:
    """Also syncs those up to `top` that exist: their maker may have failed before it could."""
    make_directory(path)
    for each in (path, *path.parents):
        if each.is_relative_to(top):
            _sync_name(each)


def link_into_place(source: Path, target: Path) -> None:
    """Give a synced file a second name, in place of any file that has that name."""
    make_lasting_directory(target.parent, Path(os.path.commonpath([source, target])))
    target.unlink(missing_ok=True)
    try:
        os.link(source, target)
    except OSError:  # Not every file system has hard links.
        with source.open("rb") as file:
            write_synced(target, iter(lambda: file.read(1 << 20), b""))
    sync_directory(target.parent)


def write_atomically(path: Path, data: bytes) -> None:
    """After a crash `path` holds either all of `data` or what it held before."""
    make_directory(path.parent)
    partial = path.with_name(f"{path.name}.{os.getpid()}.partial")
    write_synced(partial, [data])
    partial.replace(path)
    sync_directory(path.parent)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Hold a lock against other threads and processes. It is freed if the holder dies."""
    with disk_errors(f"open the lock {path}"):
        descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o600)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
