"""Lowering the markings whose time is up."""

from sqlalchemy import delete, select

from repository.access.control_tables import marking_expiries
from repository.access.markings import get_markings
from repository.protection.reviews import stays
from repository.protection.things import TABLES, Thing, things_where
from repository.protection.upgrades import floor_of, held_by, remark
from repository.work import Actor, Store, Work

_AT_ONCE = 200
_expiry = marking_expiries.c


def _due(work: Work) -> list[Thing]:
    """From the top of the plan down, since nothing falls below what holds it."""
    due = select(_expiry.object_number).where(_expiry.expires_at <= work.now)
    for kind, table in TABLES.items():
        limit = None if kind == "class" else _AT_ONCE
        if found := things_where(work, kind, table.c.number.in_(due), ~stays(kind), limit=limit):
            return sorted(found, key=lambda thing: len(thing.label))
    return []


def _expire(work: Work, thing: Thing) -> bool:
    this, order = _expiry.object_number == thing.stamp.number, get_markings(work).names.index
    chosen = work.db.execute(select(_expiry.expires_to).where(this)).scalar_one()
    allowed = max(chosen, floor_of(work, thing), held_by(work, thing), key=order)
    work.db.execute(delete(marking_expiries).where(this))
    if falls := order(allowed) < order(thing.marking):
        remark(work, [thing], allowed, "The marking expired.")
    return falls


def expire_markings(store: Store, actor: Actor) -> int:
    """Returns how many fell. Each falls as far as its class or folder lets it, and stays there."""
    with store.read(actor) as work:
        waiting = bool(_due(work))
    count = 0
    while waiting:
        with store.write(actor) as work:
            due = _due(work)
            count += sum(_expire(work, thing) for thing in due)
        waiting = bool(due)
    return count
