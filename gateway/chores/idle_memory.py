"""Gives back the memory that a burst of work took, once the work is over."""

import ctypes
import gc
import time
from contextlib import suppress

from connectors.formats.isolation import stop_idle_workers
from connectors.sync.tracker import tracker
from gateway.chores import Chore
from gateway.settings import Settings
from repository.storage.caches import empty_caches
from repository.store import Repository
from repository.work import Actor

_EVERY_SECONDS = 15
_READERS_REST_SECONDS = 30
#: Of the processor, between two looks. Merely watching sources takes much less.
_BUSY_SECONDS = 0.05 * _EVERY_SECONDS


def _empty_database_caches(repository: Repository) -> None:
    """One connection is always open, since the last to close would lock the database to tidy up."""
    service = Actor.service()
    with repository.write(service) as writer:
        with repository.read(service) as reader:
            empty_caches(reader.db)
        with repository.read(service):
            empty_caches(writer.db)


class _Rest:
    def __init__(self) -> None:
        self._used, self._was_busy = 0.0, False

    def __call__(self, repository: Repository, settings: Settings) -> None:
        stop_idle_workers(_READERS_REST_SECONDS)
        is_busy = time.process_time() - self._used > _BUSY_SECONDS
        if self._was_busy and not is_busy:
            _empty_database_caches(repository)
            gc.collect()
        if not is_busy:
            tracker.stop_if_unused()
            with suppress(AttributeError):  # Only glibc has it, and only glibc needs it.
                ctypes.CDLL(None).malloc_trim(0)
        self._used, self._was_busy = time.process_time(), is_busy


chore = Chore(_Rest(), every_seconds=_EVERY_SECONDS, everywhere=True)
