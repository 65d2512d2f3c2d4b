"""Writes a batch into its source's account, in the transaction that takes the batch in."""

from collections.abc import Mapping, Sequence

from sqlalchemy import update

from repository.sources.counts import Counts
from repository.sources.cursor import move_cursor
from repository.sources.quarantine import Quarantined, Remark, replace_failures
from repository.sources.registry import Source
from repository.sources.tables import sources
from repository.work import Event, Permission, Work


def account_for(
    work: Work,
    source: Source,
    counts: Counts,
    *,
    exclusions: Sequence[Remark],
    failures: Sequence[Remark],
    retried: Sequence[Quarantined],
    marks: Mapping[str, str | None],
) -> None:
    """The cursor passes a failure only in the commit that puts it in quarantine."""
    work.require(Permission.MANAGE_SOURCES)
    for left_out in exclusions:
        work.record(
            Event.SOURCE_EXCLUDED,
            source,
            folder=source.folder,
            place=left_out.place,
            reason=left_out.reason,
        )
    replace_failures(work, source, retried, failures)
    move_cursor(work, source, marks)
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
