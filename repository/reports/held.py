"""The folders that are on hold, with what is in them."""

from collections.abc import Iterator

from sqlalchemy import bindparam, select

from repository.access.rule import sees_item
from repository.fileplan.tables import classes, folders
from repository.holds.tables import held_folders, holds
from repository.locations.finding import path_of
from repository.records.tables import items
from repository.reports.asking import Asked, Parameter
from repository.reports.shape import NO_PAPER, PAPER, RETENTION, Column, Form, Line, Link, Report
from repository.reports.sql import (
    FOLDER_PATH,
    as_day,
    contents_of,
    folders_asked,
    in_order,
    streamed,
)
from repository.work import Work


def _held(work: Work, asked: Asked) -> Iterator[Line]:
    held = (
        select(FOLDER_PATH.label("path"), *folders.c["id", "number", "medium"])
        .add_columns(path_of(folders.c.location_number).label("location"))
        .add_columns(*holds.c["reason", "created_at", "created_by"])
        .select_from(held_folders.join(holds).join(folders).join(classes))
        .where(folders_asked(work, asked))
        .order_by(holds.c.number, *in_order(classes.c.path_key, folders.c.title_key))
    )
    inside = (
        select(*items.c["id", "title", "state"])
        .where(items.c.number.in_(contents_of([bindparam("folder")])), sees_item(work.actor, items))
        .order_by(items.c.number)
    )
    for folder in streamed(work, held):
        hold = (folder.path, folder.reason, as_day(work, folder.created_at), folder.created_by)
        paper = folder.medium, folder.location
        yield Line((folder.path, "folder", *hold, *paper), Link("folder", folder.id))
        for item in streamed(work, inside, {"folder": folder.number}):
            yield Line((item.title, item.state, *hold, *NO_PAPER), Link("item", item.id), depth=1)


HOLDS = Report(
    "holds",
    RETENTION,
    "Folders and records on hold",
    "Each hold that is in force, oldest first, with its folders and all that is in them.",
    [
        Column("Title"),
        Column("Level", Form.KEYWORD),
        Column("Folder", on_page=False),
        Column("Reason"),
        Column("Placed", Form.DAY),
        Column("Placed by"),
        *PAPER,
    ],
    _held,
    [Parameter.SECTION],
)
