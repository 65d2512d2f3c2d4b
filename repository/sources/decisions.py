"""What an administrator can decide about the quarantine: retry, accept or reject."""

from sqlalchemy import delete, update

from repository.access.rule import sees_quarantined
from repository.errors import Conflict
from repository.fileplan.folders import folders_where
from repository.fileplan.tables import folders
from repository.sources.counts import Counts
from repository.sources.entries import REJECTED, Fate, entry_of, settle
from repository.sources.held import erase_unless_used
from repository.sources.held_lists import drop_list
from repository.sources.ledger import add_to_counts
from repository.sources.ledger_tables import quarantine
from repository.sources.quarantine import Quarantined, get_quarantined, release
from repository.sources.registry import Source, get_source, source_numbered
from repository.text import checked_name
from repository.work import Event, Work


def ask_for_retry(work: Work, name: str) -> int:
    """Make everything in a source's quarantine due now. Returns how many that is."""
    source = get_source(work, name)
    theirs = update(quarantine).filter_by(source_number=source.stamp.number)
    seen = theirs.where(sees_quarantined(work.actor, quarantine))
    count = work.db.execute(seen.values(retry_at=work.now)).rowcount
    work.record(Event.SOURCE_RETRY_ASKED, source, count=count)
    return count


def retry(work: Work, quarantined_id: str) -> Quarantined:
    """Make one thing due now."""
    waiting = get_quarantined(work, quarantined_id)
    _record(work, Event.SOURCE_RETRY_ASKED, waiting)
    work.db.execute(update(quarantine).filter_by(id=waiting.id).values(retry_at=work.now))
    return get_quarantined(work, waiting.id)


def accept(work: Work, quarantined_id: str, reason: str) -> Quarantined:
    """Have the next try, which is due now, disregard a failed check or a size limit."""
    waiting = get_quarantined(work, quarantined_id)
    if not waiting.can_accept:
        raise Conflict(f"This cannot be overruled, only mended and retried: {waiting.reason}")
    _record(work, Event.SOURCE_ACCEPTED, waiting, reason=_checked(reason))
    this = update(quarantine).filter_by(id=waiting.id)
    work.db.execute(this.values(accepted=True, retry_at=work.now))
    return get_quarantined(work, waiting.id)


def reject(work: Work, quarantined_id: str, reason: str) -> None:
    """Give it up. It counts as excluded and stays at its source, and bytes held are erased."""
    waiting = get_quarantined(work, quarantined_id)
    reason = _checked(reason)
    source = _record(work, Event.SOURCE_REJECTED, waiting, reason=reason, quarantined_id=waiting.id)
    release(work, waiting)
    if source is not None:
        add_to_counts(work, source, Counts(excluded=1))
        settle(work, source, {waiting.entry: (Fate.DECLINED, f"{REJECTED}: {reason}")})


def give_up(work: Work, quarantined_id: str, reason: str) -> None:
    """`reject`, for what must go whether the actor may know of it or not."""
    row = work.db.execute(
        delete(quarantine).filter_by(id=quarantined_id).returning(quarantine)
    ).one()
    if row.list_number:
        drop_list(work, row.list_number)
    if row.held_sha256:
        erase_unless_used(work, row.held_sha256)
    source = source_numbered(work, row.source_number) if row.source_number else None
    work.record(Event.SOURCE_REJECTED, source, reason=reason, quarantined_id=row.id)
    if source is not None:
        add_to_counts(work, source, Counts(excluded=1))
        settle(work, source, {entry_of(row): (Fate.DECLINED, reason)})


def _checked(reason: str) -> str:
    return checked_name(reason, "The reason", longest=1000, field="reason")


def _record(work: Work, event: Event, waiting: Quarantined, **details: str) -> Source | None:
    source = get_source(work, waiting.source) if waiting.source else None
    if waiting.held:
        details["sha256"] = waiting.held.sha256
    if not (waiting.is_marked or waiting.list_number):
        details |= {"place": waiting.place, "error": waiting.reason}
    bound_for = folders_where(work, folders.c.number == waiting.folder_number)
    work.record(event, source, folder=next(iter(bound_for), None), **details)
    return source
