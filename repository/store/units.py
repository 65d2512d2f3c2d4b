"""Hands out units of work on an open store, and signs the events that they write."""

import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Self

from sqlalchemy import Connection

from repository.audit.chain import Head, append_events, head_of
from repository.audit.checkpoints import Checkpoint, Checkpoints
from repository.audit.tracking import tracked
from repository.backup import safety
from repository.errors import StorageError
from repository.retention.activity import has_new_retrieval, note_activity
from repository.search.engines import catch_up
from repository.storage.content import ContentStore
from repository.storage.database import Database
from repository.storage.fulltext.plugged import NOTED
from repository.storage.fulltext.sqlite import PURGED, empty_log
from repository.storage.journal import keeping
from repository.work import Actor, Event, Work
from repository.work.installation import Institution


class Units:
    """The part of a `Repository` that is at work once it has been opened."""

    #: Opening sets both, as soon as it has the secret.
    content: ContentStore
    checkpoints: Checkpoints

    def __init__(
        self,
        data: Path,
        database: Database,
        institution: Institution,
        clock: Callable[[], datetime],
    ) -> None:
        self.data = data
        self.turns = database.turns(data / "locks")
        self._database = database
        self._institution = institution
        self._clock = clock
        self._unsigned: Head | None = None
        self._head_lock = threading.Lock()
        self._journal: keeping.Journal | None = None

    @contextmanager
    def write(self, actor: Actor) -> Iterator[Work]:
        """The changes and their events are durable when the block ends, or none of them is."""
        with self._database.writing() as db:
            work = self._work(db, actor)
            yield work
            work.save_numbers()
            note_activity(work)
            work.events = tracked(work)
            head = append_events(work, db) if work.events else None
            purged, noted = db.info.pop(PURGED, False), db.info.pop(NOTED, False)
            if self._journal:
                self._journal.add(db, work.now)
        self._wrote(head)
        if any(each.event in safety.ERASURES for each in work.events):
            with suppress(StorageError):  # The erasure has committed, and a chore tries again.
                self.expire_safety_copy()
        if purged:
            empty_log(db.engine)
        if noted:
            catch_up(self)

    @contextmanager
    def read(self, actor: Actor) -> Iterator[Work]:
        """A snapshot that refuses changes. Its events, such as downloads, commit as it ends."""
        with self._database.reading() as db:
            work = self._work(db, actor)
            yield work
            leaves_a_mark = tracked(work) or has_new_retrieval(work)
        if leaves_a_mark:
            with self.write(actor) as noting:
                noting.events += work.events

    def _work(self, db: Connection, actor: Actor) -> Work:
        return Work(db, actor, self._clock(), self.content, self._institution)

    def _note(self, db: Connection, event: Event, **details: str) -> None:
        work = self._work(db, Actor.operator())
        work.record(event, folder=None, **details)
        self._wrote(append_events(work, db))

    def expire_safety_copy(self) -> None:
        """Remove the copy from before an upgrade, if there is one that may no longer be kept."""
        if safety.has_safety_copy(self.data):
            with self._database.reading() as db:
                safety.expire_safety_copy(db, self.data, self._clock())

    def _wrote(self, head: Head | None) -> None:
        with self._head_lock:
            if head and (self._unsigned is None or head > self._unsigned):
                self._unsigned = head

    def sign_own_events(self) -> None:
        """Add a checkpoint for the newest event that this process wrote, unless it has one."""
        with self._head_lock:
            head = self._unsigned
        if head is not None:
            self.checkpoints.add(head, self._clock())
            with self._head_lock:
                if self._unsigned == head:
                    self._unsigned = None

    def checkpoint(self) -> Checkpoint:
        """Sign the trail as it stands now."""
        with self._database.reading() as db:
            return self.checkpoints.add(head_of(db), self._clock())

    def exclusively(self, name: str) -> AbstractContextManager[None]:
        """A lock among all the store's processes. One that has lost it can write nothing."""
        return self.turns.exclusively(name)

    def close(self) -> None:
        try:
            self.sign_own_events()
        finally:
            self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
