"""Versions. An item's own rows describe its latest, and each earlier one is put away whole."""

from dataclasses import fields, replace
from typing import Any

from sqlalchemy import delete, insert, select, update

from repository.capture import Description, Text, walk
from repository.errors import Damaged, NotFound
from repository.metadata.model import ENTERED
from repository.records.changes import changed
from repository.records.fixity import metadata_digest
from repository.records.item import Item, Version
from repository.records.rows import (
    component_rows,
    description_json,
    description_of,
    description_row,
    versions_json,
)
from repository.records.tables import components, earlier_versions, items, version_contents
from repository.records.texts import SealedText, open_text, replace_version, seal_text, text_of
from repository.text import json_digest
from repository.work import Event, Work


def digests_of(described: Description) -> set[str]:
    return {described.sha256, *(each.sha256 for each in walk(described.components))}


def version_of(item: Item, ordinal: int) -> Version:
    if not 1 <= ordinal <= len(item.versions):
        raise NotFound(f"'{item.title}' has no version {ordinal}.")
    return item.versions[ordinal - 1]


def read_version(work: Work, item: Item, ordinal: int) -> tuple[Description, Text]:
    """Raises `Damaged` unless they are what was put away."""
    version = version_of(item, ordinal)
    if ordinal == len(item.versions):
        return item, text_of(work, item)
    query = select(earlier_versions).filter_by(item_number=item.stamp.number, ordinal=ordinal)
    try:
        row = work.db.execute(query).first()
        if row is None:
            raise Damaged("it is missing")
        if (row.sha256, json_digest(row.described)) != (version.sha256, version.described_sha256):
            raise Damaged("its description has been altered")
        text = open_text(work.secret, row.text_key, row.text_sealed, version.sha256)
    except (Damaged, ValueError, TypeError) as error:
        raise Damaged(f"Version {ordinal} cannot be read: {error}.") from error
    return description_of(row.described), text


def content_fields(item: Item, described: Description) -> dict[str, Any]:
    """What `item` takes from a version: all but its title, and what a person has typed."""
    kept = {"title", *item.metadata.get(ENTERED, ())}
    return {f.name: getattr(described, f.name) for f in fields(Description) if f.name not in kept}


def put_version(
    work: Work, item: Item, new: Description, text: SealedText, comment: str | None, **told: Any
) -> Item:
    """For a caller that has checked that the document may change, and has stored the content."""
    *earlier, latest = item.versions
    earlier.append(replace(latest, described_sha256=described_digest(item)))
    put_away(work, item, latest.ordinal, text_of(work, item))
    facts = (new.sha256, new.size, new.filename, new.media_type)
    version = Version(len(earlier) + 1, *facts, work.now, work.actor.name, comment)
    after = changed(work, item, **content_fields(item, new), listed_versions=(*earlier, version))
    work.db.execute(delete(components).filter_by(item_number=item.stamp.number))
    row = description_row(after) | {"versions": versions_json(after.listed_versions)}
    del row["message"]  # Only documents have versions, and a trigger guards this column.
    work.db.execute(update(items).filter_by(number=item.stamp.number).values(row | work.modified()))
    if after.components:
        work.db.execute(insert(components), list(component_rows(after)))
    replace_version(work, item, after, text)
    work.record(
        Event.ITEM_VERSION_ADDED,
        after,
        version=version.ordinal,
        name=new.filename,
        size=new.size,
        sha256=new.sha256,
        metadata_sha256=metadata_digest(after),
        **told,
    )
    return after


def described_digest(item: Item) -> str:
    """What the list of versions says of `item`'s description, once that is put away."""
    return json_digest(description_json(item))


def put_away(work: Work, item: Item, ordinal: int, its_text: Text) -> None:
    """Keep `item`'s description as that of one of its earlier versions."""
    described, number = description_json(item), item.stamp.number
    text = seal_text(work.secret, its_text, item.sha256)
    row = {"item_number": number, "ordinal": ordinal, "sha256": item.sha256}
    sealed = {"text_key": text.key, "text_sealed": text.data}
    work.db.execute(insert(earlier_versions), row | sealed | {"described": described})
    _note_contents(work, item, digests_of(item))


def _note_contents(work: Work, item: Item, digests: set[str]) -> None:
    theirs = {"item_number": item.stamp.number}
    noted = select(version_contents.c.sha256).filter_by(**theirs)
    if new := digests - set(work.db.scalars(noted.where(version_contents.c.sha256.in_(digests)))):
        work.db.execute(insert(version_contents), [theirs | {"sha256": each} for each in new])


def copy_versions(work: Work, original: Item, copy: Item) -> None:
    for version in original.versions[:-1]:
        described, _ = read_version(work, original, version.ordinal)
        this = {"item_number": original.stamp.number, "ordinal": version.ordinal}
        row = work.db.execute(select(earlier_versions).filter_by(**this)).mappings().one()
        work.db.execute(insert(earlier_versions), {**row, "item_number": copy.stamp.number})
        _note_contents(work, copy, digests_of(described))
