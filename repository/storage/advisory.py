"""Turns on PostgreSQL, as advisory locks that one connection holds for the whole process.

They are all lost if that connection is, and the process may not notice for a while. So a write
asks the server whether the connection still lives, and holds the turn's *gate* until it commits.
The next holder waits for the gate, and so sees all that the last one will ever commit.
"""

import hashlib
import secrets
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any

from sqlalchemy import Connection, Engine
from sqlalchemy.exc import SQLAlchemyError

from repository.errors import StorageError, cause_of
from repository.storage.turns import Turn

_LONGEST_PAUSE_SECONDS = 0.25
_HOLDERS = """
    SELECT count(*) FROM pg_locks
    WHERE locktype = 'advisory' AND granted AND objsubid = 1
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
    AND (classid::bigint << 32 | objid::bigint) = {}
"""


def _key(purpose: str, name: str) -> int:
    return int.from_bytes(hashlib.sha256(f"{purpose} {name}".encode()).digest()[:8]) >> 1


class _Session:
    """It never connects again, since a new connection would have none of the locks."""

    def __init__(self, engine: Engine) -> None:
        #: A lock that it holds for as long as it lives.
        self.life = secrets.randbits(63)
        self.joined: set[str] = set()
        self.is_lost = False
        self._connection = engine.connect()
        self.ask(f"SELECT pg_advisory_lock({self.life})")

    def ask(self, query: str) -> Any:
        try:
            return self._connection.exec_driver_sql(query).scalar()
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        if not self.is_lost:
            self.is_lost = True
            self._connection.invalidate()
            self._connection.close()


#: The turns that guard this thread's writes.
_guarding: ContextVar[tuple[tuple["AdvisoryTurns", _Session, str], ...]] = ContextVar(
    "guarding", default=()
)


class AdvisoryTurns:
    def __init__(self, engine: Engine) -> None:
        self._engine = engine.execution_options(isolation_level="AUTOCOMMIT")
        self._lock = threading.Lock()
        self._session: _Session | None = None
        #: The server would grant a connection the same lock twice.
        self._taken: set[str] = set()

    @contextmanager
    def _live(self) -> Iterator[_Session]:
        self.check()
        try:
            with self._lock:
                if self._session is None or self._session.is_lost:
                    self._session = _Session(self._engine)
                yield self._session
        except SQLAlchemyError as error:
            cause = cause_of(getattr(error, "orig", None) or error)
            raise StorageError(f"The database failed: {cause}.") from error

    def _take(self, name: str) -> _Session | None:
        turn, gate = _key("turn", name), _key("gate", name)
        with self._live() as session:
            if name in self._taken or not session.ask(f"SELECT pg_try_advisory_lock({turn})"):
                return None
            if not session.ask(f"SELECT pg_try_advisory_xact_lock({gate})"):
                session.ask(f"SELECT pg_advisory_unlock({turn})")
                return None
            self._taken.add(name)
            return session

    def _release(self, session: _Session, name: str) -> None:
        with self._lock, suppress(SQLAlchemyError):  # Then the server has freed it.
            self._taken.remove(name)
            if not session.is_lost:
                session.ask(f"SELECT pg_advisory_unlock({_key('turn', name)})")

    def take(self, name: str) -> Turn | None:
        if (session := self._take(name)) is None:
            return None
        return Turn(lambda: self._release(session, name), lambda: session.is_lost)

    @contextmanager
    def exclusively(self, name: str) -> Iterator[None]:
        pause = 0.005
        while (session := self._take(name)) is None:
            time.sleep(pause := min(2 * pause, _LONGEST_PAUSE_SECONDS))
        before = _guarding.set((*_guarding.get(), (self, session, name)))
        try:
            yield
        finally:
            _guarding.reset(before)
            self._release(session, name)

    def guard(self, db: Connection) -> None:
        """Called as a write begins. Raises if this thread has lost a turn that it relies on."""
        for turns, session, name in _guarding.get():
            if turns is self:
                db.exec_driver_sql(f"SELECT pg_advisory_xact_lock_shared({_key('gate', name)})")
                is_free = f"SELECT pg_try_advisory_xact_lock_shared({session.life})"
                if session.is_lost or db.exec_driver_sql(is_free).scalar():
                    raise StorageError(
                        "The connection to the database was lost, "
                        "and another process may have taken this work over."
                    )

    def company(self, name: str) -> int:
        key = _key("company", name)
        with self._live() as session:
            if name not in session.joined:
                session.ask(f"SELECT pg_advisory_lock_shared({key})")
                session.joined.add(name)
            return int(session.ask(_HOLDERS.format(key)))

    def check(self) -> None:
        with self._lock, suppress(SQLAlchemyError):
            if self._session is not None and not self._session.is_lost:
                self._session.ask("SELECT 1")

    def close(self) -> None:
        with self._lock:
            if self._session is not None:
                self._session.close()
