"""The quarantine: what a source holds but could not be captured, with the reason and a retry."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy import delete, insert, select, update

from repository.sources.registry import Source, get_source
from repository.sources.tables import quarantine
from repository.storage.schema import in_groups
from repository.work import Event, Work

_FIRST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(hours=1)


@dataclass(frozen=True, slots=True)
class Entry:
    """Something at a source: enough for its connector to fetch it, now or in a later pass."""

    #: The connector's own name for it, unique within the source.
    ref: str
    #: Where it is, in words that a person would know.
    place: str
    #: In bytes, as near as the source can say before it is fetched.
    size: int = 0
    is_message: bool = False
    #: The mailbox folder that it is in, with `/` between the names.
    folder: str | None = None
    #: The address of its mailbox, if the source can have several.
    mailbox: str | None = None


@dataclass(frozen=True, slots=True)
class Remark:
    """Why an entry, or one message inside it, was left out or could not be captured."""

    entry: Entry
    place: str
    reason: str


@dataclass(frozen=True, slots=True)
class Quarantined(Remark):
    number: int
    attempts: int
    first_failed_at: datetime
    retry_at: datetime


def quarantine_of(work: Work, source: Source, limit: int | None = None) -> list[Quarantined]:
    """Oldest first."""
    query = select(quarantine).filter_by(source_number=source.stamp.number)
    return [
        Quarantined(
            Entry(row.ref, row.entry_place, row.size, row.is_message),
            row.place,
            row.reason,
            row.number,
            row.attempts,
            row.first_failed_at,
            row.retry_at,
        )
        for row in work.db.execute(query.order_by("first_failed_at", "number").limit(limit))
    ]


def retry_is_due(work: Work, source: Source) -> bool:
    query = select(quarantine.c.number).filter_by(source_number=source.stamp.number)
    return work.db.execute(query.where(quarantine.c.retry_at <= work.now)).first() is not None


def ask_for_retry(work: Work, name: str) -> int:
    """Make everything in a source's quarantine due now. Returns how many that is."""
    source = get_source(work, name)
    theirs = update(quarantine).filter_by(source_number=source.stamp.number)
    count = work.db.execute(theirs.values(retry_at=work.now)).rowcount
    work.record(Event.SOURCE_RETRY_ASKED, source, count=count)
    return count


def replace_failures(
    work: Work, source: Source, retried: Sequence[Quarantined], failures: Sequence[Remark]
) -> None:
    """Release what has been `retried`, and hold `failures`. Each failure doubles its wait."""
    for group in in_groups(each.number for each in retried):
        work.db.execute(delete(quarantine).where(quarantine.c.number.in_(group)))
    before = {(each.entry.ref, each.place): each for each in retried}
    rows = []
    for failure in failures:
        earlier = before.get((failure.entry.ref, failure.place))
        attempts = earlier.attempts if earlier else 0
        if earlier is None or earlier.reason != failure.reason:
            work.record(
                Event.SOURCE_QUARANTINED,
                source,
                folder=source.folder,
                place=failure.place,
                reason=failure.reason,
            )
        rows.append(
            {
                "source_number": source.stamp.number,
                "ref": failure.entry.ref,
                "entry_place": failure.entry.place,
                "size": failure.entry.size,
                "is_message": failure.entry.is_message,
                "place": failure.place,
                "reason": failure.reason,
                "attempts": attempts + 1,
                "first_failed_at": earlier.first_failed_at if earlier else work.now,
                "retry_at": work.now + min(_FIRST_WAIT * 2 ** min(attempts, 20), _LONGEST_WAIT),
            }
        )
    if rows:
        work.db.execute(insert(quarantine), rows)
