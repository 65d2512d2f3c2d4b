"""Runs a worker: all that `serve` does besides answering requests, shared with other workers."""

import signal
import threading

from gateway.background import Background
from gateway.chores.runner import run_chores_until
from gateway.cli.output import show
from gateway.jobs import JobRunner
from gateway.settings import Settings
from gateway.system_log import keeping_log
from repository.errors import Invalid
from repository.storage.database import postgresql_address
from repository.store import Repository
from repository.work import Actor

_GRACE_SECONDS = 8


def run(settings: Settings) -> None:
    address = _database_address(settings)
    try:
        from gateway.job_queue import JobQueue
    except ImportError as error:
        raise Invalid("A worker needs Procrastinate: install the 'postgresql' extra.") from error
    with settings.open_repository() as repository, keeping_log(repository.data):
        settings.preparer(repository)  # A wrong setting should stop the start, not each capture.
        require_shared_storage(repository, settings)
        jobs = JobRunner(repository, settings, Actor.service())
        queue = threading.Thread(target=JobQueue(jobs, address).run_until_stopped, daemon=True)
        asked: list[int] = []
        for number in (signal.SIGINT, signal.SIGTERM):
            # Setting an event takes a lock, which the code that was interrupted may hold.
            signal.signal(number, lambda number, _: asked.append(number))
        background = Background(repository, settings)
        background.start()
        queue.start()
        chores = (jobs.stop, repository, settings)
        threading.Thread(target=run_chores_until, args=chores, name="chores", daemon=True).start()
        show("The worker is running.")
        print(end="", flush=True)
        try:
            while not asked:
                jobs.stop.wait(0.2)
        finally:
            jobs.stop.set()
            background.stop()
            queue.join(_GRACE_SECONDS)


def _database_address(settings: Settings) -> str:
    if (address := postgresql_address(settings.location.database_url)) is None:
        raise Invalid("Workers need PostgreSQL. On SQLite, `serve` must do all the work itself.")
    return address


def require_shared_storage(repository: Repository, settings: Settings) -> None:
    """A machine that cannot see the others' checkpoints would keep large content to itself too."""
    _database_address(settings)
    if not repository.checkpoints.is_begun():
        raise Invalid(
            f"This store's first checkpoint is not in {repository.checkpoints.place}. Several "
            "machines need content and checkpoints on S3, or on a disk that they share."
        )
