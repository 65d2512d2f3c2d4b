"""Opens a repository in order to give up its journal."""

from repository.errors import Conflict
from repository.storage import migrate
from repository.storage.journal import keeping
from repository.storage.journal.head import position_of
from repository.store.opening import Repository
from repository.text import one_line
from repository.work import Event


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
