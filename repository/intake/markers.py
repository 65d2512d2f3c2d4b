"""Making a marker: a record with no content, which stands for a physical one held elsewhere."""

from collections.abc import Sequence
from dataclasses import replace

from repository.access.markings import get_markings
from repository.capture import MARKER_TYPE, NOTHING, Text
from repository.describing.items import new_attributes
from repository.errors import Invalid
from repository.intake.arrivals import Origin, Route
from repository.intake.keeping import insert_items
from repository.intake.sightings import add_sightings, record_capture
from repository.metadata.built_in import MARKER
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import declared_values, item_values, save_values, with_entered
from repository.metadata.model import RECORD_TYPE, Given
from repository.records.changes import checked_title
from repository.records.declaration import file_items, folders_to_file_in
from repository.records.item import Item
from repository.records.texts import seal_text
from repository.work import Permission, Work


def create_marker(
    work: Work,
    folder_ids: Sequence[str],
    title: str,
    given: Given,
    *,
    author: str | None = None,
    dated: str | None = None,
    marking: str | None = None,
) -> Item:
    """Declare one into the folders. `given` are its fields, with its kind and its location.

    Every call makes a new marker: two physical things can have the same description.
    """
    if not work.actor.may_somewhere(Permission.DECLARE):
        work.require(Permission.DECLARE)
    if not (folders := folders_to_file_in(work, folder_ids)):
        raise Invalid("Choose a folder first.", field="folder")
    catalogue = Catalogue(work)
    values = item_values(catalogue, {RECORD_TYPE: (MARKER,)}, None, given, is_message=False)
    marker = Item(
        stamp=work.new_stamp(),
        owner_number=work.actor.user_number,
        marking=get_markings(work).chosen_by(work.actor, marking),
        title=checked_title(title),
        author=None,
        dated=None,
        filename="",
        media_type=MARKER_TYPE,
        size=0,
        sha256=NOTHING.sha256,
        # No file supplied these two, so they can always be corrected.
        metadata=with_entered(values, ("author", "dated")),
    )
    marker = replace(marker, **new_attributes(marker, {"author": author, "dated": dated}))
    [values] = declared_values(catalogue, [marker], folders[0].stamp.number)
    marker = replace(marker, metadata=values)
    origin = Origin(Route.MARKER, marker.whereabouts)
    record_capture(work, marker, origin)
    work.content.keep(work.db, [work.content.seal(NOTHING)])
    insert_items(work, [(marker, seal_text(work.secret, Text(), marker.sha256))])
    save_values(catalogue, {marker.stamp.number: ({}, values)})
    add_sightings(work, first=[(marker, origin)], later=[])
    for folder in folders:
        [marker] = file_items(work, [marker], folder)
    return marker
