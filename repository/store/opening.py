"""Opens a repository: creates or upgrades its store, and takes up its journal."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection, insert, select

from repository.audit.chain import append_events
from repository.audit.seals import seal_old_plan
from repository.backup import safety
from repository.errors import Invalid, StorageError
from repository.records.texts import fill_index
from repository.search.engines import use_engine
from repository.storage import migrate, placing
from repository.storage.database import Database, open_database
from repository.storage.files import disk_errors, make_directory
from repository.storage.journal import keeping, noting
from repository.storage.journal.head import position_of
from repository.storage.secret import Secret
from repository.store.location import DATABASE_FILE, Location
from repository.store.units import Units
from repository.text import one_line
from repository.work import Actor, Event
from repository.work.installation import Institution, installation
from repository.work.stamps import new_id


class Repository(Units):
    """Opening creates or migrates the store as needed. It is safe to share between threads."""

    def __init__(
        self,
        location: Location,
        institution: Institution | None = None,
        clock: Callable[[], datetime] = lambda: datetime.now(UTC),
    ) -> None:
        data = location.data.absolute()
        database = self._connect(location.database_url, data)
        super().__init__(data, database, institution or Institution(), clock)
        self._location = location
        self._secret_file = location.secret_file or data / "secret.key"
        self._content_directory = location.content or data / "content"
        self._checkpoint_directory = location.checkpoints or data / "checkpoints"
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

    def _connect(self, url: str | None, data: Path) -> Database:
        with disk_errors(f"create the data directory {data}"):
            make_directory(data / "locks")
        return open_database(url, data / DATABASE_FILE)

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

    def _load_secret(self, db: Connection) -> None:
        secret = Secret.load(self._secret_file)
        if secret.fingerprint != db.scalar(select(installation.c.secret_fingerprint)):
            raise StorageError(f"{self._secret_file} is not the secret of this database.")
        self._use(secret)

    def _use(self, secret: Secret) -> None:
        self.content = self._location.content_store(secret)
        self.checkpoints = self._location.checkpoint_store(secret)

    @property
    def own_paths(self) -> frozenset[Path]:
        """What must never be captured, should it lie in a tree that is imported or watched."""
        paths = (self.data, self._secret_file, self._content_directory, self._checkpoint_directory)
        return frozenset(path.resolve() for path in (*paths, self._location.journal) if path)
