"""Changing markings, and keeping each one no lower than that of what holds it."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import exists, func, select, update

from repository.access import inheritance
from repository.access.control_tables import marking_expiries
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.tree import Protected
from repository.fileplan.tables import classes, folders
from repository.protection.things import (
    EVENTS,
    TABLES,
    Thing,
    beneath,
    places_of,
    thing_numbered,
    things_where,
)
from repository.records.changes import changed, save
from repository.records.fixity import all_folder_ids, metadata_digest
from repository.records.items import with_components
from repository.records.tables import items, placements
from repository.storage.schema import in_groups
from repository.work import Work


def remark(work: Work, things: Sequence[Thing], marking: str, reason: str) -> None:
    """Give things of one kind a marking, each with its event. The caller has checked the right."""
    for group in in_groups(thing for thing in things if thing.marking != marking):
        kind, numbers = group[0].kind, [thing.stamp.number for thing in group]
        inheritance.remarked(work, group)
        digests: dict[int, dict[str, Any]] = {number: {} for number in numbers}
        if kind == "item":
            rows = work.db.execute(select(items).where(items.c.number.in_(numbers))).all()
            marked = [changed(work, item, marking=marking) for item in with_components(work, rows)]
            save(work, marked)
            holders = all_folder_ids(work, marked)
            for item in marked:
                digest = metadata_digest(item, holders[item.stamp.number])
                digests[item.stamp.number] = {"metadata_sha256": digest}
        else:
            these = update(TABLES[kind]).where(TABLES[kind].c.number.in_(numbers))
            work.db.execute(these.values(marking=marking, **work.modified()))
        for thing in group:
            work.record(
                EVENTS[kind],
                thing,
                before={"marking": thing.marking},
                after={"marking": marking},
                reason=reason,
                **digests[thing.stamp.number],
            )


def floor_of(work: Work, thing: Thing) -> str:
    """The lowest marking that the policy lets it have where it is."""
    markings, policy = get_markings(work), get_policy(work)
    is_free = {"folder": policy.folder_below_class, "item": policy.record_below_folder}
    above = folders if thing.kind == "item" else classes
    query = select(above.c.marking).where(above.c.number.in_(places_of(work, thing)))
    found = [] if is_free.get(thing.kind) else work.db.scalars(query).all()
    return min(found, key=markings.names.index, default=markings.lowest)


def held_by(work: Work, thing: Thing) -> str:
    """The marking that a folder's records hold it up to. Those that have expired do not count."""
    markings, expiry = get_markings(work), marking_expiries.c
    if thing.kind != "folder" or get_policy(work).record_above_folder:
        return markings.lowest
    expired = (expiry.object_number == items.c.number) & (expiry.expires_at <= work.now)
    held = (
        select(func.coalesce(expiry.expires_to, items.c.marking))
        .select_from(items.join(placements).outerjoin(marking_expiries, expired))
        .where(placements.c.folder_number == thing.stamp.number)
    )
    found: list[str] = list(work.db.scalars(held.distinct()))
    return max(found, key=markings.names.index, default=markings.lowest)


def raise_beneath(work: Work, top: Thing, marking: str, reason: str, *, expiring: bool) -> None:
    """Raise what is lower, seen by the actor or not. If `expiring`, it falls back with `top`.

    A record that is also in a lower folder elsewhere keeps its marking, for that folder's readers.
    """
    lower = get_markings(work).up_to(marking)[:-1]
    placed, holder = placements.alias(), folders.alias()
    also_lower = exists().where(
        placed.c.item_number == items.c.number,
        placed.c.folder_number == holder.c.number,
        holder.c.marking.in_(lower),
    )
    for kind, under in beneath(top) if lower else ():
        if kind == "item":
            if get_policy(work).record_below_folder:
                return
            under &= ~also_lower
        found = things_where(work, kind, under, TABLES[kind].c.marking.in_(lower))
        remark(work, found, marking, reason)
        if expiring:
            inheritance.pass_on_expiry(
                work, top, {each.stamp.number: each.marking for each in found}
            )


def after_move(work: Work, moved: Sequence[Protected]) -> None:
    """Raise classes or folders, and all that they hold, to the marking of their new class."""
    markings, reason = get_markings(work), "It was moved under a class with this marking."
    for each in moved:
        thing = thing_numbered(work, each.stamp.number)
        above = work.db.scalar(select(classes.c.marking).filter_by(number=thing.parent_number))
        if above is not None and above != markings.lowest:
            remark(work, [thing], markings.higher(thing.marking, above), reason)
            raise_beneath(work, thing, above, reason, expiring=False)
