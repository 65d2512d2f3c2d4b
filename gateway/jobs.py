"""Runs the jobs that are due: inside `serve`, for a `worker`, or once from the command line."""

import logging
import shutil
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from connectors.formats.showing import libreoffice
from connectors.sync.sources import in_words
from connectors.upkeep.text import recognise_text
from connectors.viewing.renditions import make_renditions
from gateway.settings import Settings
from repository.errors import NotFound
from repository.jobs.queue import Job, JobKind, finish, postpone, waiting_job, waiting_jobs
from repository.store import Repository
from repository.work import Actor

log = logging.getLogger(__name__)

_TICK_SECONDS = 1


def turn_of(kind: JobKind, subject: str) -> str:
    """The turn that is held while a job runs. Jobs share a few, since each may be a file."""
    return f"job-{zlib.crc32(f'{kind} {subject}'.encode()) % 256}"


def log_failures(outcomes: Iterable[tuple[Job, str | None]]) -> None:
    for job, error in outcomes:
        if error is not None:
            log.warning("The job %s for %s failed: %s", job.kind, job.subject, error)


@dataclass
class JobRunner:
    repository: Repository
    settings: Settings
    actor: Actor
    stop: threading.Event = field(default_factory=threading.Event)

    def _recognise_text(self, item_id: str) -> None:
        limits, languages = self.settings.limits, self.settings.ocr_languages
        recognise_text(self.repository, self.actor, limits, languages, item_id)

    def _make_renditions(self, item_id: str) -> None:
        with suppress(NotFound):  # It has been erased meanwhile.
            make_renditions(self.repository, self.actor, self.settings.limits, item_id)

    def _remove_file(self, file: str) -> None:
        with self.repository.write(self.actor) as work:
            work.remove_unused_file(file)

    def handlers(self) -> dict[JobKind, Callable[[str], None]]:
        """A job whose tool is missing has no handler, and waits until the tool is installed."""
        handlers: dict[JobKind, Callable[[str], None]] = {JobKind.REMOVE_FILE: self._remove_file}
        if shutil.which("tesseract"):
            handlers[JobKind.RECOGNISE_TEXT] = self._recognise_text
        if libreoffice.program():
            handlers[JobKind.MAKE_RENDITIONS] = self._make_renditions
        return handlers

    def run(self, *, only_due: bool = True) -> Iterator[tuple[Job, str | None]]:
        """Run each waiting job once, and yield it with its error, if it had one."""
        with self.repository.read(self.actor) as work:
            jobs = waiting_jobs(
                work, list(self.handlers()), only_due=only_due, limit=100 if only_due else None
            )
        for job in jobs:
            if self.stop.is_set():
                return
            yield from self.run_one(job.kind, job.subject, only_due=only_due)

    def run_one(
        self, kind: JobKind, subject: str, *, only_due: bool = True
    ) -> list[tuple[Job, str | None]]:
        """The list is empty if another process has dealt with it meanwhile."""
        with self.repository.exclusively(turn_of(kind, subject)):
            with self.repository.read(self.actor) as work:
                job = waiting_job(work, kind, subject)
            if job is None or (only_due and job.run_at > work.now):
                return []
            error = None
            try:
                self.handlers()[kind](subject)
            except Exception as failure:
                error = in_words(failure)
            with self.repository.write(self.actor) as work:
                if error is None:
                    finish(work, job)
                else:
                    postpone(work, job, error)
        return [(job, error)]

    def run_until_stopped(self) -> None:
        last_error = None
        while not self.stop.wait(_TICK_SECONDS):
            try:
                log_failures(self.run())
            except Exception as failure:
                if last_error != (last_error := in_words(failure)):
                    log.error("%s", last_error)
