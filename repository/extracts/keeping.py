"""Declaring an extract, and finding those of a record."""

import re
from textwrap import shorten

from repository.access import inheritance
from repository.capture import Derivation
from repository.extracts.drafting import Draft, Wishes, draft_extract, guarding_marking
from repository.extracts.secrets import Secrets
from repository.intake.arrivals import Origin, Route, Staged
from repository.intake.keeping import keep
from repository.intake.sightings import add_sightings, record_capture
from repository.metadata.catalogue import Catalogue
from repository.metadata.items import save_values, with_entered
from repository.protection.changing import give_access
from repository.protection.remarking import set_expiry
from repository.protection.things import get_thing
from repository.records.declaration import file_items
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.links import Link, Relation, add_link, links_of
from repository.work import Work

# It does not name the original, which some who see the extract may not see.
_ORIGIN = Origin(Route.EXTRACT, "A record")
_NOT_IN_NAMES = re.compile(r'[/\\:*?"<>|]')


def keep_extract(
    work: Work, item_id: str, staged: Staged, wishes: Wishes, secrets: Secrets
) -> Item:
    """File a masked PDF as a new record, linked for good to the one that it was made from."""
    draft = draft_extract(work, item_id, wishes, secrets)
    original, extract = draft.original, _item(work, draft, staged)
    record_capture(work, extract, _ORIGIN)
    keep(work, new=[(extract, staged)], repeated=[])
    save_values(Catalogue(work), {extract.stamp.number: ({}, extract.metadata)})
    add_sightings(work, first=[(extract, _ORIGIN)], later=[])
    if wishes.copy_access:
        inheritance.copied(work, original, extract, draft.folder)
        if draft.marking != guarding_marking(work, original):
            set_expiry(work, get_thing(work, extract.stamp.id), None, None, pass_down=False)
    add_link(work, original, Relation.HAS_EXTRACT, extract, draft.reason)
    [extract] = file_items(work, [extract], draft.folder)
    if wishes.access:
        give_access(work, extract, wishes.access)
    return get_item(work, extract.stamp.id)


def _item(work: Work, draft: Draft, staged: Staged) -> Item:
    stem = shorten(_NOT_IN_NAMES.sub(" ", draft.title), 100, placeholder="").strip(". ")
    return Item(
        stamp=work.new_stamp(),
        owner_number=work.actor.user_number,
        marking=draft.marking,
        title=draft.title,
        author=draft.author,
        dated=draft.dated,
        filename=f"{stem or 'extract'}.pdf",
        media_type=staged.description.media_type,
        size=staged.description.size,
        sha256=staged.description.sha256,
        properties=staged.description.properties,
        derived=Derivation(f"It is an extract, with parts masked. Reason: {draft.reason}"),
        # They were not read from its file, so they stay amendable.
        metadata=with_entered(draft.metadata, ("author", "dated")),
    )


def extracts_of(work: Work, item_id: str) -> list[Link]:
    """Those that the actor sees, oldest first, each with its reason."""
    links = links_of(work, get_item(work, item_id))
    return [each for each in links if each.relation is Relation.HAS_EXTRACT]
