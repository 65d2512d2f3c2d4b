"""How many records there are, and where: by the application that made them, and by marking."""

from collections.abc import Iterator
from typing import Any

from sqlalchemy import ColumnElement, func, literal_column, select, true, union_all

from repository.access.rule import Condition
from repository.access.tables import markings
from repository.fileplan.tables import classes, folders
from repository.records.tables import items
from repository.reports.asking import Asked, Parameter
from repository.reports.shape import HOLDINGS, Column, Form, Line, Report, total_line
from repository.reports.sql import (
    FOLDER_PATH,
    AnySelect,
    filings,
    folders_asked,
    in_order,
    member,
    streamed,
    summed,
)
from repository.work import Work

_TWICE = "A record that is filed in two places counts in each, and once in the total."
_RECORDS, _SIZE = Column("Records", Form.COUNT), Column("Size", Form.BYTES)
PER_CLASS = {Parameter.PER: "class"}
ONE: ColumnElement[int] = literal_column("1")
NONE: ColumnElement[int] = literal_column("0")


def place_asked(asked: Asked) -> ColumnElement[Any]:
    return (FOLDER_PATH if asked.typed[Parameter.PER] == "folder" else classes.c.path).label(
        "place"
    )


def _records(work: Work, asked: Asked, *columns: ColumnElement[Any]) -> AnySelect:
    """Each record once for each different value of the columns."""
    return filings(work, asked, items.c.number, items.c.size, *columns).distinct()


def _whole(work: Work, records: AnySelect) -> tuple[int, int]:
    count, size = work.db.execute(select(func.count(), summed(records.subquery().c.size))).one()
    return count, size


def _by_place(work: Work, asked: Asked) -> Iterator[Line]:
    return _grouped(work, asked, place_asked(asked))


def _by_format(work: Work, asked: Asked) -> Iterator[Line]:
    application = member(items.c.properties, "Application").label("application")
    version = member(items.c.properties, "Format version").label("version")
    return _grouped(work, asked, items.c.media_type, version, application, place_asked(asked))


def _grouped(work: Work, asked: Asked, *by: ColumnElement[Any]) -> Iterator[Line]:
    records = _records(work, asked, *by).subquery()
    keys = list(records.c)[2:]
    query = select(*keys, func.count(), summed(records.c.size)).group_by(*keys)
    yield from (Line(tuple(row)) for row in streamed(work, query.order_by(*in_order(*keys))))
    count, size = _whole(work, _records(work, asked))
    if count:
        yield total_line(*[None] * (len(keys) - 1), count, size)


def _by_marking(work: Work, asked: Asked) -> Iterator[Line]:
    def marked(marking: ColumnElement[Any]) -> Condition:
        wanted = asked.typed.get(Parameter.MARKING)
        return marking == wanted if wanted else true()

    place = place_asked(asked)
    seen = (
        select(folders.c.marking, place, ONE.label("folders"), NONE.label("records"))
        .join_from(folders, classes)
        .where(folders_asked(work, asked), marked(folders.c.marking))
    )
    filed = _records(work, asked, items.c.marking, place).where(marked(items.c.marking)).subquery()
    both = union_all(seen, select(filed.c.marking, filed.c.place, NONE, ONE)).subquery()
    query = (
        select(both.c.marking, both.c.place, summed(both.c.folders), summed(both.c.records))
        .join(markings, markings.c.name == both.c.marking)
        .group_by(markings.c.level, both.c.marking, both.c.place)
        .order_by(markings.c.level, *in_order(both.c.place))
    )
    all_folders = 0
    for row in streamed(work, query):
        all_folders += row[2]
        yield Line(tuple(row))
    records, _ = _whole(work, _records(work, asked).where(marked(items.c.marking)))
    if all_folders or records:
        yield total_line(None, all_folders, records)


VOLUME = Report(
    "volume",
    HOLDINGS,
    "Records by place",
    f"The number and size of the records in each class or folder. {_TWICE}",
    [Column("Place"), _RECORDS, _SIZE],
    _by_place,
    [Parameter.SECTION, Parameter.PER],
    PER_CLASS,
)
FORMATS = Report(
    "formats",
    HOLDINGS,
    "Records by format",
    f"Where records of each format are, and which version of which application made them. {_TWICE}",
    [
        Column("Format", Form.MEDIA_TYPE),
        Column("Format version"),
        Column("Application"),
        Column("Place"),
        _RECORDS,
        _SIZE,
    ],
    _by_format,
    [Parameter.SECTION, Parameter.PER],
    PER_CLASS,
)
MARKINGS = Report(
    "markings",
    HOLDINGS,
    "Folders and records by marking",
    f"Where the folders and records with each marking are. {_TWICE}",
    [Column("Marking", Form.KEYWORD), Column("Place"), Column("Folders", Form.COUNT), _RECORDS],
    _by_marking,
    [Parameter.MARKING, Parameter.SECTION, Parameter.PER],
    PER_CLASS,
)
