"""What the file plan and the records call as things are created, filed, moved, copied or deleted.

Lists, custodians and descriptors hold for everything beneath them as it stands, so nothing is
copied down. Markings are copied, because each object shows and is judged by its own.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from sqlalchemy import delete, exists, insert, select, update

from repository.access import tree
from repository.access.control_tables import (
    controls,
    list_entries,
    marking_expiries,
    previous_markings,
    shares,
)
from repository.access.custody import require_a_say
from repository.access.markings import get_markings
from repository.access.policy import get_policy
from repository.access.tree import Protected
from repository.storage.schema import in_groups
from repository.work import Event, Work


def created(work: Work, parent: Protected | None, numbers: Collection[int]) -> None:
    """New classes or folders that took their parent's marking lose it when the parent does."""
    if parent is not None and numbers:
        pass_on_expiry(work, parent, dict.fromkeys(numbers))


def last_access(work: Work, doomed: Protected) -> dict[str, Any]:
    """Details for the event of a deletion, by which the trail knows who may read of the thing."""
    listed = bool(_with_lists(work, guards_of(work, doomed.stamp.number)))
    return {"marking": doomed.marking, "listed": listed}


def deleted(work: Work, numbers: Iterable[int]) -> None:
    for group in in_groups(numbers):
        for table in (controls, list_entries, marking_expiries, previous_markings, shares):
            work.db.execute(delete(table).where(table.c.object_number.in_(group)))


def destroyed(work: Work, numbers: Sequence[int], place: Protected | None) -> None:
    """Only lists stay, to guard the stubs: the things' own, and those of their last place."""
    _keep_lists(work, guards_of(work, place.stamp.number if place else None), numbers)
    for group in in_groups(numbers):
        for table in (controls, marking_expiries, previous_markings, shares):
            work.db.execute(delete(table).where(table.c.object_number.in_(group)))


def remarked(work: Work, before: Sequence[Protected]) -> None:
    """Keep the markings that these are losing. An expiry goes with the marking that it was for."""
    if not before:
        return
    when = {"changed_at": work.now, "changed_by": work.actor.name}
    rows = [{"object_number": each.stamp.number, "marking": each.marking} | when for each in before]
    work.db.execute(insert(previous_markings), rows)
    for group in in_groups(each.stamp.number for each in before):
        work.db.execute(delete(marking_expiries).where(marking_expiries.c.object_number.in_(group)))


def filed(work: Work, folder: Protected, items: Sequence[Protected]) -> dict[int, str]:
    """By number, the marking that each item must have on being declared or moved into `folder`."""
    markings, policy = get_markings(work), get_policy(work)
    after = {item.stamp.number: item.marking for item in items}
    if not policy.record_below_folder:
        after = {number: markings.higher(own, folder.marking) for number, own in after.items()}
        if raised := [item for item in items if item.marking != after[item.stamp.number]]:
            remarked(work, raised)
            pass_on_expiry(work, folder, {item.stamp.number: item.marking for item in raised})
    if not policy.record_above_folder:
        raise_folder(work, folder, after.values())
    return after


def placed(work: Work, folder: Protected, records: Sequence[Protected]) -> None:
    """Before records are filed in a further folder, whose readers will then see them."""
    if not work.actor.sees_everything:
        for record in records:
            numbers = [record.stamp.number]
            require_a_say(work, numbers, tree.holders_of(work, numbers))
    if records and not get_policy(work).record_above_folder:
        raise_folder(work, folder, [record.marking for record in records])


def leaving(
    work: Work, things: Sequence[Protected], old: Protected | None, new: Protected | None
) -> None:
    """Before a move. What guarded the things in their old place goes with them."""
    numbers = [thing.stamp.number for thing in things]
    left = set(guards_of(work, old.stamp.number if old else None))
    require_a_say(work, numbers, [old.stamp.number] if old else [])
    alone = _standing_alone(work, numbers)
    lost = left - set(guards_of(work, new.stamp.number if new else None))
    _keep_lists(work, lost, [number for number in numbers if number not in alone])


def copied(work: Work, original: Protected, copy: Protected, folder: Protected | None) -> None:
    """A copy has its original's controls, and keeps the lists of the places that it is not in."""
    source, target = original.stamp.number, copy.stamp.number
    holders = tree.holders_of(work, [source])
    require_a_say(work, [source], holders)
    for table in (controls, marking_expiries, list_entries):
        for row in work.db.execute(select(table).filter_by(object_number=source)).mappings().all():
            if row.get("expires_to") == original.marking != copy.marking:
                continue  # The original's day of review would be a fall for a copy marked higher.
            own_list = {"list_number": target} if row.get("list_number") == source else {}
            work.db.execute(insert(table), {**row, "object_number": target, **own_list})
    # Readers come through any one folder, so one folder's lists are enough to widen nothing.
    staying = set(guards_of(work, folder.stamp.number if folder else None))
    lost = [_with_lists(work, set(guards_of(work, each)) - staying) for each in sorted(holders)]
    _keep_lists(work, min(lost, key=len, default=set()), [target])


def lists_over(work: Work, item_number: int) -> set[int]:
    """The objects whose lists guard an item: itself, and the places of one of its folders."""
    holders = sorted(tree.holders_of(work, [item_number]))
    ways_in = [_with_lists(work, guards_of(work, each)) for each in holders]
    return _with_lists(work, [item_number]) | min(ways_in, key=len, default=set())


def guard_alike(work: Work, objects: Collection[int], number: int) -> None:
    """Add the lists that are on these objects to those that are stored under `number`."""
    _keep_lists(work, objects, [number])


def raise_folder(work: Work, folder: Protected, held: Iterable[str]) -> None:
    """Raise a folder to the highest of the markings `held` in it."""
    this = tree.folders.c.number == folder.stamp.number
    present = work.db.execute(select(tree.folders.c.marking).where(this)).scalar_one()
    highest = max([present, *held], key=get_markings(work).names.index)
    if highest != present:
        remarked(work, [folder])
        work.db.execute(update(tree.folders).where(this).values(marking=highest, **work.modified()))
        work.record(
            Event.FOLDER_ACCESS_CHANGED,
            folder,
            before={"marking": present},
            after={"marking": highest},
            reason="It holds a record with this marking.",
        )


def guards_of(work: Work, place: int | None) -> list[int]:
    """The class or folder, and the classes whose lists hold for it."""
    if place is None:
        return []
    return [place] if _standing_alone(work, [place]) else tree.chain_of(work, place)


def _standing_alone(work: Work, numbers: Iterable[int]) -> set[int]:
    alone = select(controls.c.object_number).where(controls.c.stands_alone)
    return {
        number
        for group in in_groups(numbers)
        for number in work.db.scalars(alone.where(controls.c.object_number.in_(group)))
    }


def _with_lists(work: Work, places: Collection[int]) -> set[int]:
    listed = list_entries.c.object_number
    return set(work.db.scalars(select(listed).where(listed.in_(places))))


def _keep_lists(work: Work, places: Collection[int], numbers: Sequence[int]) -> None:
    entry = list_entries.c
    found = work.db.execute(select(list_entries).where(entry.object_number.in_(places))).all()
    lists: dict[tuple[int, int], set[tuple[int, str]]] = {}
    for row in found:
        members = lists.setdefault((row.object_number, row.list_number), set())
        members.add((row.principal_number, row.kind))
    for number in numbers if lists else ():
        on_class = work.db.scalar(select(exists().where(tree.classes.c.number == number)))
        held: dict[int, set[tuple[int, str]]] = {}
        for row in work.db.execute(select(list_entries).filter_by(object_number=number)):
            held.setdefault(row.list_number, set()).add((row.principal_number, row.kind))
        for members in lists.values():
            if members not in held.values():
                fresh = min([0, *held]) - 1
                held[fresh] = members
                kept = {"object_number": number, "list_number": fresh, "on_class": on_class}
                rows = [kept | {"principal_number": who, "kind": kind} for who, kind in members]
                work.db.execute(insert(list_entries), rows)


def pass_on_expiry(work: Work, parent: Protected, own: dict[int, str | None]) -> None:
    """`own` has the marking that each had before, below which it does not fall.

    A day of review is not passed on: whoever reviews the parent can pass their decision down.
    """
    query = select(marking_expiries).filter_by(object_number=parent.stamp.number)
    query = query.where(marking_expiries.c.expires_to != parent.marking)
    if own and (expiry := work.db.execute(query).first()):
        higher = get_markings(work).higher
        rows = [
            {
                "object_number": number,
                "expires_at": expiry.expires_at,
                "expires_to": higher(expiry.expires_to, marking or expiry.expires_to),
            }
            for number, marking in own.items()
        ]
        work.db.execute(insert(marking_expiries), rows)
