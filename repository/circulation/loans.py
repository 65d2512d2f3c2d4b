"""Who has paper out, and who had it. Whoever sees a folder sees its loans."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from enum import StrEnum

from sqlalchemy import ColumnElement, false

from repository.circulation.tables import loans
from repository.circulation.volumes import Volume, seen_rows, with_volumes
from repository.fileplan.folders import Folder
from repository.locations.finding import path_of
from repository.storage.schema import in_groups
from repository.work import Stamp, Work

IS_OUT = loans.c.ended_at.is_(None)


class Ending(StrEnum):
    CHECKED_IN = "checked-in"
    PASSED_ON = "passed-on"
    RENEWED = "renewed"


@dataclass(frozen=True, slots=True)
class Loan:
    stamp: Stamp
    volume: Volume
    #: A user's name or a location's path.
    holder: str
    #: One of these is set while it is out.
    user_number: int | None
    location_number: int | None
    due_on: date | None
    is_overdue: bool
    note: str | None
    ended_at: datetime | None = None
    ending: Ending | None = None

    @property
    def part(self) -> int | None:
        return self.volume.part

    @property
    def out_at(self) -> datetime:
        return self.stamp.created_at

    def covers(self, part: int | None) -> bool:
        """Whether any paper of that part, or of the whole folder, is out on this loan."""
        return self.volume.overlaps(part)


def loans_where(
    work: Work, *conditions: ColumnElement[bool], limit: int | None = None
) -> list[Loan]:
    """Newest first."""
    query = seen_rows(work, loans).add_columns(path_of(loans.c.location_number).label("place"))
    query = query.where(*conditions).order_by(loans.c.number.desc()).limit(limit)
    return [
        Loan(
            Stamp.of(row),
            volume,
            row.place or row.holder,
            row.user_number,
            row.location_number,
            row.due_on,
            bool(row.ended_at is None and row.due_on and row.due_on < work.today),
            row.note,
            row.ended_at,
            row.ending and Ending(row.ending),
        )
        for row, volume in with_volumes(work, query)
    ]


def loans_out(work: Work, folder_numbers: Iterable[int]) -> dict[int, list[Loan]]:
    """By folder, for those that have paper out."""
    found: dict[int, list[Loan]] = {}
    for group in in_groups(folder_numbers):
        for loan in loans_where(work, IS_OUT, loans.c.folder_number.in_(group)):
            found.setdefault(loan.volume.folder.stamp.number, []).append(loan)
    return found


def loans_on(work: Work, volume: Volume) -> list[Loan]:
    """Those on which any of its paper is out."""
    out = loans_where(work, IS_OUT, loans.c.folder_number == volume.folder.stamp.number)
    return [each for each in out if each.covers(volume.part)]


def loan_history(work: Work, folder: Folder) -> list[Loan]:
    return loans_where(work, loans.c.folder_number == folder.stamp.number)


def list_loans(
    work: Work,
    *,
    overdue: bool = False,
    mine: bool = False,
    after: int | None = None,
    limit: int | None = None,
) -> list[Loan]:
    """What is out now. `after` is the number of the last loan on the page before."""
    conditions: list[ColumnElement[bool]] = [IS_OUT]
    if overdue:
        conditions.append(loans.c.due_on < work.today)
    if mine:
        me = work.actor.user_number
        conditions.append(false() if me is None else loans.c.user_number == me)
    if after is not None:
        conditions.append(loans.c.number < after)
    return loans_where(work, *conditions, limit=limit)
