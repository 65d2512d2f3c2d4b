"""Finds in the store what a source has given before."""

from collections.abc import Sequence

from sqlalchemy import select

from repository.intake.tables import sightings
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.tables import items
from repository.sources.entries import Entry, ref_digest
from repository.sources.ledger_tables import source_entries
from repository.sources.registry import Source
from repository.storage.schema import in_groups
from repository.work import Permission, Work

# Exchange counts a message's flags and categories in its size. More than that is an edit.
_SLACK_BYTES = 1024


def stored_before(
    work: Work, source: Source, entries: Sequence[Entry]
) -> dict[tuple[str, int | None], Item]:
    """By ref and owner, the items that hold these messages as they were downloaded before."""
    work.require(Permission.MANAGE_SOURCES)
    sizes = {entry.ref: entry.size for entry in entries}
    found: dict[tuple[str, int | None], Item] = {}
    theirs = select(source_entries).filter_by(source_number=source.stamp.number)
    for digests in in_groups(map(ref_digest, sizes)):
        refs: dict[str, list[str]] = {}
        for row in work.db.execute(theirs.where(source_entries.c.ref_digest.in_(digests))):
            if abs(row.size - sizes[row.ref]) <= _SLACK_BYTES:
                refs.setdefault(row.sha256, []).append(row.ref)
        for item in items_where(work, items.c.sha256.in_(refs)) if refs else ():
            found |= {(ref, item.owner_number): item for ref in refs[item.sha256]}
    return found


def captured_lately(work: Work, source: Source, limit: int) -> list[Item]:
    """Newest first."""
    work.require(Permission.MANAGE_SOURCES)
    query = select(sightings.c.item_number).filter_by(source=source.name)
    numbers = work.db.scalars(query.order_by(sightings.c.number.desc()).limit(limit)).all()
    return items_where(work, items.c.number.in_(numbers))
