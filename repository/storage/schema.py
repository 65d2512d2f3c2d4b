"""The one `MetaData` that every package adds its tables to, and the column types that they use."""

import json
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from itertools import chain, islice
from operator import itemgetter
from typing import Any, TypeVar

from sqlalchemy import (
    JSON,
    BigInteger,
    ColumnElement,
    Connection,
    DateTime,
    Dialect,
    Integer,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    cast,
    func,
    literal,
    select,
)
from sqlalchemy.types import TypeEngine

from repository.text import canonical_json, utc_text

metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_N_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
    }
)

#: 64 bits on both databases. In SQLite only a key spelled INTEGER is the row's own id.
Number = BigInteger().with_variant(Integer(), "sqlite")
_ROWS_AT_ONCE = 50


class Moment(TypeDecorator[datetime]):
    """A time with a zone. It always comes back in UTC."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def load_dialect_impl(self, dialect: Dialect) -> TypeEngine[Any]:
        return Text() if dialect.name == "sqlite" else DateTime(timezone=True)

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> Any:
        return utc_text(value) if value is not None and dialect.name == "sqlite" else value

    def process_result_value(self, value: Any, dialect: Dialect) -> datetime | None:
        if isinstance(value, str):
            return datetime.fromisoformat(value)
        return None if value is None else value.astimezone(UTC)


class Json(TypeDecorator[Any]):
    """A JSON value, kept as the same text on both databases. An empty one is kept as NULL."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return canonical_json(value) if value else None

    def process_result_value(self, value: Any, dialect: Dialect) -> Any:
        return None if value is None else json.loads(value)


def _insert(db: Connection, table: Table, names: list[str], rows: list[tuple[Any, ...]]) -> None:
    marks = ", ".join(["?" if db.dialect.name == "sqlite" else "%s"] * len(names))
    quoted = ", ".join(f'"{name}"' for name in names)
    start = f"INSERT INTO {table.name} ({quoted}) VALUES "
    # To be able to undo a statement, SQLite copies each page that it changes, so rows share one.
    shared = len(rows) - len(rows) % _ROWS_AT_ONCE if db.dialect.name == "sqlite" else 0
    if shared:
        groups = [tuple(chain(*each)) for each in in_groups(rows[:shared], _ROWS_AT_ONCE)]
        db.exec_driver_sql(start + ", ".join([f"({marks})"] * _ROWS_AT_ONCE), groups)
    if rest := rows[shared:]:
        db.exec_driver_sql(f"{start}({marks})", rest)


def insert_plain_rows(db: Connection, table: Table, rows: list[tuple[Any, ...]]) -> None:
    """Insert whole rows of text and numbers, at half the cost of SQLAlchemy's own way."""
    _insert(db, table, table.c.keys(), rows)


def insert_rows(db: Connection, table: Table, rows: Sequence[Mapping[str, Any]]) -> None:
    """A quicker `insert`. The rows must all name the same columns, and get no Python defaults."""
    names, columns = list(rows[0]), []
    for name in names:
        convert = table.c[name].type.dialect_impl(db.dialect).bind_processor(db.dialect)
        values = map(itemgetter(name), rows)
        columns.append(map(convert, values) if convert else values)
    _insert(db, table, names, list(zip(*columns, strict=True)))


T = TypeVar("T")


def in_groups(values: Iterable[T], size: int = 500) -> Iterator[list[T]]:
    """Split `values` into lists that are short enough for one IN clause."""
    remaining = iter(values)
    while group := list(islice(remaining, size)):
        yield group


def one_of(
    db: Connection, column: ColumnElement[Any], values: Collection[int] | Collection[str]
) -> ColumnElement[bool]:
    """An IN of any length. The values are one parameter, so the statement stays the same."""
    listed = literal(json.dumps(list(values)), Text)
    if db.dialect.name == "sqlite":
        return column.in_(select(func.json_each(listed).table_valued("value").c.value))
    each = func.json_array_elements_text(cast(listed, JSON)).column_valued()
    return column.in_(select(cast(each, column.type)))
