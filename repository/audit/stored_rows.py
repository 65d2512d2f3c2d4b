"""The digest of some rows as they are stored, which is the same on both databases."""

import hashlib
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from sqlalchemy import Column, Row, Select, select, type_coerce
from sqlalchemy.types import NullType

from repository.text import canonical_json, utc_text


def as_stored(*columns: Column[Any]) -> Select[*tuple[Any, ...]]:
    """Unconverted, so that nonsense in a row gives another digest and no error."""
    return select(*(type_coerce(each, NullType()).label(each.name) for each in columns))


def _plain(value: object) -> object:
    if isinstance(value, datetime):
        return utc_text(value)
    return int(value) if isinstance(value, int) else str(value)


def digest_of_rows(rows: Iterable[Row[*tuple[Any, ...]]]) -> str:
    lines = (
        canonical_json({name: _plain(value) for name, value in row._asdict().items() if value})
        for row in rows
    )
    return hashlib.sha256("\n".join(sorted(lines)).encode()).hexdigest()
