"""Shares jobs out among workers, through Procrastinate.

The `jobs` table stays the record of what is needed, since it commits with its cause. Workers copy
what is due into Procrastinate's queue, which holds nothing that cannot be copied again.
"""

import asyncio
import logging
import threading
from contextlib import suppress

from procrastinate import App, PsycopgConnector
from procrastinate.jobs import Job as Queued
from procrastinate.jobs import Status
from procrastinate.schema import SchemaManager

from connectors.sync.sources import in_words
from gateway.jobs import JobRunner, log_failures, turn_of
from repository.jobs.queue import JobKind, postpone, waiting_job, waiting_jobs
from repository.jobs.schemas import ensure_schema
from repository.storage.database import CONNECTING

log = logging.getLogger(__name__)

_TICK_SECONDS = 1
_GRACE_SECONDS = 5
_AHEAD = 100
_TASK = "run"


class JobQueue:
    """Each kind of job is a queue, and a worker takes from those that it has the tools for."""

    def __init__(self, runner: JobRunner, address: str) -> None:
        self._runner, self._repository = runner, runner.repository
        self._kinds = list(runner.handlers())
        #: Jobs that, at the last look, had been taken and were not being run.
        self._suspects: set[int | None] = set()
        self._last_error: str | None = None
        with self._repository.write(runner.actor) as work:
            schema = ensure_schema(work, "procrastinate", SchemaManager.get_schema())
        connecting = CONNECTING | {"options": f"-c search_path={schema}"}
        connector = PsycopgConnector(conninfo=address, kwargs=connecting, min_size=1, max_size=3)
        self._app = App(connector=connector)
        self._app.task(name=_TASK)(self._run)
        # In an outage they would log a traceback for each try, where we log one line.
        for name in ("procrastinate", "psycopg.pool"):
            logging.getLogger(name).setLevel(logging.CRITICAL)

    def run_until_stopped(self) -> None:
        while not self._runner.stop.is_set():
            try:
                asyncio.run(self._work())
            except Exception as failure:
                self._complain(failure)
            self._runner.stop.wait(_TICK_SECONDS)

    def _complain(self, failure: Exception) -> None:
        if self._last_error != (error := in_words(failure)):
            log.error("Jobs are waiting. %s", error)
        self._last_error = error

    async def _work(self) -> None:
        async with self._app.open_async():
            worker = asyncio.create_task(
                self._app.run_worker_async(
                    queues=[kind.value for kind in self._kinds],
                    delete_jobs="always",
                    install_signal_handlers=False,
                    fetch_job_polling_interval=_TICK_SECONDS,
                    shutdown_graceful_timeout=_GRACE_SECONDS,
                )
            )
            try:
                while not (self._runner.stop.is_set() or worker.done()):
                    await self._tend()
                    await asyncio.wait([worker], timeout=_TICK_SECONDS)
            finally:
                worker.cancel()
                with suppress(asyncio.CancelledError):
                    await worker

    async def _run(self, kind: str, subject: str) -> None:
        def run() -> None:
            try:
                log_failures(self._runner.run_one(JobKind(kind), subject))
            except Exception as failure:
                self._complain(failure)

        # Python would wait for a pool's thread before it exits, however long the job took.
        thread = threading.Thread(target=run, name="job", daemon=True)
        thread.start()
        while thread.is_alive():
            await asyncio.sleep(0.02)

    async def _tend(self) -> None:
        try:
            if turn := self._repository.turns.take("queueing"):
                try:
                    queued = list(await self._app.job_manager.list_jobs_async())
                    await self._take_over([each for each in queued if each.status == "doing"])
                    await self._queue_due({each.lock for each in queued})
                finally:
                    turn.release()
            self._last_error = None
        except Exception as failure:
            self._complain(failure)

    async def _queue_due(self, queued: set[str | None]) -> None:
        for kind in self._kinds:
            with self._repository.read(self._runner.actor) as work:
                due = waiting_jobs(work, [kind], only_due=True, limit=_AHEAD)
            for job in due:
                if (lock := f"{kind} {job.subject}") not in queued:
                    task = self._app.configure_task(_TASK, queue=kind.value, lock=lock)
                    await task.defer_async(kind=kind.value, subject=job.subject)

    async def _take_over(self, taken: list[Queued]) -> None:
        """Running a job means holding its turn, which a worker gives up as it dies."""
        idle = [each for each in taken if not self._is_running(each)]
        abandoned = [each for each in idle if each.id in self._suspects]
        self._suspects = {each.id for each in idle} - {each.id for each in abandoned}
        for queued in abandoned:
            if queued.attempts == 0:
                await self._app.job_manager.retry_job(queued)
                continue
            # It may be the job that kills them, so it must not go round all the workers.
            with self._repository.write(self._runner.actor) as work:
                if job := waiting_job(work, *_named_by(queued)):
                    postpone(work, job, "Two workers stopped while they were running it.")
            await self._app.job_manager.finish_job(queued, Status.FAILED, delete_job=True)

    def _is_running(self, queued: Queued) -> bool:
        if turn := self._repository.turns.take(turn_of(*_named_by(queued))):
            turn.release()
        return turn is None


def _named_by(queued: Queued) -> tuple[JobKind, str]:
    return JobKind(queued.queue), str(queued.task_kwargs["subject"])
