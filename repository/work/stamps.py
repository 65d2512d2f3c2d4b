"""The identity and audit fields that every object carries. Only the unit of work sets them."""

import os
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Column, Row, Text

from repository.storage.schema import Moment, Number


class Stamp(NamedTuple):
    #: What callers name the object by: a UUID, so unique beyond this installation too.
    id: str
    #: Unique among all objects of this installation, and never reused.
    number: int
    institution_code: str
    department: str
    created_by: str
    created_at: datetime
    modified_by: str
    modified_at: datetime

    @classmethod
    def of(cls, row: Row[*tuple[Any, ...]]) -> "Stamp":
        """The stamp of a row that starts with `stamp_columns`."""
        return cls._make(row[: len(cls._fields)])

    def columns(self) -> dict[str, Any]:
        return self._asdict()


def stamp_columns() -> list[Column[Any]]:
    return [
        Column("id", Text, nullable=False, unique=True),
        Column("number", Number, primary_key=True, autoincrement=False),
        Column("institution_code", Text, nullable=False),
        Column("department", Text, nullable=False),
        Column("created_by", Text, nullable=False),
        Column("created_at", Moment, nullable=False),
        Column("modified_by", Text, nullable=False),
        Column("modified_at", Moment, nullable=False),
    ]


def new_id(now: datetime) -> str:
    """A version 7 UUID. It starts with the time, which keeps the indexes over it compact."""
    time, rest = f"{int(now.timestamp() * 1000):012x}", os.urandom(10).hex()
    variant = "89ab"[int(rest[3], 16) % 4]
    return f"{time[:8]}-{time[8:]}-7{rest[:3]}-{variant}{rest[4:7]}-{rest[7:19]}"
