"""The queue. A job can run more than once, so each must be harmless to repeat."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy import delete, insert, select, update

from repository.jobs.tables import jobs
from repository.storage.schema import in_groups
from repository.work import Permission, Work

_FIRST_WAIT = timedelta(minutes=1)
_LONGEST_WAIT = timedelta(days=7)


class JobKind(StrEnum):
    #: The subject is an item's id.
    RECOGNISE_TEXT = "recognise-text"
    #: The subject is an item's id.
    MAKE_RENDITIONS = "make-renditions"
    #: The subject is the file of content whose key has been erased.
    REMOVE_FILE = "remove-file"
    #: The subject says where erased words may linger: in the `index`, or in the database's `log`.
    SCRUB = "scrub"


@dataclass(frozen=True, slots=True)
class Job:
    kind: JobKind
    subject: str
    run_at: datetime
    attempts: int
    last_error: str | None


def enqueue(work: Work, kind: JobKind, subjects: Collection[str]) -> None:
    """A job that is waiting already starts afresh."""
    for group in in_groups(set(subjects)):
        work.db.execute(delete(jobs).where(jobs.c.kind == kind, jobs.c.subject.in_(group)))
        row = {"kind": kind.value, "run_at": work.now, "attempts": 0}
        work.db.execute(insert(jobs), [row | {"subject": subject} for subject in group])


def cancel(work: Work, subjects: Collection[str]) -> None:
    """Drop the jobs, of whatever kind, for things that no longer exist."""
    for group in in_groups(subjects):
        work.db.execute(delete(jobs).where(jobs.c.kind.in_(JobKind), jobs.c.subject.in_(group)))


def waiting_jobs(
    work: Work, kinds: Collection[JobKind], *, only_due: bool = False, limit: int | None = None
) -> list[Job]:
    """Soonest first."""
    work.require(Permission.MAINTAIN)
    query = select(jobs).where(jobs.c.kind.in_(kinds)).order_by(jobs.c.run_at).limit(limit)
    if only_due:
        query = query.where(jobs.c.run_at <= work.now)
    return [Job(JobKind(row.kind), *row[1:]) for row in work.db.execute(query)]


def waiting_job(work: Work, kind: JobKind, subject: str) -> Job | None:
    work.require(Permission.MAINTAIN)
    row = work.db.execute(select(jobs).filter_by(kind=kind, subject=subject)).first()
    return None if row is None else Job(kind, *row[1:])


def finish(work: Work, job: Job) -> None:
    """Unless it has been asked for again meanwhile."""
    work.db.execute(delete(jobs).filter_by(kind=job.kind, subject=job.subject, run_at=job.run_at))


def postpone(work: Work, job: Job, error: str) -> None:
    """Each failure makes the wait four times as long."""
    wait = min(_FIRST_WAIT * 4 ** min(job.attempts, 10), _LONGEST_WAIT)
    work.db.execute(
        update(jobs)
        .filter_by(kind=job.kind, subject=job.subject)
        .values(run_at=work.now + wait, attempts=job.attempts + 1, last_error=error)
    )
