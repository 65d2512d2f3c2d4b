"""Going through all that has a schedule, a batch at a time. Only what the actor sees is given."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from sqlalchemy import ColumnElement, Select, select, true

from repository.access.tree import branches
from repository.errors import Invalid
from repository.fileplan.dates import day_from
from repository.fileplan.folders import numbered_folders
from repository.fileplan.plan_class import PlanClass
from repository.fileplan.tables import folders
from repository.metadata.model import RECORD_TYPE
from repository.metadata.tables import field_values
from repository.records.tables import items, placements
from repository.retention.model import Action, Kind
from repository.retention.outlook import Outlook, folder_outlooks, outlooks
from repository.retention.rulebook import Rulebook, code_of
from repository.retention.schedules import get_schedule
from repository.retention.spelling import choice_from
from repository.retention.tables import allocations
from repository.retention.targets import Target, records_where
from repository.work import Work

BATCH = 500


class Position(NamedTuple):
    """A place in a listing. It stays good when what was there has been destroyed."""

    among_records: int = 0
    number: int = 0
    part: int = 0

    @classmethod
    def of(cls, target: Target) -> "Position":
        whole = target.folder or target
        return cls(
            int(not target.folder), whole.stamp.number, target.part.ordinal if target.part else 0
        )

    @classmethod
    def read(cls, text: str) -> "Position":
        if not re.fullmatch(r"[01]-[0-9]{1,15}-[0-9]{1,9}", text):
            raise Invalid("That is not a place in the list. Start from its first page.")
        return cls(*map(int, text.split("-")))

    @property
    def text(self) -> str:
        return "-".join(map(str, self))


def batches(work: Work, query: Select[int], after: int = 0) -> Iterator[list[int]]:
    """The numbers that `query` selects, in order. No cursor stays open between batches."""
    column = query.selected_columns[0]
    ordered = query.order_by(column).limit(BATCH)
    while numbers := list(work.db.scalars(ordered.where(column > after))):
        yield numbers
        after = numbers[-1]


def schedules_records(book: Rulebook) -> bool:
    """Most stores give no record a schedule, and so need not look through their records."""
    own = select(allocations.c.kind).filter_by(kind=Kind.RECORD)
    return any(book.types.values()) or bool(book.work.db.scalar(select(own.exists())))


def separately_scheduled(book: Rulebook, number: ColumnElement[int]) -> ColumnElement[bool]:
    """Holds for the numbers of records that have a schedule, their own or their type's."""
    column, keys = field_values.c, [key for key, chain in book.types.items() if chain]
    typed = select(column.field).where(
        column.object_number == number, column.field == RECORD_TYPE, column.value.in_(keys)
    )
    own = select(allocations.c.kind).where(allocations.c.subject_number == number)
    return own.exists() | typed.exists()


def all_outlooks(
    work: Work, *, under: PlanClass | None = None, after: Position | None = None
) -> Iterator[Outlook]:
    """Every folder with its separate parts, oldest first, and then every scheduled record.

    Memory grows with the number of classes and schedules only. `after` resumes a listing.
    """
    book, within = Rulebook(work), select(folders.c.number)
    if under:
        within = within.where(folders.c.class_number.in_(branches([under.stamp.number])))
    reached = after or Position()
    if not reached.among_records:
        for numbers in batches(work, within, reached.number - 1):
            seen = numbered_folders(work, numbers)
            found = folder_outlooks(book, [seen[n] for n in numbers if n in seen])
            yield from (each for each in found if Position.of(each.target) > reached)
    if not schedules_records(book):
        return
    filed = select(placements.c.number).where(
        placements.c.item_number == items.c.number, placements.c.folder_number.in_(within)
    )
    scheduled = select(items.c.number).where(separately_scheduled(book, items.c.number))
    for numbers in batches(work, scheduled, reached.number if reached.among_records else 0):
        these = items.c.number.in_(numbers), filed.exists() if under else true()
        yield from outlooks(book, records_where(work, *these))


def find_due(work: Work, *, under: PlanClass | None = None) -> Iterator[Outlook]:
    """What has fallen due by the server's clock, with what is held among it."""
    return (each for each in all_outlooks(work, under=under) if each.is_due)


def asked_for(
    work: Work, until: str = "", action: str = "", code: str = "", after: str = ""
) -> Iterator[Outlook]:
    """What is due by a day, or else by today. A schedule with no day gives all that it governs.

    The filters are as they were typed.
    """
    wanted = get_schedule(work, code).code if code else None
    step = choice_from(Action, action) if action else None
    last = day_from(until) if until else None if wanted else work.now.date()
    return (
        each
        for each in all_outlooks(work, after=Position.read(after) if after else None)
        if step in (None, each.action) and wanted in (None, code_of(each.chain))
        if last is None or (each.due_on is not None and each.due_on <= last)
    )


def page_of(found: Iterator[Outlook], limit: int) -> tuple[list[Outlook], str | None]:
    """The first few, and where the rest start if there are more."""
    page = list(islice(found, limit + 1))
    return page[:limit], Position.of(page[limit - 1].target).text if page[limit:] else None
