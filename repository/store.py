"""Opens a repository, and hands out units of work on it."""

import threading
from collections.abc import Callable, Iterator
from contextlib import (
    AbstractContextManager,
    ExitStack,
    closing,
    contextmanager,
    nullcontext,
    suppress,
)
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Self

from sqlalchemy import Connection, insert, select

from repository.audit.bucket_checkpoints import BucketCheckpoints
from repository.audit.chain import Head, append_events, head_of
from repository.audit.checkpoints import Checkpoint, Checkpoints, FileCheckpoints
from repository.audit.seals import seal_old_plan
from repository.audit.tracking import tracked
from repository.backup import safety
from repository.errors import Conflict, Invalid, StorageError
from repository.records.texts import fill_index
from repository.retention.activity import has_new_retrieval, note_activity
from repository.search.engines import catch_up, use_engine
from repository.storage import migrate, placing
from repository.storage.bucket import Bucket
from repository.storage.cache import Cache
from repository.storage.content import ContentStore
from repository.storage.database import Database, open_database, open_untouched
from repository.storage.files import disk_errors, make_directory
from repository.storage.fulltext.plugged import NOTED
from repository.storage.fulltext.sqlite import PURGED, empty_log
from repository.storage.journal import keeping, noting
from repository.storage.journal.head import position_of
from repository.storage.secret import Secret
from repository.text import one_line
from repository.work import Actor, Event, Work
from repository.work.installation import Institution, installation
from repository.work.stamps import new_id


@dataclass(frozen=True, slots=True)
class Location:
    """Where a repository is. Whatever is not given is inside `data`."""

    data: Path
    database_url: str | None = field(default=None, repr=False)
    content: Path | None = None
    secret_file: Path | None = None
    checkpoints: Path | None = None
    #: With None, the store keeps the one that it has.
    search_engine: str | None = None
    #: It takes large content, and checkpoints too unless a directory is given for those.
    bucket: Bucket | None = None
    copy_before_upgrade: bool = True
    #: With it, every change is durable there too before it commits.
    journal: Path | None = None
    #: How much of a bucket's content this machine may keep copies of.
    cache_bytes: int = 0

    def content_store(self, secret: Secret) -> ContentStore:
        directory = (self.content or self.data / "content").absolute()
        is_cached = self.bucket and self.cache_bytes
        cache = Cache(directory / "cache", self.cache_bytes) if is_cached else None
        journal = self.journal and self.journal.absolute()
        return ContentStore(directory, secret, self.bucket, journal, cache)

    def checkpoint_store(self, secret: Secret) -> Checkpoints:
        if self.bucket and not self.checkpoints:
            return BucketCheckpoints(self.bucket, secret)
        return FileCheckpoints(self.checkpoints or self.data / "checkpoints", secret)


class Repository:
    """Opening creates or migrates the store as needed. It is safe to share between threads."""

    def __init__(
        self,
        location: Location,
        institution: Institution | None = None,
        clock: Callable[[], datetime] = lambda: datetime.now(UTC),
    ) -> None:
        self.data = location.data.absolute()
        self._location = location
        self._institution = institution or Institution()
        self._clock = clock
        self._unsigned: Head | None = None
        self._head_lock = threading.Lock()
        self._journal: keeping.Journal | None = None
        self._secret_file = location.secret_file or self.data / "secret.key"
        self._content_directory = location.content or self.data / "content"
        self._checkpoint_directory = location.checkpoints or self.data / "checkpoints"
        self._database = self._connect(location.database_url, self.data / "records.db")
        self.turns = self._database.turns(self.data / "locks")
        try:
            self._open()
            self._check_place()
            self.keep_journal()
            self._use_engine(location.search_engine)
            with suppress(StorageError):  # A chore reports it.
                self.expire_safety_copy()
        except BaseException:
            self._database.close()
            raise

    def _connect(self, url: str | None, default_file: Path) -> Database:
        with disk_errors(f"create the data directory {self.data}"):
            make_directory(self.data / "locks")
        return open_database(url, default_file)

    def _use_engine(self, name: str | None) -> None:
        use_engine(self, name)

    def _open(self) -> None:
        newest = migrate.revisions()[-1]
        with self._database.reading() as db:
            if migrate.current_revision(db) == newest:
                self._load_secret(db)
                return
            is_journalled = position_of(db) is not None
        if is_journalled:
            self._finish_old_format()
        # One transaction, so that a first start or an upgrade that is killed leaves nothing.
        with self._database.writing() as db:
            found = migrate.current_revision(db)
            if found is None:
                self._create(db)
            else:
                self._load_secret(db)
                if found != newest:
                    with self._safety_copy(db):
                        self._upgrade_with_journal(db, found)

    def _finish_old_format(self) -> None:
        """A process that knew of no journal can have left content for the next writer to add."""
        with self._database.writing() as db:
            self._load_secret(db)
            keeping.Journal(self.content).add(db, self._clock())

    def _upgrade_with_journal(self, db: Connection, found: str) -> None:
        if position_of(db) is None:
            self._upgrade(db, found)
            return
        noting.end_noting(db)
        self._upgrade(db, found)
        noting.begin_noting(db)
        keeping.Journal(self.content).add_everything(db, self._clock())

    def keep_journal(self) -> None:
        """Take up the store's journal, or begin one if this process has a directory for it."""
        directory = self.content.journal
        with self._database.reading() as db:
            is_kept = position_of(db) is not None
        if directory and not is_kept:
            if directory.resolve().is_relative_to(self.data.resolve()):
                raise Invalid(f"The journal must be kept apart from {self.data}.")
            with self._database.writing() as db:
                if position_of(db) is None:
                    keeping.begin_journal(db, directory, self.content.secret, self._clock())
                    self._note(db, Event.JOURNAL_BEGUN, directory=one_line(str(directory)))
                    keeping.Journal(self.content).add(db, self._clock())
        if directory or is_kept:
            self._journal = self._journal or keeping.Journal(self.content)

    def check_journal(self) -> None:
        """Raises unless this process can write to the journal that the store keeps."""
        with self._database.writing() as db:
            keeping.Journal(self.content).check(db)

    def turn_journal_over(self) -> None:
        """Before a backup, so that what it covers can be pruned whole."""
        if self._journal:
            with self._database.writing() as db:
                self._journal.turn_over(db, self._clock())

    def _safety_copy(self, db: Connection) -> AbstractContextManager[None]:
        if not self._location.copy_before_upgrade:
            return nullcontext()
        return safety.safety_copy(self._work(db, Actor.operator()), self.checkpoints, self.data)

    def _upgrade(self, db: Connection, found: str) -> None:
        migrate.upgrade(db)
        fill_index(self._work(db, Actor.operator()))
        self._note(db, Event.REPOSITORY_MIGRATED, before=found, after=migrate.revisions()[-1])
        seal_old_plan(sealing := self._work(db, Actor.operator()))
        if sealing.events:
            self._wrote(append_events(sealing, db))

    def expire_safety_copy(self) -> None:
        """Remove the copy from before an upgrade, if there is one that may no longer be kept."""
        if safety.has_safety_copy(self.data):
            with self._database.reading() as db:
                safety.expire_safety_copy(db, self.data, self._clock())

    def _check_place(self) -> None:
        with self._database.reading() as db:
            if placing.is_noted(db, self.content):
                return
            placing.require_copy(db, self.content, self.checkpoints.is_begun())
        self._note_place()

    def _note_place(self) -> None:
        with self._database.writing() as db:
            placing.note_place(db, self.content)

    def _create(self, db: Connection) -> None:
        file = self._secret_file
        self._use(Secret.load(file) if file.exists() else Secret.create(file))
        if any(each is None or each.sequence for each in self.checkpoints.read()):
            raise StorageError(
                f"The database is empty, but {self.checkpoints.place} shows that this data "
                "directory has been in use. Check the database URL, or restore the database."
            )
        self.checkpoints.begin(self._clock())
        migrate.upgrade(db)
        placing.note_place(db, self.content)
        fingerprint = self.content.secret.fingerprint
        db.execute(
            insert(installation).values(
                id=new_id(self._clock()), secret_fingerprint=fingerprint, last_number=0
            )
        )
        self._note(db, Event.REPOSITORY_CREATED, format=migrate.revisions()[-1])

    def _note(self, db: Connection, event: Event, **details: str) -> None:
        work = self._work(db, Actor.operator())
        work.record(event, folder=None, **details)
        self._wrote(append_events(work, db))

    def _load_secret(self, db: Connection) -> None:
        secret = Secret.load(self._secret_file)
        if secret.fingerprint != db.scalar(select(installation.c.secret_fingerprint)):
            raise StorageError(f"{self._secret_file} is not the secret of this database.")
        self._use(secret)

    def _use(self, secret: Secret) -> None:
        self.content = self._location.content_store(secret)
        self.checkpoints = self._location.checkpoint_store(secret)

    def _work(self, db: Connection, actor: Actor) -> Work:
        return Work(db, actor, self._clock(), self.content, self._institution)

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

    @property
    def own_paths(self) -> frozenset[Path]:
        """What must never be captured, should it lie in a tree that is imported or watched."""
        paths = (self.data, self._secret_file, self._content_directory, self._checkpoint_directory)
        return frozenset(path.resolve() for path in (*paths, self._location.journal) if path)

    def close(self) -> None:
        try:
            self.sign_own_events()
        finally:
            self._database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class ReadOnlyRepository(Repository):
    """For verifying a copy. It writes no file in the data directory, and records no event."""

    def _connect(self, url: str | None, default_file: Path) -> Database:
        with ExitStack() as unwanted:
            database = unwanted.enter_context(closing(open_untouched(url, default_file)))
            with database.reading() as db:
                found = migrate.current_revision(db)
            if found == migrate.revisions()[-1]:
                unwanted.pop_all()
                return database
        if found is None:
            raise StorageError("The database is empty, so there is nothing to read.")
        return open_untouched(url, default_file, to_change=True)

    def _wrote(self, head: Head | None) -> None:
        """An upgrade of a temporary copy is not signed."""

    def _safety_copy(self, db: Connection) -> AbstractContextManager[None]:
        return nullcontext()

    def expire_safety_copy(self) -> None:
        """It is not ours to remove."""

    def _finish_old_format(self) -> None:
        """A copy must not touch the journal of its original."""
        with self._database.writing() as db:
            keeping.end_journal(db)

    def keep_journal(self) -> None:
        """It changes nothing."""

    def _note_place(self) -> None:
        """It may be reading a copy of the bucket."""

    def _use_engine(self, name: str | None) -> None:
        """A copy must not touch the search engine of its original."""

    @contextmanager
    def read(self, actor: Actor) -> Iterator[Work]:
        with self._database.reading() as db:
            yield self._work(db, actor)


class JournalEnding(Repository):
    """Opening it gives up the store's journal, first of all: that may be what stops an upgrade."""

    def _open(self) -> None:
        with self._database.writing() as db:
            if (at := position_of(db)) is None:
                raise Conflict("This store keeps no journal.")
            migrate.current_revision(db)  # It refuses a newer format.
            self._load_secret(db)
            keeping.end_journal(db)
            self._note(db, Event.JOURNAL_ENDED, directory=one_line(at.directory))
        super()._open()

    def keep_journal(self) -> None:
        """That is for the next process."""
