"""The journal as backups see it: whether one can be rolled forward, and what can be pruned."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from repository.backup.dump import reading_dump
from repository.backup.layout import TABLES, Backups
from repository.backup.schedule import journal_begun, last_good
from repository.errors import Damaged
from repository.storage.journal.head import position_of
from repository.storage.journal.keeping import prune_journal
from repository.work import Permission, Work


@dataclass(frozen=True, slots=True)
class JournalState:
    directory: str
    since: datetime | None
    #: Whether a backup has been taken since it began. Until then it can bring nothing back.
    follows_a_backup: bool


def journal_state(work: Work) -> JournalState | None:
    """None if no journal is kept."""
    work.require(Permission.BACK_UP)
    if (at := position_of(work.db)) is None:
        return None
    begun, backup = journal_begun(work), last_good(work)
    follows = bool(begun and backup and backup.details["up_to_event"] >= begun.sequence)
    return JournalState(at.directory, begun.at if begun else None, follows)


def prune_behind(backups: Backups, directory: Path) -> None:
    """Keep what the two newest sound generations need, in case the newer turns out not to be."""
    sound = 0
    for each in reversed(backups.generations()):
        with suppress(Damaged):
            if not each.manifest().damaged and (sound := sound + 1) >= 2:
                with reading_dump(each.checked(TABLES)) as dump:
                    if at := position_of(dump):
                        prune_journal(directory, at)
                return
