"""Runs each chore when it is due. One that fails does not keep the others waiting."""

import logging
import threading
import time

from connectors.sync.sources import in_words
from gateway.chores import Chore
from gateway.discovery import offered_by
from gateway.settings import Settings
from repository.store import Repository

log = logging.getLogger(__name__)


def all_chores() -> list[Chore]:
    return offered_by("gateway.chores", "chore")


def run_chores_until(stop: threading.Event, repository: Repository, settings: Settings) -> None:
    due = dict.fromkeys(all_chores(), 0.0)
    errors: dict[Chore, str] = {}
    while not stop.wait(1):
        for chore in due:
            if time.monotonic() < due[chore] or stop.is_set():
                continue
            try:
                chore.run(repository, settings)
                errors.pop(chore, None)
            except Exception as failure:
                if errors.get(chore) != (error := in_words(failure)):
                    log.error("%s", error)
                errors[chore] = error
            due[chore] = time.monotonic() + chore.every_seconds
