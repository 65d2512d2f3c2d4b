"""The home page's panel of what is due.

Dates are reckoned, not stored, and going through a large plan takes seconds. So the page looks at
one batch, and then asks for a count of the rest, which is remembered for a while.
"""

import threading
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import islice
from typing import Any
from weakref import WeakKeyDictionary

from gateway.http.caller import Caller
from repository.disposal.runs import open_runs
from repository.retention.due import BATCH, Position, all_outlooks
from repository.retention.schedules import list_schedules
from repository.store import Repository
from repository.work import Actor, Permission, Work

_SHOWN = 5
_REMEMBERED_FOR = timedelta(minutes=10)


@dataclass(frozen=True, slots=True)
class _Count:
    due: int
    #: The places just before each of the first few. They hold no names, which could be erased.
    before: tuple[Position | None, ...]
    at: datetime


#: An actor includes all that they may see, so nobody is given another's count.
_counts: WeakKeyDictionary[Repository, dict[Actor, _Count]] = WeakKeyDictionary()
_counting = threading.Lock()


def _fresh(caller: Caller, work: Work) -> dict[Actor, _Count]:
    known = _counts.get(caller.repository, {})
    return {actor: each for actor, each in known.items() if work.now < each.at + _REMEMBERED_FOR}


def count_due(caller: Caller) -> None:
    """Go through everything, unless that was done for this user lately.

    One count runs at a time. Whoever cannot soon have a turn keeps the partial panel, since waiting
    would hold one of the threads that answer requests.
    """
    if _counting.acquire(timeout=2):
        try:
            _count(caller)
        finally:
            _counting.release()


def _count(caller: Caller) -> None:
    with caller.read() as work:
        if work.actor in (fresh := _fresh(caller, work)):
            return
        due = 0
        last: Position | None = None
        before: list[Position | None] = []
        for each in all_outlooks(work):
            due += each.is_due
            if each.is_due and due <= _SHOWN:
                before.append(last)
            last = Position.of(each.target)
        _counts[caller.repository] = fresh | {work.actor: _Count(due, tuple(before), work.now)}


def due_panel(caller: Caller, work: Work) -> dict[str, Any]:
    """What it lists is always read afresh. Only the number, and where to look, can be old."""
    has_schedules = bool(list_schedules(work))
    count = _fresh(caller, work).get(work.actor)
    oldest = list(islice(all_outlooks(work), BATCH)) if has_schedules else []
    due = [each for each in oldest if each.is_due]
    panel: dict[str, Any] = {"count": len(due), "counted_at": None, "only_oldest": None}
    if len(oldest) == BATCH and count:
        panel |= {"count": max(count.due, len(due)), "counted_at": count.at}
        for place in count.before[len(due) :]:
            found = next(all_outlooks(work, after=place), None)
            if found and found.is_due and found not in due:
                due.append(found)
    elif len(oldest) == BATCH:
        panel["only_oldest"] = BATCH
    runs = open_runs(work, _SHOWN) if work.actor.may_somewhere(Permission.DISPOSE) else []
    return panel | {"has_schedules": has_schedules, "first": due[:_SHOWN], "runs": runs}
