"""The clock and the checkpoints, which the audit trail depends on."""

from collections.abc import Iterator
from datetime import timedelta

from gateway.doctor import Check, Finding, Reach, Verdict
from gateway.settings import PREFIX, Settings
from repository.reports.vitals import database_time, is_in_trail, newest_event, unsigned_since
from repository.store import Repository
from repository.text import utc_text
from repository.work import Actor

_TOLERANCE = timedelta(minutes=1)
_UNSIGNED_FOR = timedelta(minutes=15)


def _clock(repository: Repository, settings: Settings) -> Iterator[Finding]:
    with repository.read(Actor.service()) as work:
        theirs, (_, newest) = database_time(work), newest_event(work)
    advice = "Set every machine's clock by NTP: events and retention periods are dated by it."
    detail = f"It is {utc_text(work.now)} here."
    if theirs and abs(theirs - work.now) > _TOLERANCE:
        summary = "The clock differs from the database server's."
        yield Finding(Verdict.PROBLEM, summary, advice, f"{detail} There: {utc_text(theirs)}.")
    elif newest - work.now > _TOLERANCE:
        summary = "The clock is behind the newest audit event."
        yield Finding(Verdict.PROBLEM, summary, advice, f"{detail} The event: {utc_text(newest)}.")
    else:
        yield Finding(Verdict.OK, "The clock agrees with the audit trail.", detail=detail)


def _checkpoints(repository: Repository, settings: Settings) -> Iterator[Finding]:
    # Read before the snapshot, or it could be of an event that the snapshot lacks.
    newest, place = repository.checkpoints.newest(), repository.checkpoints.place
    with repository.read(Actor.service()) as work:
        is_sound = newest is not None and is_in_trail(work, newest)
        since = unsigned_since(work, newest) if newest else None
    patience = _UNSIGNED_FOR.total_seconds() + settings.checkpoint_seconds
    if not is_sound:
        summary = "The newest checkpoint is missing, or does not match the audit trail."
        yield Finding(Verdict.PROBLEM, summary, "Run `capture-gateway verify`.", place)
    elif since and (work.now - since).total_seconds() > patience:
        advice = "A process may have been killed. Run `verify`, and then `audit checkpoint`."
        yield Finding(Verdict.WARNING, "Some audit events have not been signed.", advice, place)
    else:
        yield Finding(Verdict.OK, "The newest checkpoint matches the audit trail.", detail=place)
    if not (settings.checkpoint_copies or settings.checkpoint_webhook or settings.checkpoint_to):
        summary = "No copy of the checkpoints is sent elsewhere."
        advice = f"Set {PREFIX}CHECKPOINT_COPIES, or its like for mail or a webhook."
        yield Finding(Verdict.WARNING, summary, advice, subject="copies")


CHECKS = [
    Check("clock", _clock, Reach.ALERTS, is_local=True),
    Check("checkpoints", _checkpoints, Reach.ALERTS),
]
