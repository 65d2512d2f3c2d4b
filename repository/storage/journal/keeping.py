"""Writes each transaction to the journal, just before it commits.

If the commit then fails, the database's head has not moved, and the next writer replaces the frame.
So only the last frame can be of a transaction that did not commit, and nobody was told that it had.
"""

import fcntl
import os
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from functools import partial
from itertools import chain
from pathlib import Path
from typing import BinaryIO

from sqlalchemy import Connection, delete, insert, update

from repository.errors import StorageError
from repository.storage import migrate, sealing
from repository.storage.content import ContentStore, contents
from repository.storage.copying import TRANSIENT, WITHOUT_CONTENT, columns_by_table, read_rows
from repository.storage.files import (
    disk_errors,
    link_into_place,
    make_directory,
    sync_directory,
    write_synced,
)
from repository.storage.journal import frames, noting
from repository.storage.journal.head import Position, content_name, journal_head, read_position
from repository.storage.schema import in_groups
from repository.storage.secret import Secret
from repository.text import utc_text

_WAY_OUT = "Put it back, or give it up with `capture-gateway backups end-journal`."


def owner_of(secret: Secret) -> str:
    """It ends a series' name, so that installations which share a directory keep to their own."""
    return secret.fingerprint[:16]


def series_in(directory: Path, owner: str) -> list[str]:
    """Oldest first."""
    with disk_errors(f"read the journal in {directory}"):
        return sorted(each.name for each in directory.glob(f"*Z-{owner}"))


def begin_journal(db: Connection, directory: Path, secret: Secret, now: datetime) -> None:
    """The directory is not created: it may be on a disk that is not there just now."""
    if not directory.is_dir():
        raise StorageError(f"The journal's directory {directory} is not there. Create or mount it.")
    series = f"{now.astimezone(UTC):%Y%m%dT%H%M%S%fZ}-{owner_of(secret)}"
    at = Position(str(directory), series, 1, frames.LINK, os.urandom(frames.LINK).hex())
    with disk_errors(f"write to the journal in {directory}"):
        make_directory(directory / "staging")
        at.home.mkdir(mode=0o700)
        sync_directory(directory)
        frames.begin_segment(at)
    journal_head.create(db, checkfirst=True)
    db.execute(insert(journal_head).values(at._asdict()))
    noting.begin_noting(db)


def end_journal(db: Connection) -> None:
    """Its files stay, for the backups that they follow."""
    noting.end_noting(db)
    db.execute(delete(journal_head))


def prune_journal(directory: Path, needed_from: Position) -> None:
    """Remove the segments before that place, and every earlier series."""
    at = needed_from._replace(directory=str(directory))
    with disk_errors(f"prune the journal in {directory}"):
        old = [each for each in at.home.glob("*.*") if each.stem < at.file.stem]
        ours = series_in(directory, at.series.partition("-")[2])
        old += (directory / name for name in ours if name < at.series)
        for each in old:
            if each.is_dir():
                shutil.rmtree(each)
            else:
                each.unlink()


class Journal:
    """Of a store that has the journal's tables. Each method needs the writer's turn."""

    def __init__(self, content: ContentStore) -> None:
        self._content = content
        self._shapes: dict[str, noting.Shape] = {}

    def add(self, db: Connection, now: datetime) -> None:
        """The last thing in a transaction. If it raises, the transaction must not commit."""
        if noting.has_notes(db):
            self._write(db, now, partial(self._changes, db))

    def turn_over(self, db: Connection, now: datetime) -> None:
        """In place of `add`. It ends the segment, so that all so far can be pruned together."""
        self._write(db, now, partial(self._changes, db), is_last=True)

    def add_everything(self, db: Connection, now: datetime) -> None:
        """In place of `add`, after an upgrade: a migration that is run again can give other ids."""
        self._write(db, now, lambda at: _all_tables(db))

    def check(self, db: Connection) -> None:
        """Raises unless a transaction could be added. It removes one that did not commit."""
        if at := read_position(db):
            with self._segment(db, at) as (_, at):
                write_synced(probe := at.home / "probe", [bytes(4096)])
                probe.unlink()

    def _write(
        self,
        db: Connection,
        now: datetime,
        entries: Callable[[Position], Iterable[object]],
        *,
        is_last: bool = False,
    ) -> None:
        if not (at := read_position(db)):
            return
        with self._segment(db, at) as (file, at):
            opening = {"at": utc_text(now)}
            secret, told = self._content.secret, chain([opening], entries(at))
            after = frames.write_frame(file, at, secret, told, is_last=is_last)
        db.execute(update(journal_head).values(after._asdict()))
        noting.forget_notes(db)

    @contextmanager
    def _segment(self, db: Connection, at: Position) -> Iterator[tuple[BinaryIO, Position]]:
        """The file, locked, and cut back to the last commit."""
        if (directory := self._content.journal) is None:
            raise StorageError(
                f"This store keeps a journal in {at.directory}. "
                "Set CAPTURE_GATEWAY_JOURNAL_DIRECTORY, or give the journal up with "
                "`capture-gateway backups end-journal`."
            )
        at = at._replace(directory=str(directory))
        with disk_errors(f"write to the journal in {directory}"):
            if not at.file.exists():
                raise StorageError(f"The journal is missing from {directory}. {_WAY_OUT}")
            with at.file.open("r+b") as file:
                fcntl.flock(file, fcntl.LOCK_EX)
                # This fails if we have been cut off from the database, and another has the turn.
                db.exec_driver_sql("SELECT 1")
                if not frames.reaches(file, at):
                    raise StorageError(f"The journal in {directory} has lost its end. {_WAY_OUT}")
                if file.read(1):
                    if frames.goes_on(file, at):
                        raise StorageError(
                            f"The journal in {directory} is ahead of this database, which must be "
                            "an old copy. Restore, or use `capture-gateway backups end-journal`."
                        )
                    file.truncate(at.length)
                    os.fsync(file.fileno())
                yield file, at

    def _changes(self, db: Connection, at: Position) -> Iterator[object]:
        for each in noting.replacements(db, self._shapes):
            if each.table == contents.name:
                for row in (dict(zip(each.columns, row, strict=True)) for row in each.rows):
                    if row["sealed"] is None:
                        self._keep_content(at, row["sha256"], row["key"])
            yield each._asdict()

    def _keep_content(self, at: Position, sha256: str, key: bytes) -> None:
        """It was put on this disk as it was sealed, unless by a process that knew of no journal."""
        name = content_name(sha256, key)
        with suppress(FileNotFoundError):
            link_into_place(Path(at.directory, "staging", name), at.contents / name)
            return
        make_directory(at.contents)
        # What the store has lost already is for `verify` to name, and must not stop every writer.
        objects, stored = self._content.objects, self._content.name_of(sha256, key)
        with suppress(FileNotFoundError), objects.open(stored) as file:
            write_synced(at.contents / name, iter(partial(file.read, sealing.CHUNK), b""))
        sync_directory(at.contents)


def _all_tables(db: Connection) -> Iterator[object]:
    tables = {name: each for name, each in columns_by_table(db).items() if name not in TRANSIENT}
    yield {"store_format": migrate.current_revision(db), "tables": tables}
    for table, columns in tables.items():
        for rows in in_groups(read_rows(db, table, columns, WITHOUT_CONTENT.get(table)), 50):
            yield noting.Replacement(table, columns, [], [], rows)._asdict()
