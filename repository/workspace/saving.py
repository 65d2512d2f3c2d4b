"""Saving bytes at a path, in a workspace or a share: a new document, or a version of one."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta
from typing import Any

from sqlalchemy import insert, update

from repository.access.markings import get_markings
from repository.intake import Arrival, Receipt, take_in
from repository.intake.batch import amend
from repository.intake.wishes import described, folders_for
from repository.protection.changing import give_access
from repository.records.declaration import file_items
from repository.records.item import Item, State
from repository.records.items import get_item
from repository.records.links import Relation, add_link, links_of
from repository.records.tables import document_paths
from repository.storage.schema import in_groups
from repository.work import Event, Work
from repository.workspace.drafting import add_version
from repository.workspace.paths import (
    PathRow,
    Space,
    drop_row,
    follow,
    homes_of,
    items_at,
    rows_at,
    set_row,
)

#: Programs take a file away before they put the new one in its place. This is how long it may be.
RESUMES_WITHIN = timedelta(minutes=15)


def save_all(
    work: Work, space: Space, arrivals: Sequence[Arrival], *, resume: bool
) -> list[Receipt]:
    """`take_in`, but an arrival with a `path` carries on from what is there.

    With `resume`, so it does from what has only just gone from there. New files are taken in
    together, in a number of statements that does not grow with theirs.
    """
    rows = rows_at(work, space, {each.path for each in arrivals if each.path})
    rows = {key: row for key, row in rows.items() if _stands(work, row, resume)}
    there = items_at(work, rows.values())
    receipts: dict[int, Receipt] = {}
    fresh: dict[int, Arrival] = {}
    old: dict[int, tuple[PathRow, Item | None]] = {}
    for index, arrival in enumerate(arrivals):
        if row := rows.get(space.key_of(arrival.path)) if arrival.path else None:
            item = there.get(row.item_number)
            item = item if item and item.owner_number == arrival.owner_number else None
            if item and _is_edit(work, space, row, item, arrival):
                if item.state is State.DOCUMENT:
                    receipts[index] = _revise(work, row, item, arrival)
                    there[row.item_number] = receipts[index].item
                    continue
                markings = get_markings(work)
                asked = markings.chosen_by(work.actor, arrival.marking)
                arrival = replace(arrival, marking=markings.higher(asked, item.marking))
            old[index] = row, item
        fresh[index] = arrival
    if fresh:
        likely = [there[row.item_number] for row, item in old.values() if item]
        taken = take_in(work, list(fresh.values()), likely=likely)
        receipts |= zip(fresh, taken, strict=True)
        _bind(work, space, {i: each for i, each in fresh.items() if each.path}, old, receipts)
    return [receipts[index] for index in range(len(arrivals))]


def _stands(work: Work, row: PathRow, resume: bool) -> bool:
    return row.gone_at is None or (resume and work.now - row.gone_at <= RESUMES_WITHIN)


def _is_edit(work: Work, space: Space, row: PathRow, item: Item, arrival: Arrival) -> bool:
    """Whether these are new bytes for the item itself, and not for a mere copy of it."""
    new = arrival.staged.description
    # A version that was added in another way does not reach the share, whose file is then older.
    held = item.sha256 if row.is_home and not space.is_share else row.sha256
    if new.sha256 == held or new.message or item.message:
        return False
    if row.is_home:
        return True
    home = homes_of(work, [item.stamp.number]).get(item.stamp.number)
    return row.sha256 == item.sha256 and (home is None or home.gone_at is not None)


def _revise(work: Work, row: PathRow, item: Item, arrival: Arrival) -> Receipt:
    if not row.is_home and (home := homes_of(work, [item.stamp.number]).get(item.stamp.number)):
        drop_row(work, home)
    _note_return(work, row, item)
    staged = arrival.staged
    receipt = add_version(work, item.stamp.id, staged, arrival.origin, accepted=arrival.accepted)
    set_row(work, row, sha256=receipt.item.sha256, is_home=True, saved_at=work.now, gone_at=None)
    item = amend(work, receipt.item, arrival, get_markings(work))
    item = described(work, item, arrival, is_new=False)
    for folder in folders_for(work, arrival):
        [item] = file_items(work, [item], folder)
    if arrival.access:
        give_access(work, item, arrival.access)
    return replace(receipt, item=get_item(work, item.stamp.id) if arrival.access else item)


def _note_return(work: Work, row: PathRow, item: Item) -> None:
    was_discarded = row.gone_at and row.is_home and row.space_number == item.owner_number
    if was_discarded and item.state is State.DOCUMENT:
        work.record(Event.ITEM_RESTORED, item)


def _bind(
    work: Work,
    space: Space,
    arrivals: dict[int, Arrival],
    old: dict[int, tuple[PathRow, Item | None]],
    receipts: dict[int, Receipt],
) -> None:
    """Give each path to the item that has its bytes. It is the home of one that has no other."""
    homes = homes_of(work, (receipts[i].item.stamp.number for i in arrivals))
    new: list[dict[str, Any]] = []
    housed = {number for number, home in homes.items() if home.gone_at is None}
    for index, arrival in arrivals.items():
        item, saved = receipts[index].item, arrival.staged.description
        number, (row, before) = item.stamp.number, old.get(index, (None, None))
        if row and row.item_number == number:
            _note_return(work, row, item)
            set_row(work, row, sha256=saved.sha256, gone_at=None)
            housed |= {number} if row.is_home else set()
            continue
        if row and row.gone_at is None:
            drop_row(work, row)
        if row and row.is_home and before and before.state is State.RECORD and not item.message:
            _link(work, before, item)
        is_home = number not in housed and saved.sha256 == item.sha256
        if is_home and (left := homes.get(number)):
            drop_row(work, left)
            _note_return(work, left, item)
            item = follow(work, item, saved.filename, item.filename, saved.filename)
            receipts[index] = replace(receipts[index], item=item)
        housed |= {number} if is_home else set()
        values = {"item_number": number, "sha256": saved.sha256, "is_home": is_home}
        new.append(space.columns(str(arrival.path)) | values | {"saved_at": work.now})
    if new:
        work.db.execute(insert(document_paths), new)


def _link(work: Work, record: Item, document: Item) -> None:
    if all(each.other.stamp.id != document.stamp.id for each in links_of(work, record)):
        add_link(work, record, Relation.CONTINUED_AS, document)


def note_gone(work: Work, space: Space, paths: Sequence[str]) -> None:
    """Files have left a share. Their documents stay, and follow them if they turn up again."""
    theirs = update(document_paths).filter_by(space_number=space.number, gone_at=None)
    for keys in in_groups(map(space.key_of, paths)):
        work.db.execute(theirs.where(document_paths.c.key.in_(keys)).values(gone_at=work.now))
