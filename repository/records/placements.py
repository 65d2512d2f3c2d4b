"""Where records are filed, as far as the actor may know."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import select

from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders, parts
from repository.records.item import Item, State
from repository.records.tables import placements
from repository.storage.schema import in_groups
from repository.work import Work


@dataclass(frozen=True, slots=True)
class Placement:
    folder: Folder
    part: int
    placed_at: datetime
    placed_by: str


def placements_of(work: Work, items: Sequence[Item]) -> dict[str, list[Placement]]:
    """By item id, oldest first. Placements in folders that the actor cannot see are left out."""
    ids = {item.stamp.number: item.stamp.id for item in items if item.state is State.RECORD}
    found: dict[str, list[Placement]] = defaultdict(list)
    for numbers in in_groups(ids):
        of_these = placements.c.item_number.in_(numbers)
        holders = folders.c.number.in_(select(placements.c.folder_number).where(of_these))
        seen = {folder.stamp.number: folder for folder in folders_where(work, holders)}
        query = select(placements, parts.c.ordinal).join(parts).where(of_these)
        for row in work.db.execute(query.order_by(placements.c.placed_at)):
            if folder := seen.get(row.folder_number):
                placement = Placement(folder, row.ordinal, row.placed_at, row.placed_by)
                found[ids[row.item_number]].append(placement)
    return found
