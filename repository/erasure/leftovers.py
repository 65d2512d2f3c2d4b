"""What erasure must find by more than a number: WebDAV's files, and copies in quarantine."""

import re
from collections.abc import Sequence

from sqlalchemy import delete, select, tuple_, update

from repository.access import inheritance
from repository.dav.places import place_of
from repository.dav.tables import dav_locks, dav_properties, scratch_files
from repository.fileplan.folder import Folder
from repository.intake.destroyed import DESTROYED_BEFORE, without_an_item
from repository.records.item import Item
from repository.records.tables import document_paths
from repository.sources.decisions import give_up
from repository.sources.ledger_tables import quarantine
from repository.storage.schema import in_groups
from repository.stubs.originals import Identity
from repository.work import Work

# A record's name in WebDAV ends with its number.
_NUMBERED = re.compile(r"\(no (\d+)\)[^/]*$")


def clear_webdav(work: Work, batch: Sequence[Item]) -> None:
    """Properties and locks at the items' addresses, and temporary files that are copies of them."""
    numbers, path = {each.stamp.number for each in batch}, document_paths.c
    standing = select(document_paths).where(path.item_number.in_(numbers), path.gone_at.is_(None))
    drafts = {
        (row.space_number, place_of(["drafts", *row.path.split("/")]))
        for row in work.db.execute(standing)
    }
    for table in (dav_properties, dav_locks):
        key = (table.c.user_number, table.c.place)
        of_records = select(*key).where(table.c.place.startswith("records/"))
        places = drafts | {
            (user, place)
            for user, place in work.db.execute(of_records)
            if (named := _NUMBERED.search(place)) and int(named[1]) in numbers
        }
        for group in in_groups(places):
            work.db.execute(delete(table).where(tuple_(*key).in_(group)))
    file = scratch_files.c
    work.db.execute(delete(scratch_files).where(file.item_id.in_(e.stamp.id for e in batch)))
    for group in in_groups({(e.owner_number or 0, v.sha256) for e in batch for v in e.versions}):
        work.db.execute(
            delete(scratch_files).where(tuple_(file.user_number, file.sha256).in_(group))
        )


def release_copies(work: Work, originals: set[Identity]) -> None:
    """A retry would bring them back. Another owner's copy is theirs, and stays."""
    for digests in in_groups({sha256 for _, sha256 in originals}):
        held = select(quarantine).where(quarantine.c.held_sha256.in_(digests))
        for row in work.db.execute(held).all():
            whose = {(row.held["filing"].get("owner_number"), row.held_sha256)}
            if without_an_item(work, whose & originals):
                give_up(work, row.id, DESTROYED_BEFORE)


def release_versions(work: Work, batch: Sequence[Item]) -> None:
    """New versions that were refused, and wait in quarantine, go with their documents."""
    ids = {each.stamp.id for each in batch}
    saved = (quarantine.c.source_number.is_(None), quarantine.c.held_sha256.is_not(None))
    for row in work.db.execute(select(quarantine.c.id, quarantine.c.held).where(*saved)).all():
        if row.held["filing"].get("version_of") in ids:
            give_up(work, row.id, "Its document has been destroyed.")


def guard_quarantine(work: Work, folder: Folder) -> None:
    """What was bound for a folder that is going keeps the lists that hid it."""
    bound = select(quarantine.c.id, quarantine.c.list_number)
    for row in work.db.execute(bound.filter_by(folder_number=folder.stamp.number)).all():
        number = row.list_number or work.new_stamp().number
        inheritance.destroyed(work, [number], folder)
        work.db.execute(update(quarantine).filter_by(id=row.id).values(list_number=number))
