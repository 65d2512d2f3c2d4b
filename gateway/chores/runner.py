"""Runs each chore when it is due. One that fails does not keep the others waiting."""

import logging
import threading
import time
from contextlib import nullcontext

from connectors.sync.sources import in_words
from gateway.chores import Chore
from gateway.discovery import offered_by
from gateway.settings import Settings
from repository.errors import StorageError
from repository.storage.turns import Turn
from repository.store import Repository

log = logging.getLogger(__name__)

#: The turn of the one process that does the chores.
LEAD = "chores"


def all_chores() -> list[Chore]:
    return offered_by("gateway.chores", "chore")


def run_chores_until(
    stop: threading.Event, repository: Repository, settings: Settings, may_lead: bool = True
) -> None:
    """A process that does not have the lead runs only those chores that are for everywhere."""
    due = dict.fromkeys(all_chores(), 0.0)
    errors: dict[Chore, str] = {}
    lead: Turn | None = None
    while not stop.wait(1):
        lead = _lead(repository, lead) if may_lead else None
        for chore in due:
            is_ours = chore.everywhere or (lead is not None and not lead.is_lost())
            if not is_ours or time.monotonic() < due[chore] or stop.is_set():
                continue
            try:
                # A process that has lost the lead may still be in the middle of one.
                with nullcontext() if chore.everywhere else repository.exclusively("chore"):
                    chore.run(repository, settings)
                errors.pop(chore, None)
            except Exception as failure:
                if errors.get(chore) != (error := in_words(failure)):
                    log.error("%s", error)
                errors[chore] = error
            due[chore] = time.monotonic() + chore.every_seconds
    if lead is not None:
        lead.release()


def _lead(repository: Repository, held: Turn | None) -> Turn | None:
    repository.turns.check()
    if held is not None:
        if not held.is_lost():
            return held
        held.release()
    try:
        return repository.turns.take(LEAD)
    except StorageError:  # Every other thread is saying so.
        return None
