"""Writes a batch into its source's account, in the transaction that takes the batch in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sqlalchemy import update

from repository.sources.counts import Counts
from repository.sources.cursor import move_cursor
from repository.sources.entries import Entry, Fate, settle
from repository.sources.quarantine import Quarantined, Remark, folder_of, replace_failures
from repository.sources.registry import Source, require_unchanged
from repository.sources.tables import sources
from repository.work import Event, Permission, Work


@dataclass(slots=True, kw_only=True)
class Tally:
    """All that a batch has to tell, apart from what it stored."""

    #: Entries of which the batch holds the last part.
    finished: list[Entry] = field(default_factory=list)
    #: Left out by the connector, and left out by us.
    passed_over: list[Remark] = field(default_factory=list)
    declined: list[Remark] = field(default_factory=list)
    failures: list[Remark] = field(default_factory=list)
    #: What was in quarantine, and is answered for by this batch.
    retried: list[Quarantined] = field(default_factory=list)
    #: Set if only the parts in `retried` were looked at.
    in_part: bool = False
    marks: dict[str, str | None] = field(default_factory=dict)
    #: The digest of each download that is one message under a permanent ref.
    digests: dict[Entry, str] = field(default_factory=dict)

    @property
    def exclusions(self) -> list[Remark]:
        return self.passed_over + self.declined


def account_for(work: Work, source: Source, stored: Counts, tally: Tally) -> list[Entry]:
    """Returns the entries that may be acknowledged once this commits.

    The cursor passes a failure only in the commit that puts it in quarantine.
    """
    work.require(Permission.MANAGE_SOURCES)
    require_unchanged(work, source)
    for each in tally.exclusions:
        told = {"place": each.place, "reason": each.reason}
        work.record(Event.SOURCE_EXCLUDED, source, folder=folder_of(work, source, each), **told)
    replace_failures(work, source, tally.retried, tally.failures)
    move_cursor(work, source, tally.marks)
    add_to_counts(work, source, stored + Counts(excluded=len(tally.exclusions)))
    if not tally.retried:
        _note_progress(work, source)
    return settle(work, source, _fates(tally), in_part=tally.in_part, digests=tally.digests)


def _note_progress(work: Work, source: Source) -> None:
    """A first pass can take days. That is not stale, unless passes end in errors."""
    this = update(sources).filter_by(number=source.stamp.number, last_error=None)
    work.db.execute(this.values(progressed_at=work.now))


def _fates(tally: Tally) -> Mapping[Entry, tuple[Fate, str | None]]:
    left_out = {each.entry.ref: (Fate.PASSED_OVER, each.reason) for each in tally.passed_over}
    left_out |= {each.entry.ref: (Fate.DECLINED, each.reason) for each in tally.declined}
    return {entry: left_out.get(entry.ref, (Fate.STORED, None)) for entry in tally.finished}


def add_to_counts(work: Work, source: Source, counts: Counts) -> None:
    work.db.execute(
        update(sources)
        .filter_by(number=source.stamp.number)
        .values(
            captured=sources.c.captured + counts.captured,
            duplicate=sources.c.duplicate + counts.duplicate,
            excluded=sources.c.excluded + counts.excluded,
        )
    )


def account_for_import(work: Work, paths: Sequence[str], counts: Counts) -> None:
    """An import has no source to keep its account, so its counts go in the trail."""
    work.require(Permission.CAPTURE)
    work.record(Event.IMPORT_FINISHED, paths=paths[:20], counts=counts.as_dict())


def note_reconciled(work: Work, source: Source, counts: Mapping[str, int], whole: bool) -> None:
    work.require(Permission.MANAGE_SOURCES)
    work.record(Event.SOURCE_RECONCILED, source, folder=source.folder, counts=counts, whole=whole)
