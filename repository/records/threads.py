"""Threads: messages that name each other, or the same earlier message, in their headers."""

import hashlib
from collections.abc import Iterable, Iterator, Sequence

from sqlalchemy import ColumnElement, bindparam, delete, select

from repository.capture import Description
from repository.records.item import Item
from repository.records.items import items_where
from repository.records.tables import items, message_keys
from repository.storage.schema import in_groups, insert_plain_rows
from repository.work import Work

LONGEST_THREAD = 200


def message_ids(described: Description) -> set[str]:
    """Its own, that of the thread's first message, and those of the 50 just before it.

    Changing this or `key_of` needs a migration that rebuilds the index.
    """
    if (message := described.message) is None:
        return set()
    named = (message.message_id or "", *message.references[:1], *message.references[-50:])
    return {each for each in named if each.strip("<>@ ")}


def key_of(message_id: str) -> int:
    """Keys can collide, so what is found by one must be checked against the real header."""
    return int.from_bytes(hashlib.sha256(message_id.encode()).digest()[:8], signed=True)


def _rows(these: Iterable[Item]) -> set[tuple[int, int]]:
    return {(key_of(each), item.stamp.number) for item in these for each in message_ids(item)}


def index_messages(work: Work, new: Iterable[Item]) -> None:
    if rows := _rows(new):
        insert_plain_rows(work.db, message_keys, sorted(rows))


def unindex_messages(work: Work, going: Iterable[Item]) -> None:
    if rows := [{"hash": key, "number": number} for key, number in _rows(going)]:
        this = delete(message_keys).filter_by(
            key=bindparam("hash"), item_number=bindparam("number")
        )
        work.db.execute(this, rows)


def unindexed(work: Work, these: Sequence[Item]) -> set[int]:
    """The numbers of the items that the index has lost."""
    missing, column = _rows(these), message_keys.c
    theirs = column.item_number.between(
        min((number for _, number in missing), default=0),
        max((number for _, number in missing), default=0),
    )
    for keys in in_groups({key for key, _ in missing}):
        found = work.db.execute(select(message_keys).where(column.key.in_(keys), theirs))
        missing -= {(key, number) for key, number in found}
    return {number for _, number in missing}


def may_name(ids: Iterable[str]) -> ColumnElement[bool]:
    """A condition on items, true of every message that has or refers to one of `ids`."""
    keys = message_keys.c.key.in_([key_of(each) for each in ids])
    return items.c.number.in_(select(message_keys.c.item_number).where(keys))


def _naming(work: Work, ids: set[str]) -> Iterator[Item]:
    for group in in_groups(sorted(ids)):
        found = items_where(work, may_name(group), limit=LONGEST_THREAD + 1)
        yield from (each for each in found if message_ids(each) & ids)


def thread_of(work: Work, item: Item) -> list[Item]:
    """The thread's other messages that the actor sees, by date, in whatever order they arrived.

    A hidden message is no bridge between two others, so it makes no difference to the answer.
    """
    found: dict[int, Item] = {}
    followed: set[str] = set()
    ids = message_ids(item)
    while ids and len(found) < LONGEST_THREAD:
        followed |= ids
        for other in _naming(work, ids):
            if other.stamp.number != item.stamp.number and len(found) < LONGEST_THREAD:
                found[other.stamp.number] = other
        ids = set().union(*map(message_ids, found.values())) - followed
    return sorted(found.values(), key=lambda each: (each.dated or each.acquired, each.stamp.number))
