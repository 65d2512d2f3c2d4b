"""Parts: the segments of a folder. Only the newest is open, unless one has been reopened.

These functions trust their caller to have fetched the folder under the access rule.
"""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from sqlalchemy import Row, insert, select, update

from repository.errors import NotFound
from repository.fileplan.folder import Folder
from repository.fileplan.tables import parts
from repository.text import utc_text
from repository.work import Event, Stamp, Work


@dataclass(frozen=True, slots=True)
class Part:
    stamp: Stamp
    ordinal: int
    opened_at: datetime
    #: When it was first closed. Reopening does not move this, since retention counts from it.
    closed_at: datetime | None = None
    reopened_at: datetime | None = None
    #: When the folder's cut-off rule closes it, as things stand.
    cut_off_at: datetime | None = None
    #: Where its paper is kept, if that is not with the folder's.
    location_number: int | None = None

    @property
    def label(self) -> str:
        return f"Part {self.ordinal}"

    @property
    def is_closed(self) -> bool:
        return self.closed_at is not None and self.reopened_at is None


def part_from_row(row: Row[*tuple[Any, ...]]) -> Part:
    times = (row.opened_at, row.closed_at, row.reopened_at, row.cut_off_at)
    return Part(Stamp.of(row), row.ordinal, *times, row.location_number)


def parts_of(work: Work, folder: Folder) -> list[Part]:
    """Oldest first."""
    query = select(parts).filter_by(folder_number=folder.stamp.number).order_by("ordinal")
    return list(map(part_from_row, work.db.execute(query)))


def newest_part(work: Work, folder: Folder) -> Part:
    query = select(parts).filter_by(folder_number=folder.stamp.number)
    return part_from_row(work.db.execute(query.order_by(parts.c.ordinal.desc()).limit(1)).one())


def get_part(work: Work, folder: Folder, ordinal: int) -> Part:
    for part in parts_of(work, folder):
        if part.ordinal == ordinal:
            return part
    raise NotFound(f"{folder.path} has no part {ordinal}.")


def save_part(work: Work, part: Part, **changes: Any) -> Part:
    this = update(parts).filter_by(number=part.stamp.number)
    work.db.execute(this.values(**changes, **work.modified()))
    return replace(part, stamp=part.stamp._replace(**work.modified()), **changes)


def shut(work: Work, folder: Folder, part: Part) -> Part:
    """Close a part, as of its cut-off if that has come. A reopened one keeps its date."""
    if part.is_closed:
        return part
    if part.closed_at:
        work.record(Event.PART_CLOSED, part, folder=folder, closing_date_kept=True)
        return save_part(work, part, reopened_at=None)
    due = part.cut_off_at if part.cut_off_at and part.cut_off_at <= work.now else None
    why: dict[str, Any] = {"cut_off_at": utc_text(due)} if due else {}
    work.record(Event.PART_CLOSED, part, folder=folder, **why)
    return save_part(work, part, closed_at=due or work.now, cut_off_at=due)


def new_part(work: Work, folder: Folder, ordinal: int, opened_at: datetime) -> Part:
    """A part with its event, for `insert_parts` to store."""
    due = folder.cut_off.due(work.now, opened_at, None)
    part = Part(work.new_stamp(), ordinal, opened_at, cut_off_at=due)
    work.record(Event.PART_OPENED, part, folder=folder)
    return part


def insert_parts(work: Work, added: list[tuple[Folder, Part]]) -> None:
    rows = [
        part.stamp.columns()
        | {
            "folder_number": folder.stamp.number,
            "ordinal": part.ordinal,
            "opened_at": part.opened_at,
            "cut_off_at": part.cut_off_at,
        }
        for folder, part in added
    ]
    work.db.execute(insert(parts), rows)


def add_part(work: Work, folder: Folder) -> Part:
    """Close the newest part, and start the next."""
    last = shut(work, folder, newest_part(work, folder))
    part = new_part(work, folder, last.ordinal + 1, work.now)
    insert_parts(work, [(folder, part)])
    return part
