"""What the migrations make of an empty SQLite database, written down so that it is made quickly.

Run `python -m repository.storage.migrate` after changing them. Until then it is not used.
"""

import hashlib
import re
import sqlite3
import uuid
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from sqlalchemy import Connection

from repository.text import utc_text

FILE = Path(__file__).with_name("migrations") / "new_store.sql"

_BETWEEN = ";\n\n"
_ID = re.compile(r"'[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'")
_MOMENT = re.compile(r"'[0-9-]{10}T[0-9:.]{15}Z'")


def _heading() -> str:
    scripts = sorted(Path(__file__).with_name("migrations").glob("versions/[0-9]*.py"))
    digest = hashlib.sha256(b"".join(each.read_bytes() for each in scripts)).hexdigest()
    return f"-- Made by `python -m repository.storage.migrate` from migrations {digest}\n"


def is_current() -> bool:
    return FILE.read_text("utf-8").startswith(_heading())


def build(db: Connection) -> None:
    """Inside the caller's transaction. The database must be empty, and the blueprint current."""
    now = utc_text(datetime.now(UTC))
    for statement in FILE.read_text("utf-8").partition("\n")[2].split(_BETWEEN):
        db.exec_driver_sql(statement, {"id": str(uuid.uuid4()), "now": now})


def _statements(db: sqlite3.Connection) -> Iterator[str]:
    """Triggers come last, so that the rows do not set them off."""
    kinds = {name: kind for _, name, kind, *_ in db.execute("PRAGMA table_list")}
    schema = (
        "SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL AND name NOT GLOB 'sqlite_*'"
    )
    made = db.execute(f"{schema} ORDER BY type = 'trigger', rowid").fetchall()
    tables = [name for kind, name, _ in made if kind == "table" and kinds[name] == "table"]
    yield from (
        sql for kind, name, sql in made if kind != "trigger" and kinds.get(name) != "shadow"
    )
    yield "PRAGMA defer_foreign_keys = ON"
    for table in tables:
        columns = [f'quote("{each[1]}")' for each in db.execute(f"PRAGMA table_info({table})")]
        for row in db.execute(f"SELECT {', '.join(columns)} FROM {table}"):
            values = _MOMENT.sub(":now", _ID.sub(":id", ", ".join(row)))
            yield f"INSERT INTO {table} VALUES ({values})"
    yield "PRAGMA defer_foreign_keys = OFF"
    yield from (sql for kind, _, sql in made if kind == "trigger")


def draw(migrated: Connection) -> None:
    """Write the blueprint of a database that has had every migration and nothing else."""
    db = migrated.connection.driver_connection
    assert isinstance(db, sqlite3.Connection)
    FILE.write_text(_heading() + _BETWEEN.join(_statements(db)) + ";\n", "utf-8")
