"""Declaring some of a document's versions."""

import re
from dataclasses import replace

from repository.access import inheritance
from repository.capture import Text
from repository.errors import Conflict, Invalid
from repository.intake import Origin, Route
from repository.intake.copies import await_text_too
from repository.intake.keeping import insert_items
from repository.intake.sightings import add_sightings, record_capture
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import save_values
from repository.records.declaration import declare
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.links import Relation, add_link, links_of
from repository.records.texts import seal_text
from repository.records.versions import content_fields, read_version, version_of
from repository.signatures.checks import carry_checks, checks_of
from repository.work import Work


def declare_versions(
    work: Work,
    item_id: str,
    which: str | int,
    *folder_ids: str,
    title: str | None = None,
    part: int | None = None,
) -> Item:
    """`declare`, with a choice of versions. Returns the record. Repeating it changes nothing.

    `which` is "all", "latest" or a version's number. With all its versions, the document itself
    becomes the record. One of several becomes a record of its own, linked to the draft.
    """
    item = get_item(work, item_id)
    count = len(item.versions)
    is_number = re.fullmatch("[0-9]{1,9}", str(which))
    if not is_number and which not in ("all", "latest"):
        raise Invalid("Choose the versions to declare: all, latest, or the number of one.")
    version = version_of(item, int(which) if is_number else count)
    if which != "all" and count > 1:
        if item.state is State.RECORD:
            raise Conflict(f"'{item.title}' is a record already, with all its versions.")
        declared = (
            link.other
            for link in links_of(work, item)
            if link.relation is Relation.HAS_DECLARED_VERSION
            and link.other.sha256 == version.sha256
        )
        item = next(declared, None) or _set_apart(work, item, version.ordinal)
    return declare(work, item.stamp.id, *folder_ids, title=title, part=part)


def _set_apart(work: Work, document: Item, ordinal: int) -> Item:
    described, text = read_version(work, document, ordinal)
    alone = replace(document, **content_fields(document, described))
    made = start_document(work, alone, text, Origin(Route.VERSION, f"Version {ordinal}"))
    await_text_too(work, document, made)
    inheritance.copied(work, document, made, None)
    add_link(work, document, Relation.HAS_DECLARED_VERSION, made, f"Version {ordinal}")
    return made


def start_document(work: Work, like: Item, text: Text, origin: Origin) -> Item:
    """A new document with one version, over content that is stored already."""
    item = replace(
        like,
        stamp=work.new_stamp(),
        state=State.DOCUMENT,
        declared_at=None,
        declared_by=None,
        listed_versions=(),
        check_out=None,
    )
    record_capture(work, item, origin)
    insert_items(work, [(item, seal_text(work.secret, text, item.sha256))])
    carry_checks(work, item, checks_of(work, like))
    save_values(Catalogue(work), {item.stamp.number: ({}, item.metadata)})
    add_sightings(work, first=[(item, origin)], later=[])
    return item
