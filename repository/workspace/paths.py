"""Paths in a space, which is a user's workspace or a watched share.

The same bytes from the same owner are one item, so an item can have several paths. One is its
home, where a save adds a version. The others are copies, which keep the bytes that they were given.
"""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, delete, select, update

from repository.records.changes import changed
from repository.records.fixity import metadata_digest
from repository.records.item import Item, State
from repository.records.items import items_where
from repository.records.tables import document_paths, items
from repository.records.texts import index_again
from repository.storage.schema import in_groups
from repository.text import name_key
from repository.work import Event, Work


@dataclass(frozen=True, slots=True)
class Space:
    #: The user's, or the source's.
    number: int
    is_share: bool = False

    def key_of(self, path: str) -> str:
        """A workspace ignores case, as Windows does. A digest is short enough to be indexed."""
        folded = path if self.is_share else name_key(path)
        return hashlib.sha256(folded.encode()).hexdigest()[:32]

    def columns(self, path: str) -> dict[str, Any]:
        parent = None if self.is_share else self.key_of(path.rpartition("/")[0])
        keys = {"key": self.key_of(path), "parent_key": parent}
        return {"space_number": self.number, "path": path, **keys}


@dataclass(frozen=True, slots=True)
class PathRow:
    number: int
    space_number: int
    key: str
    parent_key: str | None
    path: str
    item_number: int | None
    sha256: str | None
    is_home: bool
    saved_at: datetime
    gone_at: datetime | None


def rows_where(work: Work, *conditions: ColumnElement[bool]) -> list[PathRow]:
    """Oldest first."""
    query = select(document_paths).where(*conditions).order_by(document_paths.c.number)
    return [PathRow(*row) for row in work.db.execute(query)]


def rows_at(work: Work, space: Space, paths: Iterable[str]) -> dict[str, PathRow]:
    """By key, what is at each path, or else what was there last."""
    path = document_paths.c
    rows = [
        row
        for keys in in_groups(map(space.key_of, paths))
        for row in rows_where(work, path.space_number == space.number, path.key.in_(keys))
    ]
    rows.sort(key=lambda row: (row.gone_at is None, row.gone_at or row.saved_at))
    return {row.key: row for row in rows}


def homes_of(work: Work, numbers: Iterable[int]) -> dict[int | None, PathRow]:
    """By item number. A home that has gone is kept until the item has another."""
    path = document_paths.c
    return {
        row.item_number: row
        for group in in_groups(numbers)
        for row in rows_where(work, path.item_number.in_(group), path.is_home)
    }


def items_at(work: Work, rows: Iterable[PathRow]) -> dict[int | None, Item]:
    """By number, those that the actor sees."""
    return {
        item.stamp.number: item
        for group in in_groups({row.item_number for row in rows if row.item_number})
        for item in items_where(work, items.c.number.in_(group))
    }


def set_row(work: Work, row: PathRow, **values: Any) -> None:
    work.db.execute(update(document_paths).filter_by(number=row.number).values(values))


def drop_row(work: Work, row: PathRow) -> None:
    work.db.execute(delete(document_paths).filter_by(number=row.number))


def follow(work: Work, item: Item, filename: str, before: str, after: str) -> Item:
    """A document takes its file's new name, and so does a title that was only that name."""
    if item.state is State.RECORD:
        return item
    title = filename if item.title == item.filename else item.title
    renamed = changed(work, item, filename=filename, title=title)
    values = {"filename": filename, "title": title, **work.modified()}
    work.db.execute(update(items).filter_by(number=item.stamp.number).values(values))
    index_again(work, item, renamed)
    digest = metadata_digest(renamed)
    work.record(Event.ITEM_RENAMED, renamed, before=before, after=after, metadata_sha256=digest)
    return renamed
