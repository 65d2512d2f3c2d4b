"""Keeping renditions and giving them out. Whoever sees an item sees its renditions."""

from collections.abc import Collection
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import PurePosixPath

from sqlalchemy import delete, exists, insert, select

from repository.errors import NotFound
from repository.records.downloads import Download, open_content
from repository.records.item import Item
from repository.records.items import get_item
from repository.records.tables import components, items
from repository.renditions.files import File, file_among, files_in
from repository.renditions.tables import renditions
from repository.storage.content import Sealed
from repository.text import one_line
from repository.work import Event, Permission, Work

MEDIA_TYPE = "application/pdf"


@dataclass(frozen=True, slots=True)
class Rendition:
    source_sha256: str
    #: None, as is the size, if it could not be made.
    sha256: str | None
    size: int | None
    #: Why it could not. This is kept so that each viewing does not try again.
    failure: str | None
    #: With its version.
    tool: str
    made_at: datetime


def renditions_of(work: Work, item: Item) -> dict[str, Rendition]:
    """By the digest of the file that each was made from."""
    rows = work.db.execute(select(renditions).filter_by(item_number=item.stamp.number))
    return {row.source_sha256: Rendition(*row[1:]) for row in rows}


def keep_rendition(
    work: Work, item_id: str, file: File, tool: str, outcome: Sealed | str
) -> Rendition:
    """`outcome` is the PDF, or why there is none. One that has been made is never replaced."""
    item = get_item(work, item_id)
    if file_among(files_in(work, item, file.version), file.position).sha256 != file.sha256:
        raise NotFound("The item has no such file.")
    if (kept := renditions_of(work, item).get(file.sha256)) and kept.sha256:
        return kept
    if isinstance(outcome, str):
        made = Rendition(file.sha256, None, None, one_line(outcome), tool, work.now)
    else:
        made = Rendition(file.sha256, outcome.sha256, outcome.size, None, tool, work.now)
        work.content.keep(work.db, [outcome])
        work.record(
            Event.ITEM_RENDERED,
            item,
            component=file.position,
            source_sha256=file.sha256,
            sha256=made.sha256,
            size=made.size,
            tool=tool,
        )
    own = {"item_number": item.stamp.number, "source_sha256": file.sha256}
    work.db.execute(delete(renditions).filter_by(**own))
    work.db.execute(insert(renditions), asdict(made) | own)
    return made


def download_rendition(
    work: Work, item_id: str, position: int = 0, version: int | None = None
) -> Download:
    """That of the original, or of the component at `position`."""
    item = get_item(work, item_id)
    file = file_among(files_in(work, item, version), position)
    kept = renditions_of(work, item).get(file.sha256)
    if kept is None or kept.sha256 is None or kept.size is None:
        why = f": {kept.failure}" if kept else ""
        raise NotFound(f"{file.name} has no rendition{why}.")
    work.record(Event.ITEM_DOWNLOADED, item, sha256=kept.sha256, rendition_of=file.sha256)
    name = f"{PurePosixPath(file.name).stem}.pdf"
    return Download(name, MEDIA_TYPE, kept.size, kept.sha256, open_content(work, kept.sha256))


def lacking_renditions(work: Work, media_types: Collection[str], limit: int) -> set[str]:
    """The ids of some items with a readable file of these types for which none was tried."""
    work.require(Permission.MAINTAIN)
    found: set[str] = set()
    for files, source in ((items, items), (components, items.join(components))):
        tried = exists().where(
            renditions.c.item_number == items.c.number, renditions.c.source_sha256 == files.c.sha256
        )
        query = select(items.c.id).select_from(source).where(files.c.media_type.in_(media_types))
        found.update(work.db.scalars(query.where(~files.c.encrypted, ~tried).limit(limit)))
    return found
