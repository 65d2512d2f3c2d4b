"""Triggers note the key of each row that changes, whatever statement or program changes it.

The journal gets those rows as they stand at the commit. Unlike statements, rows mean the same on
either database, and cannot turn out differently when they are replayed.
"""

from collections.abc import Iterator
from itertools import chain, groupby
from operator import itemgetter
from typing import Any, NamedTuple

from sqlalchemy import Connection, Integer, String, inspect, text

from repository.storage.copying import TRANSIENT, columns_by_table, portable, quoted
from repository.storage.schema import in_groups

_SLOTS = ("key_1", "key_2", "key_3", "key_4")
_SIDES = {"INSERT": ["NEW"], "UPDATE": ["OLD", "NEW"], "DELETE": ["OLD"]}
#: A row can hold half a megabyte of content.
_KEYS_AT_ONCE = 50


class Shape(NamedTuple):
    columns: list[str]
    #: Each column's name, and the type of its values. They need not be unique: all the rows that
    #: share them are replaced together, which is the whole table if there are none.
    key: dict[str, type[int] | type[str]]


class Replacement(NamedTuple):
    """The rows that have any of `keys` go, and `rows` take their place."""

    table: str
    columns: list[str]
    key: list[str]
    keys: list[tuple[Any, ...]]
    rows: list[tuple[Any, ...]]


def shape_of(db: Connection, table: str) -> Shape:
    inspector = inspect(db)
    columns = inspector.get_columns(table)
    plain = {
        each["name"]: int if isinstance(each["type"], Integer) else str
        for each in columns
        if isinstance(each["type"], Integer | String) and not each["nullable"]
    }
    names = inspector.get_pk_constraint(table)["constrained_columns"] or list(plain)[:1]
    key = [name for name in names if name in plain][: len(_SLOTS)]
    return Shape([each["name"] for each in columns], {name: plain[name] for name in key})


def begin_noting(db: Connection) -> None:
    slots = ", ".join(f"{slot} TEXT" for slot in _SLOTS)
    db.exec_driver_sql(f"CREATE TABLE IF NOT EXISTS journal_notes (name TEXT NOT NULL, {slots})")
    for table in columns_by_table(db):
        if table not in TRANSIENT:
            for statement in _triggers(db, table, list(shape_of(db, table).key)):
                db.exec_driver_sql(statement)


def _triggers(db: Connection, table: str, key: list[str]) -> Iterator[str]:
    def note(side: str) -> str:
        names = ", ".join(["name", *_SLOTS[: len(key)]])
        values = ", ".join([f"'{table}'", *(f"{side}.{quoted([name])}" for name in key)])
        return f"INSERT INTO journal_notes ({names}) VALUES ({values});"

    name, on = f"journal_{table}", f"ON {quoted([table])} FOR EACH ROW"
    if db.dialect.name == "sqlite":
        for change, sides in _SIDES.items():
            body = " ".join(map(note, sides))
            yield f"CREATE TRIGGER {name}_{change.lower()} AFTER {change} {on} BEGIN {body} END"
        return
    yield (
        f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        f"IF TG_OP <> 'INSERT' THEN {note('OLD')} END IF; "
        f"IF TG_OP <> 'DELETE' THEN {note('NEW')} END IF; RETURN NULL; END $$"
    )
    yield f"CREATE TRIGGER {name} AFTER {' OR '.join(_SIDES)} {on} EXECUTE FUNCTION {name}()"


def end_noting(db: Connection) -> None:
    """The table of notes stays, empty, for processes that are running."""
    if db.dialect.name == "sqlite":
        drop = "DROP TRIGGER {}"
        ours = "SELECT name FROM sqlite_master WHERE type = 'trigger' AND name GLOB 'journal_*'"
    else:
        drop = "DROP FUNCTION {} CASCADE"
        ours = (
            "SELECT proname FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace "
            "WHERE nspname = current_schema() AND starts_with(proname, 'journal_')"
        )
    for name in db.exec_driver_sql(ours).scalars().all():
        db.exec_driver_sql(drop.format(quoted([name])))
    forget_notes(db)


def has_notes(db: Connection) -> bool:
    return db.exec_driver_sql("SELECT 1 FROM journal_notes LIMIT 1").first() is not None


def forget_notes(db: Connection) -> None:
    db.exec_driver_sql("DELETE FROM journal_notes")


def replacements(db: Connection, shapes: dict[str, Shape]) -> Iterator[Replacement]:
    """For all that has been noted. `shapes` is a cache, which this fills."""
    query = text(f"SELECT DISTINCT name, {', '.join(_SLOTS)} FROM journal_notes ORDER BY name")
    with db.execute(query.execution_options(yield_per=5000)) as notes:
        for table, theirs in groupby(notes, itemgetter(0)):
            if table not in shapes:
                shapes[table] = shape_of(db, table)
            columns, key = shapes[table]
            keys = (
                tuple(kind(note[n]) for n, kind in enumerate(key.values(), 1)) for note in theirs
            )
            for group in in_groups(keys, _KEYS_AT_ONCE):
                rows = _rows(db, table, shapes[table], group)
                yield Replacement(table, columns, list(key), group, rows)


def _rows(
    db: Connection, table: str, shape: Shape, keys: list[tuple[Any, ...]]
) -> list[tuple[Any, ...]]:
    wanted = ", ".join(f"t.{quoted([name])}" for name in shape.columns)
    among = f"{quoted([table])} AS t"
    if shape.key:
        marks = ", ".join(["?" if db.dialect.name == "sqlite" else "%s"] * len(shape.key))
        same = (f"t.{quoted([name])} = k.column{n}" for n, name in enumerate(shape.key, 1))
        listed = ", ".join([f"({marks})"] * len(keys))
        # SQLite uses no index for an IN of several columns.
        among = f"(VALUES {listed}) AS k CROSS JOIN {among} WHERE {' AND '.join(same)}"
    rows = db.exec_driver_sql(f"SELECT {wanted} FROM {among}", tuple(chain(*keys)))
    return [tuple(map(portable, row)) for row in rows]
