"""Markings whose period has ended, and that stay until somebody has looked at them again."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import islice

from sqlalchemy import exists, select, true

from repository.access.control_tables import controls, marking_expiries
from repository.access.rule import Condition, owns
from repository.protection.rights import AMENDS, may_change, may_loosen
from repository.protection.things import SEES, TABLES, Kind, Thing, things_where
from repository.work import Permission, Work

_AT_ONCE = 200
_expiry = marking_expiries.c


@dataclass(frozen=True, slots=True)
class Review:
    thing: Thing
    due_on: date


def stays(kind: Kind) -> Condition:
    """A marking that expires to itself does not fall. It comes up for review instead."""
    table = TABLES[kind]
    itself = (_expiry.object_number == table.c.number) & (_expiry.expires_to == table.c.marking)
    return exists().where(itself).correlate_except(marking_expiries)


def markings_to_review(work: Work, limit: int = 100) -> list[Review]:
    """Those that the actor sees and could lower: classes, then folders, then items."""
    if not work.actor.may(Permission.APPLY_ACCESS):
        return []
    if not work.db.scalar(select(exists().where(_expiry.expires_at <= work.now))):
        return []
    due = (thing for kind in TABLES for thing in _due(work, kind))
    mine = list(islice((t for t in due if may_loosen(work, t) and may_change(work, t)), limit))
    theirs = _expiry.object_number.in_([thing.stamp.number for thing in mine])
    query = select(_expiry.object_number, _expiry.expires_at).where(theirs)
    days = {number: at.date() for number, at in work.db.execute(query)}
    return [Review(thing, days[thing.stamp.number]) for thing in mine]


def _due(work: Work, kind: Kind) -> Iterator[Thing]:
    table, last = TABLES[kind], 0
    ended = select(_expiry.object_number).where(_expiry.expires_at <= work.now)
    wanted = table.c.number.in_(ended), stays(kind), _might_answer(work, kind)
    seen = SEES[kind](work.actor, table)
    while found := things_where(work, kind, *wanted, seen, table.c.number > last, limit=_AT_ONCE):
        yield from found
        last = found[-1].stamp.number


def _might_answer(work: Work, kind: Kind) -> Condition:
    """Wider than `may_loosen`. It spares most users' home pages a look at each thing in turn."""
    actor, table = work.actor, TABLES[kind]
    if actor.may(Permission.MANAGE_ACCESS) or actor.may_somewhere(AMENDS[kind]):
        return true()
    keeps_something = exists().where(controls.c.custodian_number.in_(sorted(actor.principals)))
    is_theirs = owns(actor, table) if kind == "item" else table.c.created_by == actor.name
    return is_theirs | keeps_something
