"""Where records are filed, as far as the actor may know."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import bindparam, select

from repository.fileplan.folders import Folder, numbered_folders
from repository.fileplan.parts import Part
from repository.fileplan.tables import parts
from repository.records.item import Item, State
from repository.records.tables import placements
from repository.storage.schema import in_groups
from repository.work import Stamp, Work

_PLACEMENTS = (
    select(placements, parts.c.ordinal)
    .join(parts)
    .where(placements.c.item_number.in_(bindparam("numbers", expanding=True)))
    .order_by(placements.c.number)
)


@dataclass(frozen=True, slots=True)
class Placement:
    """A pointer from a folder to a record. It keeps its stamp when it is moved."""

    stamp: Stamp
    folder: Folder
    part: int
    #: When it came into this part.
    placed_at: datetime
    placed_by: str


def placements_of(work: Work, items: Sequence[Item]) -> dict[str, list[Placement]]:
    """By item id, oldest first. Placements in folders that the actor cannot see are left out."""
    ids = {item.stamp.number: item.stamp.id for item in items if item.state is State.RECORD}
    found: dict[str, list[Placement]] = defaultdict(list)
    for numbers in in_groups(ids):
        rows = work.db.execute(_PLACEMENTS, {"numbers": numbers}).all()
        seen = numbered_folders(work, {row.folder_number for row in rows})
        for row in rows:
            if folder := seen.get(row.folder_number):
                placement = Placement(
                    Stamp.of(row), folder, row.ordinal, row.placed_at, row.placed_by
                )
                found[ids[row.item_number]].append(placement)
    return found


def place_columns(work: Work, folder: Folder, part: Part) -> dict[str, Any]:
    """What a placement's row says of where it is, and of who put it there."""
    return {
        "folder_number": folder.stamp.number,
        "part_number": part.stamp.number,
        "placed_at": work.now,
        "placed_by": work.actor.name,
        "placer_number": work.actor.user_number,
    }
