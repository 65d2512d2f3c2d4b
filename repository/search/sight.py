"""Remembers which items the access rule lets an actor see, so that many can be counted quickly.

The rule costs several index probes for each item, and an exact total needs every match checked.
What it gave is therefore kept in memory as one byte for each number. Every change has its audit
event, so the events since then tell what to ask the rule again. Whatever is shown has still been
through the rule itself.
"""

import threading
from functools import lru_cache
from typing import NamedTuple

from sqlalchemy import (
    ColumnElement,
    Integer,
    LargeBinary,
    bindparam,
    cast,
    column,
    func,
    literal,
    select,
    table,
)

from repository.access.rule import sees_item
from repository.records.tables import items
from repository.storage.schema import in_groups
from repository.work import Actor, Event, Work

_MOST_BYTES = 64 << 20
_MOST_EVENTS = 20_000
# An event that is not known to leave everybody's sight alone makes us start afresh. What happens
# to a user shows in their `Actor`, by which sights are kept.
_HARMLESS = (
    *("user.", "token.", "source.", "search.", "import.", "part.", "field.", "vocabulary."),
    *(Event.REPOSITORY_VERIFIED, Event.CLASS_CREATED, Event.CLASS_DESCRIBED, Event.FOLDER_CREATED),
    *(Event.FOLDER_DESCRIBED, Event.FOLDER_CLOSED, Event.FOLDER_REOPENED),
)

# Named here, not imported, because the trail's package is above this one.
_trail = table("audit_events", *map(column, ("sequence", "hash", "action", "object_id")))
_HEAD = select(_trail.c.sequence, _trail.c.hash).order_by(_trail.c.sequence.desc()).limit(1)
_SINCE = (
    select(_trail.c.hash, _trail.c.action, items.c.number)
    .outerjoin(items, items.c.id == _trail.c.object_id)
    .where(_trail.c.sequence >= bindparam("sequence"))
    .order_by(_trail.c.sequence)
)


class _Sight(NamedTuple):
    sequence: int
    hash: str
    mask: bytes


_kept: dict[tuple[str, Actor], _Sight] = {}
_lock = threading.Lock()


@lru_cache(maxsize=256)
def seen_by(actor: Actor) -> ColumnElement[bool]:
    """The rule itself, which takes longer to build than a small search takes to run."""
    return sees_item(actor, items)


def shows(mask: bytes, number: ColumnElement[int]) -> ColumnElement[bool]:
    byte = func.substr(literal(mask, LargeBinary), cast(number, Integer), 1)
    return byte == literal(b"\x01", LargeBinary)


def _marked(work: Work, mask: bytearray, *conditions: ColumnElement[bool]) -> bytearray:
    query = select(items.c.number).where(seen_by(work.actor), *conditions)
    for numbers in work.db.scalars(query).partitions(10_000):
        mask.extend(bytes(max(0, max(numbers) - len(mask))))
        for number in numbers:
            mask[number - 1] = 1
    return mask


def _caught_up(work: Work, old: _Sight, sequence: int) -> bytes | None:
    """None if the events since then could have changed anything at all."""
    if not 0 < sequence - old.sequence <= _MOST_EVENTS:
        return None
    first, *events = work.db.execute(_SINCE, {"sequence": old.sequence})
    touched = {event.number for event in events if not event.action.startswith(_HARMLESS)}
    if first.hash != old.hash or None in touched:
        return None
    mask = bytearray(old.mask)
    for numbers in in_groups(touched):
        for number in numbers:
            mask[number - 1 : number] = b"\x00" if number <= len(mask) else b""
        _marked(work, mask, items.c.number.in_(numbers))
    return bytes(mask)


def sight_of(work: Work, *, afresh: bool) -> bytes | None:
    """A mask for `shows`. Without `afresh`, None where every item would have to be looked at."""
    if work.events:
        return None  # Its changes are not in the trail yet, and may never be.
    key = (work.secret.fingerprint, work.actor)
    old = _kept.get(key)
    if old is None and not afresh:
        return None
    sequence, digest = work.db.execute(_HEAD).one()
    if old and old.hash == digest:
        return old.mask
    if old and old.sequence > sequence:
        return None  # A later snapshot has moved it on, and will need it again.
    mask = _caught_up(work, old, sequence) if old else None
    if mask is None and afresh:
        mask = bytes(_marked(work, bytearray(1)))
    with _lock:
        _kept.pop(key, None)
        if mask is not None:
            _kept[key] = _Sight(sequence, digest, mask)
        while len(_kept) > 1 and sum(len(each.mask) for each in _kept.values()) > _MOST_BYTES:
            del _kept[next(iter(_kept))]
    return mask
