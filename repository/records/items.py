"""Getting and listing items, always through the access rule."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, bindparam, exists, func, select

from repository.access.rule import prebuilt, sees_item
from repository.access.sections import require_in
from repository.capture import MARKER_TYPE, NOTHING
from repository.errors import NotFound
from repository.fileplan.folders import Folder
from repository.fileplan.tables import parts
from repository.metadata.values import values_of
from repository.records.item import Item
from repository.records.rows import AnyRow, item_from_rows
from repository.records.tables import (
    components,
    document_paths,
    folder_documents,
    items,
    placements,
)
from repository.storage.schema import in_groups
from repository.text import one_line
from repository.work import Actor, Permission, Store, Work

_COMPONENTS = (
    select(components)
    .where(components.c.item_number.in_(bindparam("numbers", expanding=True)))
    .order_by("item_number", "position")
)

#: Whether a document is kept in a folder, and so waits in no inbox.
IS_KEPT = exists().where(folder_documents.c.item_number == items.c.number)
#: By the digest first, which has an index.
IS_MARKER = (items.c.sha256 == NOTHING.sha256) & (items.c.media_type == MARKER_TYPE)


@dataclass(frozen=True, slots=True)
class Page:
    """Some of a list of items, newest first."""

    items: list[Item]
    total: int
    #: Pass this as `after` to get the next page. None on the last one.
    next_after: int | None


def items_where(
    work: Work, *conditions: ColumnElement[bool], limit: int | None = None
) -> list[Item]:
    """The items that the actor sees and that meet `conditions`, newest first."""
    query = select(items).where(prebuilt(sees_item, work.actor, items), *conditions)
    rows = work.db.execute(query.order_by(items.c.number.desc()).limit(limit)).all()
    return with_components(work, rows)


def with_components(work: Work, rows: Sequence[AnyRow]) -> list[Item]:
    inside: dict[int, list[AnyRow]] = defaultdict(list)
    for numbers in in_groups(row.number for row in rows):
        for component in work.db.execute(_COMPONENTS, {"numbers": numbers}):
            inside[component.item_number].append(component)
    held = values_of(work, (row.number for row in rows))
    return [item_from_rows(row, inside[row.number], held[row.number]) for row in rows]


def count_items(work: Work, *conditions: ColumnElement[bool]) -> int:
    query = select(func.count()).select_from(items).where(sees_item(work.actor, items), *conditions)
    return work.db.execute(query).scalar_one()


def page_of(work: Work, *conditions: ColumnElement[bool], limit: int, after: int | None) -> Page:
    onward = () if after is None else (items.c.number < after,)
    found = items_where(work, *conditions, *onward, limit=limit + 1)
    page, more = found[:limit], len(found) > limit
    total = count_items(work, *conditions) if more or onward else len(page)
    return Page(page, total, page[-1].stamp.number if more and page else None)


def all_item_ids(store: Store, actor: Actor) -> Iterator[str]:
    """Oldest first, for long work: no snapshot is held open while it goes on."""
    last = 0
    while True:
        with store.read(actor) as work:
            query = select(items.c.number, items.c.id).where(sees_item(actor, items))
            rows = work.db.execute(
                query.where(items.c.number > last).order_by("number").limit(1000)
            ).all()
        if not rows:
            return
        last = rows[-1].number
        yield from (row.id for row in rows)


def get_item(work: Work, item_id: str, *, permission: Permission | None = None) -> Item:
    found = items_where(work, items.c.id == one_line(item_id))
    if not found:
        raise NotFound("There is no such item.", [item_id])
    if permission is not None:
        require_in(work, permission, found[0])
    return found[0]


def get_items(work: Work, item_ids: Sequence[str]) -> list[Item]:
    """In the order given, each once."""
    wanted = dict.fromkeys(map(one_line, item_ids))
    found = {
        item.stamp.id: item
        for group in in_groups(wanted)
        for item in items_where(work, items.c.id.in_(group))
    }
    if len(found) < len(wanted):
        raise NotFound("There is no such item.", wanted.keys() - found)
    return [found[each] for each in wanted]


def inbox(work: Work, *, limit: int = 50, after: int | None = None) -> Page:
    """The documents that wait for the actor to file them."""
    path = document_paths.c
    discarded = exists().where(
        path.item_number == items.c.number,
        path.space_number == items.c.owner_number,
        path.is_home,
        path.gone_at.is_not(None),
    )
    return page_of(
        work, items.c.state == "document", ~discarded, ~IS_KEPT, limit=limit, after=after
    )


def records_in(
    work: Work,
    folder: Folder,
    *,
    part: int | None = None,
    limit: int = 50,
    after: int | None = None,
) -> Page:
    """Those in all its parts, unless `part` gives the ordinal of one."""
    placed = select(placements.c.item_number).where(
        placements.c.folder_number == folder.stamp.number
    )
    if part is not None:
        placed = placed.join(parts).where(parts.c.ordinal == part)
    return page_of(work, items.c.number.in_(placed), limit=limit, after=after)
