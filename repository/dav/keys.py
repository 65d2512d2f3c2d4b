"""The save hook's keys: a program's own names for the documents that it sends."""

from itertools import count
from pathlib import PurePosixPath

from sqlalchemy import ColumnElement, delete, insert, select

from repository.dav.places import own
from repository.dav.tables import save_keys
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.tables import items
from repository.text import name_key, storable
from repository.work import Work
from repository.workspace.browsing import checked_path, find, home_of


def _digest(work: Work, key: str) -> str:
    return work.secret.tag(f"save key {storable(key)}")


def _is(work: Work, key: str) -> ColumnElement[bool]:
    return own(work, save_keys) & (save_keys.c.digest == _digest(work, key))


def path_for_key(work: Work, key: str, wished: str) -> str:
    """Where the key's document now is, or else a free path as near to `wished` as may be."""
    if row := work.db.execute(select(save_keys).where(_is(work, key))).first():
        for item in items_where(work, items.c.number == row.item_number):
            home = home_of(work, item) if row.is_home else None
            there = find(work, home.path if home else row.path)
            if there and there.item and there.item.stamp.number == row.item_number:
                return there.path
    first = PurePosixPath(checked_path(wished))
    names = (f"{first.stem[:200]} ({number}){first.suffix}" for number in count(2))
    path = first
    while find(work, str(path)):
        path = first.with_name(next(names))
    return str(path)


def remember_key(work: Work, key: str, path: str, item: Item) -> None:
    """A key whose file merely has the same bytes as another must not follow that one's home."""
    home = home_of(work, item)
    work.db.execute(delete(save_keys).where(_is(work, key)))
    work.db.execute(
        insert(save_keys).values(
            user_number=work.actor.user_number,
            digest=_digest(work, key),
            path=path,
            item_number=item.stamp.number,
            is_home=home is not None and name_key(home.path) == name_key(path),
        )
    )
