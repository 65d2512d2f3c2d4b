"""Erasing items. Callers check the actor's right, and call `scrub` once they have committed."""

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import insert, select

from repository.access import inheritance
from repository.access.markings import get_markings
from repository.erasure import leftovers
from repository.erasure.clearing import OF_ITEMS, clear
from repository.erasure.grounds import Grounds, stub_row
from repository.erasure.scrubbing import ask_for_scrub
from repository.errors import Conflict
from repository.fileplan.folders import Folder, all_folders_where, numbered_folders
from repository.fileplan.tables import folders
from repository.holds.held import item_is_held
from repository.jobs.queue import cancel
from repository.records.item import Item
from repository.records.items import with_components
from repository.records.links import title_to_keep
from repository.records.tables import folder_documents, item_links, items, placements
from repository.records.texts import erase_texts
from repository.records.threads import unindex_messages
from repository.sources.held import CONTENT_USERS, erase_unless_used
from repository.storage.schema import in_groups
from repository.stubs.originals import note_destroyed
from repository.stubs.stub import StubKind
from repository.stubs.tables import stubs
from repository.suggestions.forgetting import forget_items
from repository.work import Event, Work

#: The most items that are in memory at once, and that a disposal run erases in one transaction.
BATCH = 500


def require_none_held(work: Work, these: Sequence[Item]) -> None:
    """`these` are one batch at most. The refusal names no folder, which could be hidden."""
    among = items.c.number.in_([each.stamp.number for each in these])
    held = select(items.c.title).where(among, item_is_held(items.c.number))
    if (title := work.db.scalar(held.limit(1))) is not None:
        raise Conflict(f"'{title}' is on hold, so it stays until that is lifted.")


def erase_items(work: Work, these: Sequence[Item], grounds: Grounds) -> None:
    """They leave all their folders, and a stub of each remains. Raises if any is held."""
    for batch in in_groups(these, BATCH):
        numbers = [each.stamp.number for each in batch]
        require_none_held(work, batch)
        _unlink(work, batch, grounds)
        _leave_stubs(work, batch, grounds)
        files = [each for each in batch if not each.is_marker]
        originals = {(each.owner_number, v.sha256) for each in files for v in each.versions}
        digests = _contents_of(work, numbers)
        erase_texts(work, batch)
        forget_items(work, numbers)
        unindex_messages(work, batch)
        cancel(work, [each.stamp.id for each in batch])
        leftovers.clear_webdav(work, files)
        clear(work, OF_ITEMS, numbers)
        note_destroyed(work, originals)
        leftovers.release_copies(work, originals)
        leftovers.release_versions(work, batch)
        erase_unless_used(work, *digests)
        ask_for_scrub(work)


def _contents_of(work: Work, numbers: Sequence[int]) -> set[str]:
    found: set[str] = set()
    for digest in CONTENT_USERS:
        for owner in (each for each in OF_ITEMS if each.table is digest.table):
            found.update(work.db.scalars(select(digest).where(owner.in_(numbers))))
    return found


def _unlink(work: Work, batch: Sequence[Item], grounds: Grounds) -> None:
    """The history of an item that stays must tell of each link that it loses."""
    going, link = {each.stamp.number: each for each in batch}, item_links.c
    rows = work.db.execute(select(item_links).where(link.other_number.in_(going))).all()
    staying = {
        each.stamp.number: each
        for numbers in in_groups({row.item_number for row in rows} - going.keys())
        for each in with_components(
            work, work.db.execute(select(items).where(items.c.number.in_(numbers))).all()
        )
    }
    for row in (each for each in rows if each.item_number in staying):
        other = going[row.other_number]
        work.record(
            Event.ITEM_UNLINKED,
            staying[row.item_number],
            relation=row.relation,
            other_id=other.stamp.id,
            other=title_to_keep(row.relation, other.title),
            reason=f"It was {grounds.way}.",
        )


def _last_places(work: Work, batch: Sequence[Item]) -> dict[Folder | None, list[Item]]:
    """The items, each under one of its folders: one that the actor sees, if there is any."""
    numbers = [each.stamp.number for each in batch]
    rows = [
        row
        for at in (placements.c, folder_documents.c)
        for row in work.db.execute(
            select(at.item_number, at.folder_number).where(at.item_number.in_(numbers))
        )
    ]
    holders = {row.folder_number for row in rows}
    seen = numbered_folders(work, holders)
    hidden = all_folders_where(work, folders.c.number.in_(holders - seen.keys()))
    known = seen | {each.stamp.number: each for each in hidden}
    rows.sort(key=lambda row: (row.folder_number in seen, -row.folder_number))
    place = {row.item_number: known[row.folder_number] for row in rows}
    found: dict[Folder | None, list[Item]] = defaultdict(list)
    for each in batch:
        found[place.get(each.stamp.number)].append(each)
    return found


def _leave_stubs(work: Work, batch: Sequence[Item], grounds: Grounds) -> None:
    event = Event.ITEM_DELETED if grounds.is_deletion else Event.ITEM_DESTROYED
    higher, rows = get_markings(work).higher, []
    for folder, these in _last_places(work, batch).items():
        inheritance.destroyed(work, [each.stamp.number for each in these], folder)
        for item in these:
            own = {
                "marking": higher(item.marking, (folder or item).marking),
                "created_at": item.stamp.created_at,
                "closed_at": item.declared_at,
                "sha256": item.digest or None,
                "location": item.location or None,
                "owner_number": item.owner_number,
            }
            kind = StubKind.MARKER if item.is_marker else StubKind(item.state)
            rows.append(stub_row(work, kind, item, folder, grounds, **own))
            work.record(event, item, folder=folder, sha256=item.digest, **grounds.details)
    work.db.execute(insert(stubs), rows)
