"""The digest of an item's metadata, which each event that changes the item commits to.

Old events hold digests made by this function, so it must give the same value for the same item
in every release. A new field may join only if it is left out when empty. docs/storage.md
specifies the form.
"""

import hashlib
from collections.abc import Collection, Sequence
from typing import Any

from sqlalchemy import select

from repository.capture import Component
from repository.fileplan.tables import folders
from repository.records.item import Item
from repository.records.rows import derivation_json, envelopes_json, message_json, versions_json
from repository.records.tables import placements
from repository.storage.schema import in_groups
from repository.text import plain_json, utc_text
from repository.work import Work


def _present(fields: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}


def _bytes_and_contents(described: Item | Component) -> dict[str, Any]:
    return {
        "sha256": described.sha256,
        "size": described.size,
        "media_type": described.media_type,
        "encrypted": described.encrypted,
        "message": message_json(described.message),
        "properties": dict(described.properties),
        "components": [_component(component) for component in described.components],
    }


def _component(component: Component) -> dict[str, Any]:
    own = {"name": component.name, "role": component.role, "content_id": component.content_id}
    return _present(own | _bytes_and_contents(component))


def metadata_digest(item: Item, folder_ids: Collection[str] = ()) -> str:
    """`folder_ids` are all the folders that the item is in, seen by the actor or not."""
    stamp = item.stamp
    own = {
        "id": stamp.id,
        "number": stamp.number,
        "institution_code": stamp.institution_code,
        "department": stamp.department,
        "created_by": stamp.created_by,
        "created_at": utc_text(stamp.created_at),
        "state": item.state,
        "owner_number": item.owner_number,
        "marking": item.marking,
        "declared_by": item.declared_by,
        "declared_at": item.declared_at and utc_text(item.declared_at),
        "title": item.title,
        "author": item.author,
        "dated": item.dated and utc_text(item.dated),
        "filename": item.filename,
        "derived": derivation_json(item.derived),
        "envelopes": envelopes_json(item.envelopes),
        "metadata": dict(item.metadata),
        "versions": versions_json(item.listed_versions),
        "folders": sorted(folder_ids),
    }
    fields = _present(own | _bytes_and_contents(item))
    return hashlib.sha256(plain_json(fields).encode()).hexdigest()


def all_folder_ids(work: Work, items: Sequence[Item]) -> dict[int, set[str]]:
    """By item number. The access rule is not applied, so never show these."""
    found: dict[int, set[str]] = {item.stamp.number: set() for item in items}
    query = select(placements.c.item_number, folders.c.id).join(
        folders, folders.c.number == placements.c.folder_number
    )
    for group in in_groups(found):
        for number, folder_id in work.db.execute(query.where(placements.c.item_number.in_(group))):
            found[number].add(folder_id)
    return found
