"""Remembers which items the access rule lets an actor see, so that many can be counted quickly.

The rule costs several index probes for each item, and an exact total needs every match checked.
What it gave is therefore kept in memory as one byte for each number. Every change has its audit
event, so the events since then tell what to ask the rule again. Whatever is shown has still been
through the rule itself.

Colleagues see much the same, so somebody whose sight is missing or far behind starts from theirs.
"""

import threading
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice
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

from repository.access.rule import is_named, personal, prebuilt, sees_item, standing_of
from repository.records.tables import items
from repository.search.touched import touched_since
from repository.storage.schema import in_groups
from repository.work import Actor, Event, Work
from repository.work.trail_head import Head, trail_head

_MOST_BYTES = 64 << 20
_FAR_BEHIND_EVENTS = 2000
_MOST_PERSONAL = 2000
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
_SESSIONS = frozenset({Event.USER_SIGNED_IN, Event.USER_SIGNED_OUT})

_LAST = select(func.max(items.c.number))
_HOW_MANY = select(func.count()).where(items.c.number > bindparam("after"))


class Sight(NamedTuple):
    head: Head
    #: For `shows`.
    mask: bytes
    #: Whether the actor is known to see every item, so that no match needs checking.
    is_whole: bool


_kept: dict[tuple[str, Actor], Sight] = {}
_lock = threading.Lock()


def seen_by(actor: Actor) -> ColumnElement[bool]:
    return prebuilt(sees_item, actor, items)


@lru_cache(maxsize=256)
def _seen_among(actor: Actor) -> Select[Any]:
    these = items.c.number.in_(bindparam("numbers", expanding=True))
    return select(items.c.number).where(these, seen_by(actor))


@lru_cache(maxsize=256)
def _seen_after(actor: Actor) -> Select[Any]:
    return select(items.c.number).where(items.c.number > bindparam("after"), seen_by(actor))


def seen_among(work: Work, numbers: Iterable[int]) -> list[int]:
    query = _seen_among(work.actor)
    return [n for group in in_groups(numbers) for n in work.db.scalars(query, {"numbers": group})]


def shows(mask: bytes, number: ColumnElement[int]) -> ColumnElement[bool]:
    byte = func.substr(literal(mask, LargeBinary), cast(number, Integer), 1)
    return byte == literal(b"\x01", LargeBinary)


def _all_marked(work: Work, mask: bytearray, *, after: int) -> bool:
    return mask.count(1, after) == work.db.scalar(_HOW_MANY, {"after": after})


def _extend(work: Work, mask: bytearray) -> None:
    """Add the items that are newer than the mask. Numbers only rise."""
    known = len(mask)
    mask.extend(bytes(max(0, (work.db.scalar(_LAST) or 0) - known)))
    if len(mask) > known:
        for numbers in work.db.scalars(_seen_after(work.actor), {"after": known}).partitions(
            10_000
        ):
            for number in numbers:
                mask[number - 1] = 1


def _caught_up(
    work: Work, old: Sight, head: Head, differing: set[int] | None = None
) -> Sight | None:
    """None if the events since then could have changed anything at all.

    For a colleague's sight, `differing` are the items that the two may see differently.
    """
    since = touched_since(work, old.head, len(old.mask))
    if since is None or not all(action.startswith(_HARMLESS) for action in since.actions):
        return None
    # A change to the colleague may have taken away the signs of what was theirs.
    if differing is not None and any(a.startswith("user.") for a in since.actions - _SESSIONS):
        return None
    touched = {each for each in since.items.union(differing or ()) if each <= len(old.mask)}
    if not touched and (work.db.scalar(_LAST) or 0) <= len(old.mask):
        return old._replace(head=head)
    mask, seen = bytearray(old.mask), set(seen_among(work, touched))
    for number in touched:
        mask[number - 1] = number in seen
    _extend(work, mask)
    is_whole = old.is_whole and seen == touched and _all_marked(work, mask, after=len(old.mask))
    return Sight(head, bytes(mask), is_whole)


def _borrowed(work: Work, head: Head, own: Sight | None) -> Sight | None:
    """From the latest sight of a colleague, if that is less work than the actor's own."""
    least = own.head.sequence + _FAR_BEHIND_EVENTS if own else 0
    with _lock:
        offers = [
            (actor, sight)
            for (store, actor), sight in _kept.items()
            if store == work.secret.fingerprint and least <= sight.head.sequence <= head.sequence
        ]
    offers.sort(key=lambda offer: offer[1].head.sequence, reverse=True)
    standing = standing_of(work.actor)
    alike = (offer for offer in offers if standing_of(offer[0]) == standing)
    if not offers or (mine := _peculiar(work, work.actor)) is None:
        return None
    for colleague, sight in islice(alike, 3):
        if (theirs := _peculiar(work, colleague)) is not None:
            return _caught_up(work, sight, head, mine | theirs)
    return None


def _peculiar(work: Work, actor: Actor) -> set[int] | None:
    """The items that the actor may see otherwise than a colleague. None if they can be many."""
    if work.db.scalar(select(is_named(actor))):
        return None
    queries = (each.limit(_MOST_PERSONAL) for each in personal(actor, items))
    numbers = [number for query in queries for number in work.db.scalars(query)]
    return set(numbers) if len(numbers) < _MOST_PERSONAL else None


def _afresh(work: Work, head: Head) -> Sight:
    _extend(work, mask := bytearray())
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
    sight = _borrowed(work, head, old) or (_caught_up(work, old, head) if old else None)
    if sight is None and afresh:
        sight = _afresh(work, head)
    with _lock:
        _kept.pop(key, None)
        if sight is not None:
            _kept[key] = sight
        while len(_kept) > 1 and sum(len(each.mask) for each in _kept.values()) > _MOST_BYTES:
            del _kept[next(iter(_kept))]
    return sight
