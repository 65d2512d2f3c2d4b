"""Transactions on SQLite and PostgreSQL: any number of readers, and one writer at a time.

The audit trail is a single chain, so commits queue up in any case. Queueing from the start of the
transaction means that what an operation has checked still holds when it commits.
"""

import os
import shutil
import sqlite3
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError

from repository.errors import Invalid, StorageError, cause_of
from repository.storage.advisory import AdvisoryTurns
from repository.storage.files import disk_errors, locked
from repository.storage.turns import FileTurns, Turns

_WRITER_LOCK = 0x43475731
#: With these, each end notices within a minute that the other's machine has gone. Until the server
#: does, that machine keeps its turns.
_KEEPALIVES = {"keepalives_idle": 15, "keepalives_interval": 5, "keepalives_count": 3}
_UNANSWERED_MILLISECONDS = 45_000
CONNECTING = _KEEPALIVES | {
    "tcp_user_timeout": _UNANSWERED_MILLISECONDS,
    "connect_timeout": 10,
    "client_encoding": "utf8",
}


@contextmanager
def _database_errors() -> Iterator[None]:
    try:
        yield
    except PoolTimeoutError as error:
        raise StorageError("The database is too busy: all its connections are in use.") from error
    except DBAPIError as error:
        damaged_file = type(error.orig) is sqlite3.DatabaseError
        if not damaged_file and not isinstance(error, OperationalError | InterfaceError):
            raise
        raise StorageError(f"The database failed: {cause_of(error.orig or error)}.") from error


class Database:
    """A transaction commits if its block ends normally, and leaves no trace otherwise."""

    def __init__(self, readers: Engine, writer: Engine) -> None:
        self._readers = readers
        self._writer = writer

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A consistent snapshot, which refuses changes and never waits for the writer."""
        with _database_errors(), self._readers.begin() as connection:
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        with _database_errors(), self._writer.begin() as connection:
            yield connection

    def turns(self, directory: Path) -> Turns:
        """A database that cannot arrange them itself uses lock files in `directory`."""
        return FileTurns(directory)

    def close(self) -> None:
        self._readers.dispose()
        self._writer.dispose()


class _Sqlite(Database):
    def __init__(self, path: Path) -> None:
        self._lock = writers_lock(path)
        with disk_errors(f"open the database {path}"), locked(self._lock.with_suffix(".open")):
            if not path.exists():
                os.close(os.open(path, os.O_CREAT | os.O_WRONLY, 0o600))
            writer = self._engine(path, "cache_size=-32000")
            super().__init__(self._engine(path, "query_only=ON"), writer)
            # Switching a new file to WAL fails, and does not wait, if another process is at it.
            with _database_errors(), self._writer.connect():
                pass

    @staticmethod
    def _engine(path: Path, *extra: str) -> Engine:
        engine = create_engine(
            URL.create("sqlite", database=str(path)),
            connect_args={"isolation_level": None, "timeout": 60},
            max_overflow=-1,
            pool_use_lifo=True,
            hide_parameters=True,
        )
        pragmas = ("journal_mode=WAL", "synchronous=FULL", "secure_delete=ON", "foreign_keys=ON")

        @event.listens_for(engine, "connect")
        def configure(connection: sqlite3.Connection, _: Any) -> None:
            for pragma in (*pragmas, "temp_store=MEMORY", *extra):
                connection.execute(f"PRAGMA {pragma}")

        return engine

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        with super().reading() as connection:
            connection.exec_driver_sql("BEGIN")
            yield connection

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        # SQLite's own lock is polled, so a long import would starve everybody else.
        with locked(self._lock), super().writing() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            _fit_log(connection)
            yield connection


def _fit_log(connection: Connection) -> None:
    """Batches change the same pages of an index, which a longer log copies back only once.

    Indexes grow with the store, so the log does too: a tenth of the file, from 40 to 240 MB.
    """
    cursor = connection.connection.cursor()
    cursor.execute("PRAGMA page_count")
    pages = min(max(cursor.fetchall()[0][0] // 10, 10_000), 60_000)
    cursor.execute(f"PRAGMA wal_autocheckpoint={pages}")
    cursor.close()


class _FrozenSqlite(Database):
    """A file that nobody is changing. It is read with no lock, and nothing is put beside it."""

    def __init__(self, path: Path) -> None:
        flags = {"uri": "true", "mode": "ro", "immutable": "1"}
        engine = create_engine(
            URL.create("sqlite", database=path.absolute().as_uri(), query=flags),
            hide_parameters=True,
        )
        super().__init__(engine, engine)


class _ScratchSqlite(_Sqlite):
    """A temporary copy of a file and its log, which is removed on closing."""

    def __init__(self, path: Path) -> None:
        with disk_errors(f"make a temporary copy of {path}"):
            self._scratch = tempfile.TemporaryDirectory()
            for each in filter(Path.exists, (path, _log_of(path))):
                shutil.copyfile(each, Path(self._scratch.name, each.name))
        super().__init__(Path(self._scratch.name, path.name))

    def close(self) -> None:
        super().close()
        self._scratch.cleanup()


def writers_lock(path: Path) -> Path:
    return path.with_name(f"{path.name}.lock")


def _log_of(path: Path) -> Path:
    return path.with_name(f"{path.name}-wal")


class _Postgresql(Database):
    def __init__(self, url: URL) -> None:
        try:
            engine = create_engine(
                url.set(drivername="postgresql+psycopg"),
                connect_args=CONNECTING,
                max_overflow=45,
                pool_pre_ping=True,
                hide_parameters=True,
            )
        except ImportError as error:
            raise Invalid(
                "PostgreSQL needs the psycopg driver: install the 'postgresql' extra."
            ) from error

        @event.listens_for(engine, "connect")
        def configure(connection: Any, _: Any) -> None:
            connection.execute("SET TIME ZONE 'UTC'; SET synchronous_commit = on; SET jit = off")
            for name, value in _KEEPALIVES.items():
                connection.execute(f"SET tcp_{name} = {value}")
            connection.execute(f"SET tcp_user_timeout = {_UNANSWERED_MILLISECONDS}")
            connection.commit()

        self._turns = AdvisoryTurns(engine)
        # Writers that waited on a connection each could take all those that the one at work needs.
        self._queue = threading.Lock()
        super().__init__(
            engine.execution_options(isolation_level="REPEATABLE READ", postgresql_readonly=True),
            engine.execution_options(isolation_level="READ COMMITTED"),
        )

    @contextmanager
    def writing(self) -> Iterator[Connection]:
        with self._queue, super().writing() as connection:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITER_LOCK})")
            self._turns.guard(connection)
            yield connection

    def turns(self, directory: Path) -> Turns:
        return self._turns

    def close(self) -> None:
        self._turns.close()
        super().close()


def open_database(url: str | None, default_file: Path) -> Database:
    place = _place_of(url, default_file)
    return _Sqlite(place) if isinstance(place, Path) else _Postgresql(place)


def open_untouched(url: str | None, default_file: Path, *, to_change: bool = False) -> Database:
    """Leaves SQLite's files exactly as they are. Changes go to a temporary copy."""
    place = _place_of(url, default_file)
    if not isinstance(place, Path):
        if to_change:
            raise Invalid("The database has an older format, so it cannot be read unchanged.")
        return _Postgresql(place)
    with disk_errors(f"open the database {place}"):
        place.stat()
        has_log = _log_of(place).exists() and _log_of(place).stat().st_size > 0
    return _ScratchSqlite(place) if to_change or has_log else _FrozenSqlite(place)


def postgresql_address(url: str | None) -> str | None:
    """The URL as the driver takes it, password and all. None if it is not PostgreSQL's."""
    place = _place_of(url, Path())
    if isinstance(place, Path):
        return None
    return place.set(drivername="postgresql").render_as_string(hide_password=False)


def _place_of(url: str | None, default_file: Path) -> Path | URL:
    if not url:
        return default_file
    try:
        parsed = make_url(url)
    except (ArgumentError, ValueError):
        parsed = URL.create("unknown")
    if parsed.get_backend_name() in ("postgresql", "postgres"):
        return parsed
    if parsed.get_backend_name() == "sqlite" and parsed.database not in (None, "", ":memory:"):
        return Path(str(parsed.database))
    raise Invalid("The database URL must look like postgresql://user@host/name or sqlite:///file.")
