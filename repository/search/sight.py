"""Remembers which items the access rule lets an actor see, so that many can be counted quickly.

The rule costs several index probes for each item, and an exact total needs every match checked.
What it gave is therefore kept in memory as one byte for each number. Every change has its audit
event, so the events since then tell what to ask the rule again. Whatever is shown has still been
through the rule itself.
"""

import threading
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from sqlalchemy import (
    ColumnElement,
    Integer,
    LargeBinary,
    Select,
    bindparam,
    cast,
    func,
    literal,
    select,
)

from repository.access.rule import sees_item
from repository.records.tables import items
from repository.search.touched import touched_since
from repository.storage.schema import in_groups
from repository.work import Actor, Event, Work
from repository.work.trail_head import Head, trail_head

_MOST_BYTES = 64 << 20
# An event that is not known to leave everybody's sight alone makes us start afresh. What happens
# to a user shows in their `Actor`, by which sights are kept.
_HARMLESS = (
    *("user.", "token.", "source.", "search.", "import.", "field.", "vocabulary.", "report."),
    *("audit.", "fixity.", "schedule.", "trigger.", "hold."),
    *(Event.REPOSITORY_VERIFIED, Event.CLASS_CREATED, Event.CLASS_DESCRIBED, Event.FOLDER_CREATED),
    *(Event.FOLDER_DESCRIBED, Event.FOLDER_CLOSED, Event.FOLDER_REOPENED, Event.FOLDER_REVIEWED),
    *(Event.FOLDER_LINKED, Event.FOLDER_UNLINKED, Event.FOLDER_HELD, Event.FOLDER_RELEASED),
    *(Event.PART_OPENED, Event.PART_CLOSED, Event.PART_REOPENED),
    *(Event.CLASS_SCHEDULED, Event.FOLDER_SCHEDULED),
)

_HOW_MANY = select(func.count()).where(items.c.number > bindparam("after"))


class Sight(NamedTuple):
    head: Head
    #: For `shows`.
    mask: bytes
    #: Whether the actor is known to see every item, so that no match needs checking.
    is_whole: bool


_kept: dict[tuple[str, Actor], Sight] = {}
_lock = threading.Lock()


@lru_cache(maxsize=256)
def seen_by(actor: Actor) -> ColumnElement[bool]:
    """The rule itself, which takes longer to build than a small search takes to run."""
    return sees_item(actor, items)


@lru_cache(maxsize=256)
def _seen_among(actor: Actor) -> Select[Any]:
    these = items.c.number.in_(bindparam("numbers", expanding=True))
    return select(items.c.number).where(these, seen_by(actor))


def seen_among(work: Work, numbers: Iterable[int]) -> list[int]:
    query = _seen_among(work.actor)
    return [n for group in in_groups(numbers) for n in work.db.scalars(query, {"numbers": group})]


def shows(mask: bytes, number: ColumnElement[int]) -> ColumnElement[bool]:
    byte = func.substr(literal(mask, LargeBinary), cast(number, Integer), 1)
    return byte == literal(b"\x01", LargeBinary)


def _all_marked(work: Work, mask: bytearray, *, after: int) -> bool:
    return mask.count(1, after) == work.db.scalar(_HOW_MANY, {"after": after})


def _caught_up(work: Work, old: Sight, head: Head) -> Sight | None:
    """None if the events since then could have changed anything at all."""
    since = touched_since(work, old.head)
    if since is None or not all(action.startswith(_HARMLESS) for action in since.actions):
        return None
    if not (touched := since.items):
        return old._replace(head=head)
    mask = bytearray(old.mask)
    mask.extend(bytes(max(0, max(touched) - len(mask))))
    seen = set(seen_among(work, touched))
    for number in touched:
        mask[number - 1] = number in seen
    is_whole = (
        old.is_whole
        and all(mask[number - 1 : number] == b"\x01" for number in touched)
        and _all_marked(work, mask, after=len(old.mask))
    )
    return Sight(head, bytes(mask), is_whole)


def _afresh(work: Work, head: Head) -> Sight:
    mask = bytearray(work.db.scalar(select(func.max(items.c.number))) or 1)
    seen = select(items.c.number).where(seen_by(work.actor))
    for numbers in work.db.scalars(seen).partitions(10_000):
        for number in numbers:
            mask[number - 1] = 1
    return Sight(head, bytes(mask), _all_marked(work, mask, after=0))


def sight_of(work: Work, *, afresh: bool) -> Sight | None:
    """Without `afresh`, None where every item would have to be looked at."""
    key = (work.secret.fingerprint, work.actor)
    old = _kept.get(key)
    if (old is None and not afresh) or (head := trail_head(work)) is None:
        return None
    if old and old.head == head:
        return old
    if old and old.head.sequence > head.sequence:
        return None  # A later snapshot has moved it on, and will need it again.
    sight = _caught_up(work, old, head) if old else None
    if sight is None and afresh:
        sight = _afresh(work, head)
    with _lock:
        _kept.pop(key, None)
        if sight is not None:
            _kept[key] = sight
        while len(_kept) > 1 and sum(len(each.mask) for each in _kept.values()) > _MOST_BYTES:
            del _kept[next(iter(_kept))]
    return sight
