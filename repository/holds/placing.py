"""Placing, listing and lifting holds. People know of a hold through the folders that they see."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, delete, exists, insert, select

from repository.access import tree
from repository.access.sections import require_in
from repository.errors import Invalid, NotFound
from repository.fileplan.folders import Folder, get_folders, numbered_folders
from repository.holds.tables import held_folders, holds
from repository.storage.schema import in_groups
from repository.text import checked_name, one_line
from repository.work import Event, Permission, Stamp, Work


@dataclass(frozen=True, slots=True)
class Hold:
    stamp: Stamp
    reason: str
    #: Those that the actor sees, in the order of their paths.
    folders: list[Folder]


def _holds_where(work: Work, *conditions: ColumnElement[bool]) -> list[Hold]:
    query = select(holds, held_folders.c.folder_number).join_from(holds, held_folders)
    rows = work.db.execute(query.where(*conditions).order_by(holds.c.number.desc())).all()
    seen = numbered_folders(work, {row.folder_number for row in rows})
    found: dict[tuple[Stamp, str], list[Folder]] = defaultdict(list)
    for row in rows:
        if folder := seen.get(row.folder_number):
            found[Stamp.of(row), row.reason].append(folder)
    return [Hold(*hold, sorted(held, key=lambda each: each.path)) for hold, held in found.items()]


def list_holds(work: Work) -> list[Hold]:
    """Newest first."""
    return _holds_where(work)


def get_hold(work: Work, hold_id: str) -> Hold:
    if found := _holds_where(work, holds.c.id == one_line(hold_id)):
        return found[0]
    raise NotFound("There is no such hold. It may have been lifted.")


def holds_on(work: Work, thing: tree.Protected) -> list[Hold]:
    """The holds on a folder or on an item's folders, each with only those folders."""
    places = tree.holders_of(work, [thing.stamp.number]) or {thing.stamp.number}
    return _holds_where(work, held_folders.c.folder_number.in_(places))


def place_hold(work: Work, folder_ids: Sequence[str], reason: str) -> Hold:
    """It also covers whatever is filed in the folders later. A folder can be under several."""
    chosen = get_folders(work, folder_ids)
    if not chosen:
        raise Invalid("Choose at least one folder to hold.", field="folders")
    for folder in chosen:
        require_in(work, Permission.PLACE_HOLD, folder)
    hold = Hold(work.new_stamp(), checked_name(reason, "The reason", 1000, field="reason"), chosen)
    work.db.execute(insert(holds).values(**hold.stamp.columns(), reason=hold.reason))
    rows = [{"hold_number": hold.stamp.number, "folder_number": f.stamp.number} for f in chosen]
    work.db.execute(insert(held_folders), rows)
    for folder in chosen:
        work.record(Event.FOLDER_HELD, folder, hold=hold.stamp.id, reason=hold.reason)
    return hold


def lift_hold(work: Work, hold_id: str, reason: str = "") -> Hold:
    """Release the hold's folders that the actor sees. It stays on any others."""
    hold = get_hold(work, hold_id)
    for folder in hold.folders:
        require_in(work, Permission.PLACE_HOLD, folder)
    why = (
        {"reason": checked_name(reason, "The reason", 1000, field="reason")}
        if reason.strip()
        else {}
    )
    its_own = held_folders.c.hold_number == hold.stamp.number
    for numbers in in_groups(folder.stamp.number for folder in hold.folders):
        these = held_folders.c.folder_number.in_(numbers)
        work.db.execute(delete(held_folders).where(its_own, these))
    work.db.execute(
        delete(holds).where(holds.c.number == hold.stamp.number, ~exists().where(its_own))
    )
    for folder in hold.folders:
        work.record(Event.FOLDER_RELEASED, folder, folder=None, hold=hold.stamp.id, **why)
    return hold
