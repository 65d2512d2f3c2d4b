"""What monitoring asks of a store. No query here grows with the number of items or events."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import func, select

from repository.audit.chain import START
from repository.audit.checkpoints import Checkpoint
from repository.audit.tables import audit_events
from repository.jobs.queue import JobKind
from repository.jobs.tables import jobs
from repository.sources.ledger_tables import quarantine
from repository.sources.tables import sources
from repository.work import Permission, Work

#: With the waits between them, so many take about twenty minutes.
_ATTEMPTS_OF_A_FAILING_JOB = 4


@dataclass(frozen=True, slots=True)
class Backlog:
    waiting: int = 0
    failing: int = 0
    #: How long the job that has been due longest has waited.
    late_seconds: float = 0


@dataclass(frozen=True, slots=True)
class SourceTotals:
    #: How many are working, failing, alerted and paused.
    states: dict[str, int]
    #: How many entries have been captured, found to be duplicates, and excluded.
    outcomes: dict[str, int]
    quarantined: int


def require_answer(work: Work) -> None:
    """Raises `StorageError` unless the database can be read. Anybody may ask."""
    work.db.execute(select(audit_events.c.sequence).limit(1)).all()


def database_bytes(work: Work) -> int:
    work.require(Permission.READ_LOG)
    if work.db.dialect.name != "sqlite":
        return int(work.db.scalar(select(func.pg_database_size(func.current_database()))) or 0)
    size = "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size"
    return int(work.db.exec_driver_sql(size).scalar_one())


def database_file(work: Work) -> str | None:
    """None if the database is a server's."""
    return work.db.engine.url.database if work.db.dialect.name == "sqlite" else None


def database_time(work: Work) -> datetime | None:
    """None if the database has no clock of its own."""
    return None if database_file(work) else work.db.scalar(select(func.clock_timestamp()))


def newest_event(work: Work) -> tuple[int, datetime]:
    """Its number, which is how many there are, and its time."""
    work.require(Permission.READ_LOG)
    query = select(audit_events.c.sequence, audit_events.c.at)
    row = work.db.execute(query.order_by(audit_events.c.sequence.desc()).limit(1)).first()
    return (row.sequence, datetime.fromisoformat(row.at)) if row else (0, work.now)


def is_in_trail(work: Work, checkpoint: Checkpoint) -> bool:
    found = work.db.scalar(select(audit_events.c.hash).filter_by(sequence=checkpoint.sequence))
    return checkpoint.hash == (found if checkpoint.sequence else START.hash)


def unsigned_since(work: Work, checkpoint: Checkpoint) -> datetime | None:
    """The time of the first event after it."""
    work.require(Permission.READ_LOG)
    at = work.db.scalar(select(audit_events.c.at).filter_by(sequence=checkpoint.sequence + 1))
    return datetime.fromisoformat(at) if at else None


def backlogs(work: Work) -> dict[JobKind, Backlog]:
    work.require(Permission.READ_LOG)
    failing = func.count().filter(jobs.c.attempts >= _ATTEMPTS_OF_A_FAILING_JOB)
    query = select(jobs.c.kind, func.count(), failing, func.min(jobs.c.run_at))
    found = {
        kind: Backlog(waiting, failed, max(0, (work.now - due).total_seconds()))
        for kind, waiting, failed, due in work.db.execute(query.group_by(jobs.c.kind))
    }
    return {kind: found.get(kind, Backlog()) for kind in JobKind}


def source_totals(work: Work) -> SourceTotals:
    work.require(Permission.READ_LOG)
    running, quiet = ~sources.c.paused, sources.c.alert.is_(None)
    states = {
        "working": running & quiet & sources.c.last_error.is_(None),
        "failing": running & quiet & sources.c.last_error.is_not(None),
        "alerted": running & ~quiet,
        "paused": ~running,
    }
    outcomes = ("captured", "duplicate", "excluded")
    row = work.db.execute(
        select(
            *(func.count().filter(state).label(name) for name, state in states.items()),
            *(func.coalesce(func.sum(sources.c[name]), 0).label(name) for name in outcomes),
        ).select_from(sources)
    ).one()
    return SourceTotals(
        {name: getattr(row, name) for name in states},
        {name: int(getattr(row, name)) for name in outcomes},
        work.db.scalar(select(func.count()).select_from(quarantine)) or 0,
    )
