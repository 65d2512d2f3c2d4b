"""How many folders and records are limited to each group or user, and where they are."""

from collections.abc import Iterator

from sqlalchemy import Subquery, Text, literal_column, select, true, union, union_all

from repository.access.control_tables import access_groups, list_entries
from repository.access.tables import users
from repository.fileplan.tables import classes, folders
from repository.records.tables import items
from repository.reports.asking import Asked, Parameter
from repository.reports.holdings import NONE, ONE, PER_CLASS, place_asked
from repository.reports.shape import HOLDINGS, Column, Form, Line, Report
from repository.reports.sql import filings, folders_asked, in_order, streamed, summed
from repository.work import Work

_entry = list_entries.c


def _named_over_folders() -> Subquery:
    """Each folder with each group or user on its own list, or on that of a class above it."""
    of_classes = select(_entry.principal_number, _entry.object_number)
    above = of_classes.where(_entry.on_class == true()).cte(recursive=True)
    above = above.union(
        select(above.c.principal_number, classes.c.number).where(
            classes.c.parent_number == above.c.object_number
        )
    )
    folder = folders.c.number.label("folder_number")
    return union(
        select(_entry.principal_number, folder).where(_entry.object_number == folder),
        select(above.c.principal_number, folder).where(
            above.c.object_number == folders.c.class_number
        ),
    ).subquery()


def _names() -> Subquery:
    group, user = (literal_column(each, Text).label("kind") for each in ("'group'", "'user'"))
    return union_all(
        select(access_groups.c.number, access_groups.c.name, group),
        select(users.c.number, users.c.name, user),
    ).subquery()


def _lines(work: Work, asked: Asked) -> Iterator[Line]:
    named, names, place = _named_over_folders(), _names(), place_asked(asked)
    over_it = named.c.folder_number == folders.c.number
    records = union(
        filings(work, asked, named.c.principal_number, place, items.c.number).join(named, over_it),
        filings(work, asked, _entry.principal_number, place, items.c.number).join(
            list_entries, _entry.object_number == items.c.number
        ),
    ).subquery()
    both = union_all(
        select(named.c.principal_number, place, ONE.label("folders"), NONE.label("records"))
        .join_from(folders, classes)
        .join(named, over_it)
        .where(folders_asked(work, asked)),
        select(records.c.principal_number, records.c.place, NONE, ONE),
    ).subquery()
    keys = names.c.name, names.c.kind, both.c.place
    query = (
        select(*keys, summed(both.c.folders), summed(both.c.records))
        .join_from(both, names, names.c.number == both.c.principal_number)
        .group_by(*keys)
        .order_by(*in_order(*keys))
    )
    return (Line(tuple(row)) for row in streamed(work, query))


ACCESS_LISTS = Report(
    "access-lists",
    HOLDINGS,
    "Folders and records by group or user",
    "Where the folders and records are whose access lists name each group or user. "
    "A class's or folder's list counts for all that is in it.",
    [
        Column("Name"),
        Column("Kind", Form.KEYWORD),
        Column("Place"),
        Column("Folders", Form.COUNT),
        Column("Records", Form.COUNT),
    ],
    _lines,
    [Parameter.SECTION, Parameter.PER],
    PER_CLASS,
)
