"""Records that somebody was refused: forbidden outright, or told that a hidden thing is not there.

Call it once the caller has had their answer. Neither its time nor its failure may reach them,
since either would tell what is hidden from what does not exist.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from repository.errors import Invalid, NotFound
from repository.fileplan.folders import folder_named
from repository.protection.things import Kind, Thing, get_thing, thing_named
from repository.text import one_line
from repository.work import Actor, Event, Permission, Store, Work

_EVENTS: dict[Kind, Event] = {
    "class": Event.CLASS_REFUSED,
    "folder": Event.FOLDER_REFUSED,
    "item": Event.ITEM_REFUSED,
}
_MOST_SOUGHT = 20


@dataclass(frozen=True, slots=True)
class Attempt:
    #: The way in: "API", "pages" or "WebDAV".
    through: str
    #: In the product's own words, since what the caller sent could name what others may not see.
    request: str
    address: str
    #: The ids or paths of the classes, folders or items that it named.
    sought: Iterable[str] = ()
    #: The words that forbade it. None if the caller was told that there is no such thing.
    forbidden: str | None = None


def record_refusal(store: Store, actor: Actor, attempt: Attempt) -> None:
    """Asking for something that does not exist is not a refusal, and is not recorded."""
    with store.read(Actor.service()) as work:
        found = (_find(work, typed) for typed in list(dict.fromkeys(attempt.sought))[:_MOST_SOUGHT])
        things = {thing.stamp.id: thing for thing in found if thing}
    if not things and attempt.forbidden is None:
        return
    told = {"through": attempt.through, "request": attempt.request, "address": attempt.address}
    with store.read(actor) as work:
        seen = [thing for thing in things.values() if _is_seen(work, thing)]
        for thing in (each for each in things.values() if each not in seen):
            work.record(_EVENTS[thing.kind], thing, folder=None, hidden=True, **told)
        if attempt.forbidden is not None:
            # Other refusals' words can name things.
            needs = (each.value for each in Permission if f"to {each.value}" in attempt.forbidden)
            told |= {"not_allowed_to": right} if (right := max(needs, key=len, default="")) else {}
            event = _EVENTS[seen[0].kind] if seen else Event.ACCESS_REFUSED
            work.record(event, seen[0] if seen else None, folder=None, **told)


def _find(work: Work, typed: str) -> Thing | None:
    with suppress(NotFound, Invalid):
        return thing_named(work, one_line(typed))
    with suppress(NotFound, Invalid):
        return get_thing(work, folder_named(work, typed).stamp.id)
    return None


def _is_seen(work: Work, thing: Thing) -> bool:
    with suppress(NotFound):
        return bool(get_thing(work, thing.stamp.id))
    return False
