"""What is to happen to the folders, parts and records that a report asks about."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, and_, exists, func, select

from repository.access.rule import sees_item
from repository.fileplan.classes import get_class
from repository.fileplan.folders import get_folder
from repository.metadata.model import DEFAULT_TYPE, RECORD_TYPE
from repository.metadata.tables import field_values
from repository.records.tables import items, placements
from repository.reports.asking import Asked, Parameter
from repository.reports.shape import Link
from repository.reports.sql import summed
from repository.retention import due
from repository.retention.model import Kind
from repository.retention.outlook import Outlook, folder_outlooks, outlooks
from repository.retention.rulebook import Rulebook
from repository.retention.tables import allocations
from repository.retention.targets import Target, records_where
from repository.storage.schema import in_groups
from repository.work import Work


class Volume(NamedTuple):
    """Of the records of one type and format."""

    record_type: str
    media_type: str
    records: int
    size: int


def link_to(target: Target) -> Link:
    if target.folder:
        return Link("folder", target.folder.stamp.id)
    return Link("class" if target.kind is Kind.CLASS else "item", target.stamp.id)


def _in_section(work: Work, asked: Asked) -> Iterator[Outlook]:
    section = asked.section
    if section is None or section.kind == "class":
        yield from due.all_outlooks(
            work, under=get_class(work, section.stamp.id) if section else None
        )
        return
    book, number = Rulebook(work), placements.c.item_number
    yield from folder_outlooks(book, [get_folder(work, section.stamp.id)])
    filed = select(number).where(placements.c.folder_number == section.stamp.number)
    for numbers in due.batches(work, filed.where(due.separately_scheduled(book, number))):
        yield from outlooks(book, records_where(work, items.c.number.in_(numbers)))


def scheduled(work: Work, asked: Asked) -> Iterator[Outlook]:
    """Those that follow a schedule, or the one that was asked for."""
    wanted = asked.typed.get(Parameter.SCHEDULE)
    return (e for e in _in_section(work, asked) if e.schedule and wanted in (None, e.schedule.code))


def falling_due(work: Work, asked: Asked) -> Iterator[tuple[Outlook, list[Volume]]]:
    """Those whose next step is in the period, each with the records that the step is for."""
    action, book = asked.typed.get(Parameter.ACTION), Rulebook(work)
    wanted = (
        each
        for each in scheduled(work, asked)
        if each.due_on and each.due_on in asked.period and action in (None, each.action)
    )
    for batch in in_groups(wanted):
        volumes = _volumes(book, [each.target for each in batch])
        yield from ((each, volumes[each.target.number]) for each in batch)


def _volumes(book: Rulebook, targets: Sequence[Target]) -> dict[int, list[Volume]]:
    """A part or record that has a schedule of its own is not counted with its folder too."""
    work, placed, values = book.work, placements.c, field_values.alias()
    typed = values.c
    with_type = items.outerjoin(
        values, and_(typed.object_number == items.c.number, typed.field == RECORD_TYPE)
    )

    def counting(holder: ColumnElement[Any], kind: Kind) -> Select[*tuple[Any, ...]]:
        keys = holder, typed.value, items.c.media_type
        return (
            select(*keys, func.count(), summed(items.c.size))
            .select_from(with_type)
            .where(holder.in_([each.number for each in targets if each.kind is kind]))
            .where(sees_item(work.actor, items))
            .group_by(*keys)
        )

    follows = placed.item_number == items.c.number, ~due.separately_scheduled(book, items.c.number)
    in_own_part = exists().where(allocations.c.subject_number == placed.part_number)
    of_parts = placed.folder_number.in_(
        {t.folder.stamp.number for t in targets if t.part and t.folder}
    )
    found = defaultdict(list)
    for query in (
        counting(placed.folder_number, Kind.FOLDER).where(*follows, ~in_own_part),
        counting(placed.part_number, Kind.PART).where(*follows, of_parts),
        counting(items.c.number, Kind.RECORD),
    ):
        for number, key, *rest in work.db.execute(query):
            found[number].append(
                Volume(book.catalogue.record_types[key or DEFAULT_TYPE].name, *rest)
            )
    return found
