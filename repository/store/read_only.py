"""Opens a repository without changing it."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager, nullcontext
from pathlib import Path

from sqlalchemy import Connection

from repository.audit.chain import Head
from repository.errors import StorageError
from repository.storage import migrate
from repository.storage.database import Database, open_untouched
from repository.storage.journal import keeping
from repository.store.location import DATABASE_FILE
from repository.store.opening import Repository
from repository.work import Actor, Work


class ReadOnlyRepository(Repository):
    """For verifying a copy. It writes no file in the data directory, and records no event."""

    def _connect(self, url: str | None, data: Path) -> Database:
        default_file = data / DATABASE_FILE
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
