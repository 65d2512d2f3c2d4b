"""The file plan, or a section of it, as an outline of classes, folders and parts."""

from collections.abc import Iterator
from itertools import groupby

from sqlalchemy import bindparam, case, exists, func, select

from repository.access.rule import Condition, sees_class, sees_item
from repository.fileplan.schemes import Scheme, list_schemes
from repository.fileplan.tables import classes, folders, parts
from repository.locations.finding import path_of
from repository.records.tables import items, placements
from repository.reports.asking import Asked, Parameter
from repository.reports.shape import HOLDINGS, NO_PAPER, PAPER, Column, Form, Line, Link, Report
from repository.reports.sql import AnyRow, AnySelect, as_day, folders_asked, in_order, streamed
from repository.work import Work


def _classes(work: Work, scheme: Scheme, where: Condition) -> AnySelect:
    """Hidden ones too, since a folder can be open to people who are kept out of its class."""
    below = classes.alias()
    order = [classes.c.code] * scheme.naming.uses_codes + [classes.c.path_key]
    return (
        select(
            classes,
            case((sees_class(work.actor, classes), 1), else_=0).label("is_seen"),
            exists().where(below.c.parent_number == classes.c.number).label("has_classes"),
            exists().where(folders.c.class_number == classes.c.number).label("has_folders"),
        )
        .where(classes.c.scheme_number == scheme.stamp.number, where)
        .order_by(*in_order(*order))
    )


def _parts(work: Work, asked: Asked, scheme: Scheme) -> AnySelect:
    records = (
        select(func.count())
        .join_from(placements, items, items.c.number == placements.c.item_number)
        .where(placements.c.folder_number == parts.c.folder_number)
        .where(placements.c.part_number == parts.c.number, sees_item(work.actor, items))
    )
    order = [folders.c.code] * scheme.naming.uses_codes + [folders.c.title_key]
    return (
        select(
            *folders.c["id", "title", "code", "marking", "opened_at", "closed_at", "reopened_at"],
            folders.c.medium,
            path_of(folders.c.location_number).label("location"),
            path_of(parts.c.location_number).label("part_location"),
            parts.c.ordinal,
            parts.c.opened_at.label("part_opened_at"),
            parts.c.closed_at.label("part_closed_at"),
            parts.c.reopened_at.label("part_reopened_at"),
            records.scalar_subquery().label("records"),
        )
        .join_from(folders, parts)
        .where(folders.c.class_number == bindparam("holder"), folders_asked(work, asked))
        .order_by(*in_order(*order), parts.c.ordinal)
    )


def _folder_lines(
    work: Work, scheme: Scheme, holder: AnyRow, rows: list[AnyRow], depth: int
) -> Iterator[Line]:
    folder = rows[0]
    path, reference = f"{holder.path}/{folder.title}", None
    if folder.code:
        reference = scheme.naming.joined(holder.reference, folder.code)
    days = (
        as_day(work, folder.opened_at),
        None if folder.reopened_at else as_day(work, folder.closed_at),
    )
    records = sum(each.records for each in rows)
    cells = (folder.title, "folder", path, reference, folder.marking, *days, records)
    yield Line((*cells, folder.medium, folder.location), Link("folder", folder.id), depth)
    for part in rows:
        closed = None if part.part_reopened_at else as_day(work, part.part_closed_at)
        days = as_day(work, part.part_opened_at), closed
        cells = (f"Part {part.ordinal}", "part", path, None, None, *days, part.records)
        yield Line((*cells, folder.medium, part.part_location or folder.location), depth=depth + 1)


def _top(asked: Asked) -> Condition:
    if (section := asked.section) is None:
        return classes.c.parent_number.is_(None)
    is_class = section.kind == "class"
    return classes.c.number == (section.stamp.number if is_class else section.parent_number)


def _outline(work: Work, asked: Asked) -> Iterator[Line]:
    for scheme in list_schemes(work):
        children = _classes(work, scheme, classes.c.parent_number == bindparam("parent"))
        held = _parts(work, asked, scheme)
        tops = work.db.execute(_classes(work, scheme, _top(asked))).all()
        waiting = [(each, 0) for each in reversed(tops)]
        while waiting:
            row, depth = waiting.pop()
            if row.is_seen:
                opened = as_day(work, row.created_at)
                cells = (row.title, "class", row.path, row.reference, row.marking, opened)
                yield Line(
                    (*cells, as_day(work, row.inactive_at), None, *NO_PAPER),
                    Link("class", row.id),
                    depth,
                )
                depth += 1
            if row.has_folders:
                found = streamed(work, held, {"holder": row.number})
                for _, rows in groupby(found, lambda each: each.id):
                    yield from _folder_lines(work, scheme, row, list(rows), depth)
            if row.has_classes:
                below = work.db.execute(children, {"parent": row.number}).all()
                waiting += [(each, depth) for each in reversed(below)]


FILE_PLAN = Report(
    "file-plan",
    HOLDINGS,
    "File plan",
    "Every class, folder and part, in the order of the plan.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Path", on_page=False),
        Column("Reference"),
        Column("Marking", Form.KEYWORD),
        Column("Opened", Form.DAY),
        Column("Closed", Form.DAY),
        Column("Records", Form.COUNT),
        *PAPER,
    ],
    _outline,
    [Parameter.SECTION],
)
