"""A person's change to a marking or to its expiry, and what follows from it further down."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import UTC, date, datetime, time

from sqlalchemy import ColumnElement, delete, exists, insert, select, true, update

from repository.access import inheritance
from repository.access.control_tables import controls, marking_expiries
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.errors import Conflict, Invalid
from repository.fileplan.tables import classes, folders
from repository.protection.reviews import stays
from repository.protection.things import (
    SEES,
    TABLES,
    Kind,
    Thing,
    beneath,
    places_of,
    thing_numbered,
    things_where,
)
from repository.protection.upgrades import floor_of, held_by, raise_beneath, remark
from repository.records.tables import items, placements
from repository.storage.schema import in_groups
from repository.work import Permission, Work

_expiry = marking_expiries.c


def _alike(work: Work, top: Thing) -> Iterator[tuple[Kind, ColumnElement[bool]]]:
    """What lies beneath with the same marking, as far as the actor sees it and has a say in it."""
    actor = work.actor
    is_free = actor.may(Permission.MANAGE_ACCESS) or not get_policy(work).custodians_decide
    for kind, under in beneath(top):
        table = TABLES[kind]
        anothers = exists().where(
            controls.c.object_number == table.c.number,
            controls.c.custodian_number.is_not(None),
            controls.c.custodian_number.not_in(sorted(actor.principals)),
        )
        same = under & (table.c.marking == top.marking) & SEES[kind](actor, table)
        yield kind, same & (true() if is_free else ~anothers)


def lower(work: Work, thing: Thing, marking: str, reason: str, *, pass_down: bool) -> None:
    markings = get_markings(work)
    if markings.higher(marking, floor := floor_of(work, thing)) != marking:
        place = "folder" if thing.kind == "item" else "class"
        raise Conflict(f"Its {place} is marked '{floor}', so it cannot be marked lower.")
    remark(work, [thing], marking, reason)
    low, holder, placed = markings.up_to(marking), folders.alias(), placements.alias()
    in_a_low_folder = exists().where(
        placed.c.item_number == items.c.number,
        placed.c.folder_number == holder.c.number,
        holder.c.marking.in_(low),
    )
    lowered: list[Thing] = []
    for kind, alike in _alike(work, thing) if pass_down else ():
        if kind == "class":
            for each in sorted(things_where(work, kind, alike), key=lambda c: len(c.label)):
                if floor_of(work, each) in low:
                    remark(work, [each], marking, reason)
        elif kind == "folder":
            lowered = things_where(work, kind, alike, classes.c.marking.in_(low))
            remark(work, lowered, marking, reason)
        else:
            remark(work, things_where(work, kind, alike, in_a_low_folder), marking, reason)
    if not get_policy(work).record_above_folder:
        if held_by(work, thing) not in low:
            raise Conflict("A folder cannot be marked lower than the records in it.")
        for folder in lowered:
            inheritance.raise_folder(
                work, replace(folder, marking=marking), [held_by(work, folder)]
            )


def follow_raise(work: Work, thing: Thing, reason: str) -> None:
    """Carry a raised marking down to what the thing holds, or up to a record's folders."""
    raise_beneath(work, thing, thing.marking, reason, expiring=True)
    if thing.kind == "item" and not get_policy(work).record_above_folder:
        for number in places_of(work, thing):
            inheritance.raise_folder(work, thing_numbered(work, number), [thing.marking])


def set_expiry(work: Work, thing: Thing, on: date | None, to: str | None, pass_down: bool) -> None:
    """The marking falls at the start of that day, UTC. What shared the old expiry follows.

    If `to` is the marking that it has, that stays, and the thing alone comes up for review.
    """
    markings, this = get_markings(work), _expiry.object_number == thing.stamp.number
    falling = _expiry.expires_to != thing.marking
    was = work.db.scalar(select(_expiry.expires_at).where(this, falling))
    sharing = [
        (_expiry.expires_at == was)
        & _expiry.object_number.in_(select(TABLES[kind].c.number).where(under, ~stays(kind)))
        for kind, under in (beneath(thing) if was else ())
    ]
    work.db.execute(delete(marking_expiries).where(this))
    to = markings.named(to) if to else markings.lowest
    is_review = to == thing.marking != markings.lowest
    if on is None or is_review:
        for these in sharing:
            work.db.execute(delete(marking_expiries).where(these))
    if on is None:
        return
    at = datetime.combine(on, time(), UTC)
    if at <= work.now:
        raise Invalid("A marking can expire only on a day that is yet to come.", field="expires_on")
    if not is_review and markings.higher(to, thing.marking) == to:
        raise Invalid(
            f"A marking can expire only to a lower one, and this is '{thing.marking}'.",
            field="expires_to",
        )
    for these in sharing:
        work.db.execute(update(marking_expiries).where(these).values(expires_at=at))
    numbers = [thing.stamp.number]
    for kind, alike in _alike(work, thing) if pass_down and not is_review else ():
        numbers += work.db.scalars(select(TABLES[kind].c.number).where(alike))
    for some in in_groups(numbers):
        work.db.execute(delete(marking_expiries).where(_expiry.object_number.in_(some)))
        rows = [{"object_number": each, "expires_at": at, "expires_to": to} for each in some]
        work.db.execute(insert(marking_expiries), rows)
