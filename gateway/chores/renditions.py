"""Asks for the renditions of newly captured office files, if they are not to wait for a viewer."""

from connectors.formats.showing.model import CONVERTED
from gateway.chores import Chore
from gateway.settings import Settings
from repository.jobs.queue import JobKind, enqueue, waiting_jobs
from repository.renditions.keeping import lacking_renditions
from repository.store import Repository
from repository.work import Actor

_MOST_WAITING = 1000


def _ask(repository: Repository, settings: Settings) -> None:
    if not settings.renditions_ahead:
        return
    with repository.read(Actor.service()) as work:
        wanted = lacking_renditions(work, CONVERTED, _MOST_WAITING)
        wanted -= {job.subject for job in waiting_jobs(work, [JobKind.MAKE_RENDITIONS])}
    if wanted:
        with repository.write(Actor.service()) as work:
            enqueue(work, JobKind.MAKE_RENDITIONS, wanted)


chore = Chore(_ask, every_seconds=300)
