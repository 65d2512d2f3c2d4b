"""Rolls a copy of a generation's tables forward through the journal, to the last commit."""

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

from sqlalchemy import Connection, delete, inspect

from repository.audit.chain import Head, head_of
from repository.backup.dump import changing_dump, reading_dump
from repository.backup.layout import TABLES, Generation
from repository.backup.pool import Place, name_of, places
from repository.errors import Damaged, NotFound
from repository.storage.content import contents
from repository.storage.copying import quoted, write_rows
from repository.storage.files import disk_errors, make_directory
from repository.storage.journal.frames import Frame, read_frames
from repository.storage.journal.head import Position, content_name, position_of
from repository.storage.journal.keeping import owner_of, series_in
from repository.storage.journal.noting import Replacement
from repository.storage.secret import Secret


@dataclass
class Rolled:
    """What a store is to be filled from."""

    tables: Path
    store_format: str
    head: Head
    #: When the last change in those tables was made.
    until: str
    #: How many transactions the journal gave. None if no journal was followed.
    transactions: int | None = None
    #: Why the journal's later changes, which it is known to have had, could not be applied.
    faults: list[str] = field(default_factory=list)

    @classmethod
    def nowhere(cls, generation: Generation) -> "Rolled":
        told = generation.manifest()
        return cls(generation.path / TABLES, told.store_format, told.head, told.taken_at)


def journal_after(generation: Generation, directory: Path | None) -> Position | None:
    """Where to follow it from. Without `directory`, it is looked for where it was."""
    with reading_dump(generation.path / TABLES) as dump:
        at = position_of(dump)
    if at is None:
        return None
    at = at._replace(directory=str(directory.absolute())) if directory else at
    if not os.path.exists(at.file):
        raise NotFound(
            f"The journal that follows this backup is not in {at.directory}. Choose a later "
            "generation, name its directory with --journal, or restore --without-journal."
        )
    return at


def unreached(at: Position | None, directory: Path | None, secret: Secret) -> list[str]:
    """A fault for each journal that began after the backup, and so does not follow from it."""
    place = Path(at.directory) if at else directory
    found = series_in(place, owner_of(secret)) if place and os.path.isdir(place) else []
    return [
        f"The journal {name} in {place} began after this backup, so its changes were not applied."
        for name in found
        if at is None or name > at.series
    ]


@contextmanager
def rolled_forward(
    generation: Generation, at: Position | None, secret: Secret, scratch: Path
) -> Iterator[Rolled]:
    """The journal and the generation are only read. `scratch` is made, and then removed."""
    rolled = Rolled.nowhere(generation)
    if at is None:
        yield rolled
        return
    shutil.rmtree(scratch, ignore_errors=True)
    try:
        with disk_errors(f"write to {scratch}"):
            make_directory(scratch)
            rolled.tables = shutil.copyfile(rolled.tables, scratch / TABLES)
            with changing_dump(rolled.tables) as dump, (scratch / "pack").open("wb") as pack:
                _Replay(dump, pack, rolled).follow(read_frames(at, secret))
        yield rolled
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


@dataclass
class _Replay:
    """The tables are bare, so no trigger or constraint minds in what order rows come."""

    dump: Connection
    pack: BinaryIO
    rolled: Rolled
    _indexed: set[str] = field(default_factory=set)

    def follow(self, frames: Iterator[Frame]) -> None:
        self.rolled.transactions = 0
        while frame := self._next(frames):
            self.rolled.until = max(self.rolled.until, next(frame.entries)["at"])
            for entry in frame.entries:
                if "store_format" in entry:
                    self._start_afresh(**entry)
                else:
                    self._replace(Replacement(**entry), frame.contents)
            self.rolled.transactions += 1
        self.rolled.head = head_of(self.dump)

    def _next(self, frames: Iterator[Frame]) -> Frame | None:
        try:
            return next(frames, None)
        except Damaged as error:
            self.rolled.faults.append(
                f"The journal ends early, and later changes are lost: {error}"
            )
            return None

    def _start_afresh(self, store_format: str, tables: dict[str, list[str]]) -> None:
        for table in inspect(self.dump).get_table_names():
            if table != places.name:
                self.dump.exec_driver_sql(f"DROP TABLE {quoted([table])}")
        for table, columns in tables.items():
            self.dump.exec_driver_sql(f"CREATE TABLE {quoted([table])} ({quoted(columns)})")
        self.rolled.store_format = store_format
        self._indexed.clear()

    def _replace(self, change: Replacement, large: Path) -> None:
        table = quoted([change.table])
        if change.key and change.table not in self._indexed:
            index = quoted([f"key of {change.table}"])
            self.dump.exec_driver_sql(f"CREATE INDEX {index} ON {table} ({quoted(change.key)})")
            self._indexed.add(change.table)
        if change.keys:
            same = " AND ".join(f"{quoted([name])} = ?" for name in change.key) or "true"
            keys = list(map(tuple, change.keys))
            self.dump.exec_driver_sql(f"DELETE FROM {table} WHERE {same}", keys)
        rows: Iterator[tuple[Any, ...]] = map(tuple, change.rows)
        if change.table == contents.name and change.keys:
            rows = (self._placed(change.columns, row, large) for row in change.rows)
        write_rows(self.dump, change.table, change.columns, rows)

    def _placed(self, columns: list[str], values: Sequence[Any], large: Path) -> tuple[Any, ...]:
        """Notes where the content is, as a backup does, and gives the row as a backup has it."""
        row = dict(zip(columns, values, strict=True))
        name = name_of(row["sha256"], row["key"])
        if row["sealed"] is None:
            place = Place(name, str(large / content_name(row["sha256"], row["key"])), 0, 0)
        else:
            place = Place(name, self.pack.name, self.pack.tell(), self.pack.write(row["sealed"]))
            row["sealed"] = 1
        self.dump.execute(delete(places).where(places.c.name == name))
        write_rows(self.dump, places.name, Place._fields, [tuple(place)])
        return tuple(row.values())
