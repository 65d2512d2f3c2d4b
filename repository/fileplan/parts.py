"""Parts: the segments of a folder. Only the newest is open, and it takes the new records.

These functions trust their caller to have fetched the folder under the access rule.
"""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, select, update

from repository.fileplan.tables import parts
from repository.work import Event, Stamp, Work
from repository.work.unit import Subject


@dataclass(frozen=True, slots=True)
class Part:
    stamp: Stamp
    ordinal: int
    opened_at: datetime
    closed_at: datetime | None = None

    @property
    def label(self) -> str:
        return f"Part {self.ordinal}"


def parts_of(work: Work, folder: Subject) -> list[Part]:
    """Oldest first."""
    query = select(parts).where(parts.c.folder_number == folder.stamp.number).order_by("ordinal")
    return [
        Part(Stamp.of(row), row.ordinal, row.opened_at, row.closed_at)
        for row in work.db.execute(query)
    ]


def close_open_part(work: Work, folder: Subject) -> None:
    for part in parts_of(work, folder):
        if part.closed_at is None:
            work.db.execute(
                update(parts)
                .where(parts.c.number == part.stamp.number)
                .values(closed_at=work.now, **work.modified())
            )
            work.record(Event.PART_CLOSED, part, folder=folder)


def add_part(work: Work, folder: Subject) -> Part:
    close_open_part(work, folder)
    part = Part(work.new_stamp(), len(parts_of(work, folder)) + 1, work.now)
    work.db.execute(
        insert(parts).values(
            **part.stamp.columns(),
            folder_number=folder.stamp.number,
            ordinal=part.ordinal,
            opened_at=work.now,
        )
    )
    work.record(Event.PART_OPENED, part, folder=folder)
    return part
