"""Copying a record. The copy is an item of its own over the same stored content."""

from dataclasses import replace

from sqlalchemy import exists, select

from repository.access import inheritance
from repository.access.markings import get_markings
from repository.errors import Conflict
from repository.fileplan.folders import get_folder
from repository.intake.arrivals import Origin, Route
from repository.intake.keeping import insert_items
from repository.intake.sightings import add_sightings, record_capture
from repository.jobs.queue import JobKind, enqueue
from repository.jobs.tables import jobs
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import save_values
from repository.records.changes import checked_title
from repository.records.declaration import file_items
from repository.records.item import Item, State, require_content
from repository.records.items import get_item
from repository.records.links import Relation, add_link
from repository.records.placements import placements_of
from repository.records.texts import seal_text, text_of
from repository.records.versions import copy_versions
from repository.signatures.checks import carry_checks, checks_of
from repository.work import Permission, Work

# It does not name the original, which some who see the copy may not see.
_ORIGIN = Origin(Route.COPY, "A record")


def copy_record(
    work: Work,
    item_id: str,
    *,
    folder_id: str | None = None,
    title: str | None = None,
    reason: str = "",
) -> Item:
    """Make a document of the actor's or, with `folder_id`, a controlled copy that is filed there.

    It has the record's content, metadata and access controls, and is linked to it for good.
    """
    original = require_content(get_item(work, item_id, permission=Permission.COPY_RECORD))
    if original.state is not State.RECORD:
        raise Conflict(f"'{original.title}' is not a record yet, so it cannot be copied.")
    folder = None if folder_id is None else get_folder(work, folder_id)
    holders = [each.folder for each in placements_of(work, [original])[original.stamp.id]]
    if folder and any(each.stamp.id == folder.stamp.id for each in holders):
        raise Conflict(f"'{original.title}' is in {folder.path} itself. Choose another folder.")
    markings = get_markings(work)
    # A record can be marked below its folders, and is then guarded by their markings too.
    guard = min((each.marking for each in holders), key=markings.names.index)
    copy = replace(
        original,
        stamp=work.new_stamp(),
        state=State.DOCUMENT,
        owner_number=work.actor.user_number,
        marking=markings.higher(original.marking, guard),
        declared_at=None,
        declared_by=None,
        title=original.title if title is None else checked_title(title),
    )
    record_capture(work, copy, _ORIGIN)
    insert_items(work, [(copy, seal_text(work.secret, text_of(work, original), copy.sha256))])
    copy_versions(work, original, copy)
    carry_checks(work, copy, checks_of(work, original))
    save_values(Catalogue(work), {copy.stamp.number: ({}, copy.metadata)})
    add_sightings(work, first=[(copy, _ORIGIN)], later=[])
    await_text_too(work, original, copy)
    inheritance.copied(work, original, copy, folder)
    relation = Relation.HAS_CONTROLLED_COPY if folder else Relation.HAS_COPY
    add_link(work, original, relation, copy, reason)
    return file_items(work, [copy], folder)[0] if folder else copy


def await_text_too(work: Work, original: Item, copy: Item) -> None:
    """If the original's scans have yet to be read, so have the copy's."""
    its_own = (jobs.c.kind == JobKind.RECOGNISE_TEXT, jobs.c.subject == original.stamp.id)
    if work.db.scalar(select(exists().where(*its_own))):
        enqueue(work, JobKind.RECOGNISE_TEXT, [copy.stamp.id])
