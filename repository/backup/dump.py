"""A generation's tables: a SQLite file of bare rows, whichever database they came from."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine, event, insert
from sqlalchemy.engine import ExceptionContext

from repository.errors import StorageError, cause_of
from repository.storage.copying import (
    TRANSIENT,
    WITHOUT_CONTENT,
    columns_by_table,
    quoted,
    read_rows,
    write_rows,
)
from repository.storage.files import write_synced
from repository.storage.journal.head import journal_head, position_of


@contextmanager
def _opened(file: Path, flags: str, doing: str) -> Iterator[Connection]:
    """It takes no locks, which network shares often lack."""
    address = f"{file.absolute().as_uri()}?{flags}"
    engine = create_engine(
        "sqlite://", creator=lambda: sqlite3.connect(address, uri=True), poolclass=NullPool
    )

    @event.listens_for(engine, "handle_error")
    def name_the_file(context: ExceptionContext) -> None:
        raise StorageError(f"Could not {doing} {file}: {cause_of(context.original_exception)}.")

    with engine.begin() as db:
        yield db


@contextmanager
def reading_dump(file: Path) -> Iterator[Connection]:
    with _opened(file, "mode=ro&immutable=1", "read") as dump:
        yield dump


@contextmanager
def new_dump(file: Path) -> Iterator[Connection]:
    """Whole and synced once the block has ended."""
    write_synced(file, [])
    with _opened(file, "nolock=1", "write") as dump:
        dump.exec_driver_sql("PRAGMA journal_mode = OFF")
        dump.exec_driver_sql("PRAGMA synchronous = FULL")
        yield dump


@contextmanager
def changing_dump(file: Path) -> Iterator[Connection]:
    """For a scratch copy. What is deleted from it is overwritten, since that can be a key."""
    with _opened(file, "nolock=1", "write") as dump:
        for pragma in ("journal_mode = OFF", "synchronous = OFF", "secure_delete = ON"):
            dump.exec_driver_sql(f"PRAGMA {pragma}")
        yield dump


def dump_tables(db: Connection, dump: Connection) -> None:
    for table, columns in columns_by_table(db).items():
        if table not in TRANSIENT:
            dump.exec_driver_sql(f"CREATE TABLE {quoted([table])} ({quoted(columns)})")
            rows = read_rows(db, table, columns, WITHOUT_CONTENT.get(table))
            write_rows(dump, table, columns, rows)
    if at := position_of(db):
        journal_head.create(dump)
        dump.execute(insert(journal_head).values(at._asdict()))
