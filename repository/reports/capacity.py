"""How large the stores are, and how much room their disks have left."""

import os
import shutil
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from sqlalchemy import func, select

from repository.reports.asking import Asked
from repository.reports.shape import HOLDINGS, Column, Form, Line, Report
from repository.storage.content import contents
from repository.storage.files import disk_errors
from repository.work import Permission, Work


def _room(place: Path) -> tuple[int, int]:
    """The content directory is made only when it is first needed."""
    existing = next(each for each in (place, *place.parents) if each.exists())
    with disk_errors(f"measure the disk of {place}"):
        usage = shutil.disk_usage(existing)
    return usage.total, usage.free


def _used(directory: Path) -> int:
    used = 0
    for inside, _, names in os.walk(directory):
        for name in names:
            with suppress(FileNotFoundError):  # Staged or erased since it was listed.
                used += Path(inside, name).stat().st_size
    return used


def _database(work: Work) -> Line:
    if work.db.dialect.name != "sqlite":
        used = work.db.scalar(select(func.pg_database_size(func.current_database())))
        return Line(("Database", used, None, None))
    pages, each = (
        work.db.exec_driver_sql(f"PRAGMA {name}").scalar_one()
        for name in ("page_count", "page_size")
    )
    return Line(("Database", pages * each, *_room(Path(str(work.db.engine.url.database)))))


def _stores(work: Work, _: Asked) -> Iterator[Line]:
    yield _database(work)
    if work.content.bucket:
        # Listing a large bucket takes hours. Compression makes the true figure somewhat lower.
        large = select(func.sum(contents.c.size)).where(contents.c.sealed.is_(None))
        yield Line(
            ("Content in S3, before compression", int(work.db.scalar(large) or 0), None, None)
        )
        return
    directory = work.content.directory
    yield Line(("Content files", _used(directory), *_room(directory)))


CAPACITY = Report(
    "capacity",
    HOLDINGS,
    "Size and capacity of the stores",
    "What the database and the content files take up, and the room on their disks.",
    [Column("Store"), *(Column(title, Form.BYTES) for title in ("Used", "Capacity", "Free"))],
    _stores,
    # A disk holds things of every marking. The size of a backup tells its maker as much.
    permission=Permission.BACK_UP,
)
