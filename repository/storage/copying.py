"""Copies tables between databases of one format, whichever that is and whatever their kinds.

On their way, values are as SQLite keeps them. The full-text index is never copied, and nor
are the journal's tables.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from graphlib import TopologicalSorter
from typing import Any

from sqlalchemy import Connection, inspect, text

from repository.storage.schema import in_groups
from repository.text import utc_text

#: A row can hold half a megabyte of content.
_ROWS_AT_ONCE = 100
#: Their rows belong to running processes, or to places that a restored store may not have.
TRANSIENT = frozenset(
    {"sessions", "dav_locks", "scratch_files", "search_engine", "search_backlog", "shared_values"}
)
#: For `read_rows`, where small content is kept apart from its row. A 1 stands in its place.
WITHOUT_CONTENT = {"contents": {"sealed": "CASE WHEN sealed IS NOT NULL THEN 1 END"}}


def columns_by_table(db: Connection) -> dict[str, list[str]]:
    """Each table comes after those that it refers to."""
    inspector = inspect(db)
    names = [
        name
        for name in inspector.get_table_names()
        if name != "alembic_version" and not name.startswith(("search_words", "journal_"))
    ]
    columns = inspector.get_multi_columns(filter_names=names)
    needs = {
        name: sorted({key["referred_table"] for key in keys} - {name})
        for (_, name), keys in inspector.get_multi_foreign_keys(filter_names=names).items()
    }
    return {
        name: [each["name"] for each in columns[None, name]]
        for name in TopologicalSorter(needs).static_order()
    }


def quoted(names: Iterable[str]) -> str:
    return ", ".join('"{}"'.format(name.replace('"', '""')) for name in names)


def portable(value: object) -> object:
    if isinstance(value, date):
        return utc_text(value) if isinstance(value, datetime) else value.isoformat()
    return value


def read_rows(
    db: Connection, table: str, columns: Sequence[str], instead: Mapping[str, str] | None = None
) -> Iterator[tuple[Any, ...]]:
    """`instead` has SQL expressions, by the column whose place each takes."""
    wanted = ", ".join((instead or {}).get(name) or quoted([name]) for name in columns)
    query = text(f"SELECT {wanted} FROM {quoted([table])}")
    with db.execute(query.execution_options(yield_per=_ROWS_AT_ONCE)) as rows:
        if db.dialect.name == "sqlite":
            yield from map(tuple, rows)
        else:
            yield from (tuple(map(portable, row)) for row in rows)


def write_rows(
    db: Connection, table: str, columns: Sequence[str], rows: Iterable[tuple[Any, ...]]
) -> None:
    into = f"{quoted([table])} ({quoted(columns)})"
    if db.dialect.name == "sqlite":
        for group in in_groups(rows, _ROWS_AT_ONCE):
            db.exec_driver_sql(f"INSERT INTO {into} VALUES ({','.join('?' * len(columns))})", group)
        return
    import psycopg
    from sqlalchemy.exc import DBAPIError

    # One statement, so that a row may refer to a later one.
    try:
        cursor: Any = db.connection.cursor()
        with cursor, cursor.copy(f"COPY {into} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
    except psycopg.Error as error:
        raise DBAPIError.instance(f"COPY {table}", None, error, psycopg.Error) from error


def make_room(target: Connection) -> dict[str, list[str]]:
    """Remove the rows that migrations give a new database. Returns `columns_by_table`."""
    tables = columns_by_table(target)
    if target.dialect.name == "sqlite":
        target.exec_driver_sql("PRAGMA defer_foreign_keys = ON")
    for table in reversed(tables):
        if target.exec_driver_sql(f"SELECT 1 FROM {quoted([table])} LIMIT 1").first():
            target.exec_driver_sql(f"DELETE FROM {quoted([table])}")
    return tables


def settle(target: Connection) -> None:
    """Follows the last `write_rows`. `fill_index` must follow, once the format is the newest."""
    if "indexed" in (each["name"] for each in inspect(target).get_columns("item_texts")):
        target.exec_driver_sql("UPDATE item_texts SET indexed = NULL")
    if target.dialect.name == "postgresql":
        counters = target.exec_driver_sql(
            "SELECT table_name, column_name, pg_get_serial_sequence(table_name, column_name) "
            "FROM information_schema.columns "
            "WHERE table_schema = current_schema() AND starts_with(column_default, 'nextval')"
        )
        for table, column, counter in counters.all():
            highest = f"SELECT greatest(max({quoted([column])}), 0) + 1 FROM {quoted([table])}"
            target.exec_driver_sql(f"SELECT setval(%s, ({highest}), false)", (counter,))
