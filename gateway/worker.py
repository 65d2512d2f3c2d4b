"""Runs a worker: all that `serve` does besides answering requests, shared with other workers."""

import signal
import time
from contextlib import ExitStack

from gateway.cli.output import show
from gateway.duties import on_duty
from gateway.jobs import JobRunner
from gateway.listening import listen
from gateway.monitoring.listener import answering
from gateway.monitoring.probes import Probes
from gateway.settings import Settings
from gateway.system_log import keeping_log
from repository.errors import Invalid
from repository.storage.database import postgresql_address
from repository.store import Repository
from repository.work import Actor


def run(settings: Settings, host: str, port: int | None) -> None:
    address = _database_address(settings)
    try:
        from gateway.job_queue import JobQueue
    except ImportError as error:
        raise Invalid("A worker needs Procrastinate: install the 'postgresql' extra.") from error
    with (
        settings.open_repository() as repository,
        keeping_log(repository.data),
        ExitStack() as stack,
    ):
        settings.preparer(repository)  # A wrong setting should stop the start, not each capture.
        require_shared_storage(repository, settings)
        jobs = JobRunner(repository, settings, Actor.service())
        probes = Probes(repository, settings)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: setattr(probes, "is_stopping", True))
        if port is not None:
            stack.enter_context(answering(listen(host, port), probes))
        with on_duty(jobs, JobQueue(jobs, address).run_until_stopped):
            show("The worker is running.")
            print(end="", flush=True)
            while not probes.is_stopping:
                time.sleep(0.2)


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
