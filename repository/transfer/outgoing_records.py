"""Describes records for a bag, and makes sure of their bytes before any of them goes out."""

from collections import deque
from collections.abc import Container, Iterator, Sequence
from typing import Any

from sqlalchemy import select

from repository.access.rule import sees_item
from repository.access.tables import users
from repository.capture import Description, walk
from repository.errors import Damaged
from repository.fileplan.tables import folders, parts
from repository.intake.tables import sightings
from repository.jobs.queue import JobKind
from repository.jobs.tables import jobs
from repository.records.item import Item
from repository.records.links import title_to_keep
from repository.records.tables import item_links, items, placements
from repository.records.texts import text_of
from repository.records.versions import read_version
from repository.renditions.tables import renditions
from repository.signatures.checks import checks_of
from repository.storage.blob import LARGEST_IN_MEMORY
from repository.transfer import layout, model
from repository.transfer.bagging import BagFile
from repository.transfer.markup import to_xml
from repository.transfer.outgoing import common_fields
from repository.transfer.selection import grouped
from repository.work import Stamp, Work
from repository.work.rows import rows_for


def record_facts(
    work: Work, records: Sequence[Item], part_numbers: Container[int]
) -> dict[int, dict[str, Any]]:
    """By number, the fields of `Record` that are small, with the placements in those parts."""
    facts = common_fields(work, records)
    placing = (
        select(placements, folders.c.id.label("folder_id"), parts.c.id.label("part_id"))
        .join(folders, folders.c.number == placements.c.folder_number)
        .join(parts, parts.c.number == placements.c.part_number)
        .order_by(placements.c.number)
    )
    linking = (
        select(item_links, items.c.id, items.c.title)
        .where(items.c.number == item_links.c.other_number, sees_item(work.actor, items))
        .order_by(item_links.c.linked_at, item_links.c.relation, items.c.id)
    )
    placed = grouped(work, placing, placements.c.item_number, facts)
    links = grouped(work, linking, item_links.c.item_number, facts)
    seen = grouped(work, select(sightings).order_by("number"), sightings.c.item_number, facts)
    made = select(renditions).where(renditions.c.sha256.is_not(None)).order_by("source_sha256")
    rendered = grouped(work, made, renditions.c.item_number, facts)
    owning = {each.owner_number for each in records}
    owners = dict(rows_for(work, select(*users.c["number", "name"]), users.c.number, owning))
    reading = select(jobs.c.subject).where(jobs.c.kind == JobKind.RECOGNISE_TEXT)
    ids = [each.stamp.id for each in records]
    unread = {row.subject for row in rows_for(work, reading, jobs.c.subject, ids)}
    for record in records:
        number = record.stamp.number
        facts[number] |= {
            "owner": owners.get(record.owner_number),
            "awaits_text": record.stamp.id in unread,
            "placements": tuple(
                model.Placement(Stamp.of(r), r.folder_id, r.part_id, r.placed_at, r.placed_by)
                for r in placed[number]
                if r.part_number in part_numbers
            ),
            "links": tuple(
                model.Link(
                    r.relation,
                    r.id,
                    title_to_keep(r.relation, r.title),
                    r.reason,
                    r.linked_at,
                    r.linked_by,
                )
                for r in links[number]
            ),
            "renditions": tuple(
                model.Rendition(r.source_sha256, r.sha256, r.size, r.tool, r.made_at)
                for r in rendered[number]
            ),
            "sightings": tuple(
                model.Sighting(r.route, r.source, r.place, r.at) for r in seen[number]
            ),
        }
    return facts


def contents_of(
    latest: Description, earlier: Sequence[model.EarlierVersion], pdfs: Sequence[model.Rendition]
) -> dict[str, tuple[int, str]]:
    """By digest, the size and the name in a bag of each of a record's files."""
    found: dict[str, tuple[int, str]] = {}
    versions = {f"version-{n}-": each.description for n, each in enumerate(earlier, 1)}
    for prefix, described in ({"": latest} | versions).items():
        for sha256, size, name in _files_of(described, prefix):
            found.setdefault(sha256, (size, name))
    for each in pdfs:
        _, source = found.get(each.source_sha256, (0, each.source_sha256))
        found.setdefault(each.sha256, (each.size, f"rendition-of-{source}.pdf"))
    return found


def _files_of(described: Description, prefix: str) -> Iterator[tuple[str, int, str]]:
    if described.is_marker:
        return
    name = layout.portable_name(described.filename)
    yield described.sha256, described.size, f"{prefix}original-{name}"
    for position, each in enumerate(walk(described.components), 1):
        name = layout.portable_name(each.name)
        yield each.sha256, each.size, f"{prefix}component-{position}-{name}"


def record_files(work: Work, item: Item, facts: dict[str, Any]) -> list[BagFile]:
    """All of a record, readable after the transaction. Raises `Damaged` if any of it is."""
    earlier = [
        model.EarlierVersion(*read_version(work, item, each.ordinal)) for each in item.versions[:-1]
    ]
    files = {
        sha256: BagFile(layout.record_path(item.stamp.id, name), size, _sound(work, sha256, size))
        for sha256, (size, name) in contents_of(item, earlier, facts["renditions"]).items()
    }
    assert item.declared_at is not None
    record = model.Record(
        **facts,
        description=item,
        files=tuple(model.File(sha256, each.path) for sha256, each in files.items()),
        declared_at=item.declared_at,
        declared_by=item.declared_by or "",
        versions=item.listed_versions,
        earlier_versions=tuple(earlier),
        signature_checks=tuple(checks_of(work, item)),
        text=text_of(work, item),
    )
    if len(xml := to_xml(record)) > layout.LARGEST_XML:
        raise Damaged("Its metadata and text are too large for a bag.")
    return [BagFile.holding(layout.record_path(item.stamp.id), xml), *files.values()]


def _sound(work: Work, sha256: str, size: int) -> Iterator[bytes]:
    """A large file is read twice, since what has gone into a download cannot be taken back."""
    chunks = work.stream_content(sha256)
    if size <= LARGEST_IN_MEMORY:
        return iter(list(chunks))
    deque(chunks, maxlen=0)
    return work.stream_content(sha256)
