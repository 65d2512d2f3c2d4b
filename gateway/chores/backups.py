"""Takes the backups that are due, and copies the trail between them. A logged error alerts."""

import logging
import threading
from pathlib import Path

from gateway.backups import settings_in_force
from gateway.chores import Chore
from gateway.settings import Settings
from repository.backup.later import copy_later_events
from repository.backup.schedule import get_schedule, last_scheduled, next_due
from repository.backup.taking import back_up
from repository.backup.writing import Choices
from repository.errors import GatewayError, cause_of
from repository.store import Repository
from repository.work import Actor, Event

log = logging.getLogger(__name__)

_DAMAGED = "A backup found damaged content in the store. Run `capture-gateway verify` to name it."


def _is_due(repository: Repository) -> bool:
    with repository.read(Actor.service()) as work:
        return (due := next_due(work)) is not None and due <= work.now


def back_up_if_due(repository: Repository, settings: Settings, directory: Path) -> None:
    """Unless another thread or process is at it. How it went is in the trail."""
    if (turn := repository.turns.take("backup")) is None:
        return
    try:
        if _is_due(repository):
            with repository.read(Actor.service()) as work:
                schedule = get_schedule(work)
            choices = Choices(
                without=schedule.without,
                passphrase=settings.passphrase,
                settings=settings_in_force(),
                keep=schedule.keep,
            )
            taken = back_up(repository, Actor.service(), directory, choices, mounted=True)
            log.info("Backup %s is in %s.", taken.generation, directory)
            if taken.manifest.damaged:
                log.error(_DAMAGED)
    except Exception as error:
        log.error("The scheduled backup failed: %s.", cause_of(error))
    finally:
        turn.release()


def attend_to_backups(repository: Repository, settings: Settings) -> None:
    if (directory := settings.backup_directory) is None:
        return
    with repository.read(Actor.service()) as work:
        last = last_scheduled(work)
    if is_due := _is_due(repository):
        # It can take hours, for which other chores must not wait. It is safe to kill.
        arguments = (repository, settings, directory)
        threading.Thread(target=back_up_if_due, args=arguments, name="backup", daemon=True).start()
    try:
        copy_later_events(repository, Actor.service(), directory)
    except GatewayError:
        # Otherwise it is for a backup to say what is wrong with the directory.
        if last is not None and last.event is Event.BACKUP_FINISHED and not is_due:
            raise


chore = Chore(attend_to_backups, every_seconds=10)
