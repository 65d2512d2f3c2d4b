"""Taking erased words off the disk: out of SQLite's index, and then out of its log."""

import time

from repository.jobs.queue import Job, JobKind, enqueue, finish, waiting_jobs
from repository.storage.fulltext.merging import begin_merge, go_on_merging
from repository.storage.fulltext.sqlite import empty_log
from repository.work import Actor, Store, Work

#: The stages, as the subjects of jobs. What is erased during a merge waits for the next one.
INDEX, _MERGE, _LOG = "index", "merge", "log"
_TURN_SECONDS = 0.2
#: The writer's lock is not a queue: without a pause, those who wait might never get it.
_PAUSE_SECONDS = 0.005


def purge_words(store: Store, seconds: float) -> bool:
    """False if the time ran out, or a long read keeps old pages on disk."""
    deadline, is_log_stuck = time.monotonic() + seconds, False
    while True:
        with store.read(Actor.service()) as work:
            jobs, engine = _waiting(work), work.db.engine
        if _LOG in jobs and not is_log_stuck:
            is_log_stuck = engine.dialect.name == "sqlite" and not empty_log(engine)
            if not is_log_stuck:
                with store.write(Actor.service()) as work:
                    finish(work, jobs.pop(_LOG))
        if jobs.keys() <= {_LOG} or time.monotonic() > deadline:
            return not jobs
        with store.write(Actor.service()) as work:
            _take_a_turn(work)
        time.sleep(_PAUSE_SECONDS)


def _waiting(work: Work) -> dict[str, Job]:
    return {job.subject: job for job in waiting_jobs(work, [JobKind.SCRUB])}


def _take_a_turn(work: Work) -> None:
    jobs, is_sqlite = _waiting(work), work.db.dialect.name == "sqlite"
    if not (job := jobs.get(_MERGE) or jobs.get(INDEX)):
        return
    if is_sqlite and job.subject == INDEX:
        begin_merge(work.db)
    is_merged = not is_sqlite or go_on_merging(work.db, _TURN_SECONDS)
    finish(work, job)
    enqueue(work, JobKind.SCRUB, [_LOG if is_merged else _MERGE])
