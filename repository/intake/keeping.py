"""Stores items and their content, many at a time."""

from collections.abc import Sequence

from sqlalchemy import insert

from repository.intake.arrivals import Staged
from repository.jobs.queue import JobKind, enqueue
from repository.records.item import Item
from repository.records.rows import component_rows, item_row
from repository.records.tables import components, items
from repository.records.texts import SealedText, keep_texts
from repository.records.threads import index_messages
from repository.records.versions import digests_of
from repository.signatures.checks import add_check
from repository.storage.schema import insert_rows
from repository.work import Event, Work


def keep(
    work: Work, new: Sequence[tuple[Item, Staged]], repeated: Sequence[tuple[Item, Staged]]
) -> None:
    """A source may drop its copy of a duplicate once told that ours is safe, so ours is mended."""
    offered = [each for _, staged in new for each in staged.contents]
    for item, staged in repeated:
        # Today's readers may find parts that the item was not stored with.
        own = _digests(item)
        offered += (each for each in staged.contents if each.sha256 in own)
    if mended := work.content.keep(work.db, offered):
        for item in {item.stamp.number: item for item, _ in (*new, *repeated)}.values():
            if its_own := mended & _digests(item):
                work.record(Event.ITEM_MENDED, item, contents=sorted(its_own))
    if new:
        insert_items(work, [(item, staged.text) for item, staged in new])
        for item, staged in new:
            if staged.signatures:
                add_check(work, item, staged.signatures)
        scanned = [item.stamp.id for item, staged in new if staged.has_scans]
        enqueue(work, JobKind.RECOGNISE_TEXT, scanned)


def _digests(item: Item) -> set[str]:
    return digests_of(item) | {each.sha256 for each in item.listed_versions}


def insert_items(work: Work, new: Sequence[tuple[Item, SealedText]]) -> None:
    """Their content must be stored already."""
    insert_rows(work.db, items, [item_row(item) for item, _ in new])
    if rows := [row for item, _ in new if item.components for row in component_rows(item)]:
        work.db.execute(insert(components), rows)
    keep_texts(work, new)
    index_messages(work, (item for item, _ in new))
