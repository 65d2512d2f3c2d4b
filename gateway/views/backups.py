"""Backups and restores, as JSON and for pages."""

from datetime import datetime

from pydantic import Field

from gateway.settings import Settings
from gateway.views.base import View
from repository.backup import schedule
from repository.backup.journal import journal_state
from repository.backup.layout import Element
from repository.backup.schedule import Happening
from repository.work import Work


class ScheduleOfBackups(View):
    every_hours: int = Field(description="With 0, only when somebody asks.")
    keep: int
    without: list[Element]


class BackupView(View):
    at: datetime
    by: str
    destination: str
    generation: str | None = None
    without: list[Element] = Field(default_factory=list)
    copied_bytes: int = 0
    damaged: int = Field(0, description="How many contents were damaged in the store.")
    reason: str | None = Field(None, description="Why it failed, if it did.")


class RestoreView(View):
    at: datetime
    by: str
    generation: str
    taken_at: datetime
    known_until: datetime
    lost: dict[str, int] = Field(description="How many changes were lost, by action.")
    unknown_events: int
    erased_again: int
    not_erased_again: int
    rolled_forward: int | None = Field(
        None, description="How many transactions the journal gave. Null if none was followed."
    )
    journal_faults: int = Field(0, description="Not 0 if some of the journal could not be applied.")


class JournalView(View):
    directory: str
    since: datetime | None
    follows_a_backup: bool = Field(description="Until it does, it can bring nothing back.")


class BackupsView(View):
    directory: str | None = Field(description="Null if the service takes no backups.")
    has_passphrase: bool
    schedule: ScheduleOfBackups
    next_due: datetime | None
    backups: list[BackupView] = Field(description="The latest, newest first.")
    restores: list[RestoreView]
    journal: JournalView | None = Field(description="Null if none is kept.")


def _fields(each: Happening) -> dict[str, object]:
    return {**each.details, "at": each.at, "by": each.by}


def backups_view(work: Work, settings: Settings) -> BackupsView:
    directory, journal = settings.backup_directory, journal_state(work)
    return BackupsView(
        directory=str(directory) if directory else None,
        has_passphrase=settings.passphrase is not None,
        schedule=ScheduleOfBackups.of(schedule.get_schedule(work)),
        next_due=schedule.next_due(work) if directory else None,
        backups=[BackupView.model_validate(_fields(e)) for e in schedule.recent_backups(work)],
        restores=[RestoreView.model_validate(_fields(e)) for e in schedule.recent_restores(work)],
        journal=JournalView.of(journal) if journal else None,
    )
