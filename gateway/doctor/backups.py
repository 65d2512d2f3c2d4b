"""Whether backups are being taken."""

from collections.abc import Iterator
from datetime import timedelta

from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.settings import PREFIX, Settings
from repository.backup.schedule import get_schedule, last_good, last_scheduled
from repository.store import Repository
from repository.text import utc_text
from repository.work import Actor, Event

#: For backups that the operator takes, whose rhythm is not known.
_OLD = timedelta(days=8)


def _backups(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        good, last, hours = last_good(work), last_scheduled(work), get_schedule(work).every_hours
    is_scheduled = bool(settings.backup_directory and hours)
    detail = f"The last good one ended at {utc_text(good.at)}." if good else ""
    has_failed = last and last.event is Event.BACKUP_FAILED and not (good and good.at > last.at)
    if settings.backup_directory and has_failed:
        advice = "The Backups page says why."
        yield Finding(Verdict.PROBLEM, "The last backup failed.", advice, detail)
    elif good and is_scheduled and work.now - good.at > timedelta(hours=2 * hours):
        advice = "See that `serve` or a worker is running, and look at the Backups page."
        yield Finding(Verdict.PROBLEM, "A scheduled backup is overdue.", advice, detail)
    elif good and (is_scheduled or work.now - good.at <= _OLD):
        yield Finding(Verdict.OK, "There is a recent backup.", detail=detail)
    else:
        advice = "Run `capture-gateway backup`" + (
            "." if settings.backup_directory else f", or set {PREFIX}BACKUP_DIRECTORY."
        )
        yield Finding(Verdict.WARNING, "There is no recent backup.", advice, detail)


CHECKS = [Check("backups", _backups, Reach.ALERTS)]
