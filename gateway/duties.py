"""Starts and stops the threads that `serve` and `worker` have in common."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Thread

from gateway.background import Background
from gateway.chores.runner import run_chores_until
from gateway.jobs import JobRunner
from gateway.monitoring.errors import logged


@contextmanager
def on_duty(jobs: JobRunner, run_jobs: Callable[[], None] | None) -> Iterator[None]:
    """Without `run_jobs`, sources, jobs and the installation's chores are left to workers.

    At the end, what is in hand has time to finish, so that the last checkpoint covers it.
    """
    repository, settings, works = jobs.repository, jobs.settings, run_jobs is not None
    background = Background(repository, settings, syncs=works)
    chores = (jobs.stop, repository, settings, works)
    threads = [Thread(target=run_chores_until, args=chores, name="chores", daemon=True)]
    threads += [Thread(target=run_jobs, name="jobs", daemon=True)] if works else []
    with logged.counting():
        background.start()
        for thread in threads:
            thread.start()
        try:
            yield
        finally:
            jobs.stop.set()
            deadline = time.monotonic() + settings.stop_seconds
            background.stop()
            for thread in threads:
                thread.join(max(0, deadline - time.monotonic()))
