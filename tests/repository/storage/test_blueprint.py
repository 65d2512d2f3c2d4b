"""A new SQLite store is the same whether the migrations make it or their blueprint does."""

import re
import shutil

import pytest

from repository.storage import blueprint, migrate
from repository.storage.database import open_database


@pytest.fixture(autouse=True)
def own_copy(tmp_path, monkeypatch):
    monkeypatch.setattr(blueprint, "FILE", tmp_path / shutil.copy(blueprint.FILE, tmp_path))


def made_by(make, file):
    """Every definition and row, FTS5's own among them."""
    database = open_database(None, file)
    with database.writing() as db:
        make(db)
        schema = db.exec_driver_sql("SELECT name, type, sql FROM sqlite_master ORDER BY 1").all()
        tables = [name for name, kind, sql in schema if kind == "table" and "VIRTUAL" not in sql]
        rows = {name: db.exec_driver_sql(f"SELECT * FROM {name}").all() for name in tables}
    database.close()
    return schema, rows


def without_ids_and_times(rows):
    return re.sub(r"'[0-9a-f-]{36}'|'[0-9-]{10}T[0-9:.]{15}Z'", "...", str(rows))


@pytest.mark.parametrize("redrawn", [False, True])
def test_a_new_store_is_exactly_what_the_migrations_make(tmp_path, redrawn):
    if redrawn:
        migrate.draw_blueprint()
        assert blueprint.is_current()
    schema, rows = made_by(migrate.run_scripts, tmp_path / "migrated.db")
    new_schema, new_rows = made_by(migrate.upgrade, tmp_path / "new.db")
    assert new_schema == schema
    assert without_ids_and_times(new_rows) == without_ids_and_times(rows)


def test_each_store_has_ids_of_its_own(tmp_path):
    migrate.draw_blueprint()
    one, other = (made_by(blueprint.build, tmp_path / name)[1] for name in ("a.db", "b.db"))
    assert one["schemes"][0].id != other["schemes"][0].id


def test_a_blueprint_of_other_migrations_is_not_used(tmp_path):
    blueprint.FILE.write_text("-- Made from other migrations\nCREATE TABLE wrong (a);\n")
    _, rows = made_by(migrate.upgrade, tmp_path / "new.db")
    assert "items" in rows
    assert "wrong" not in rows


def test_the_blueprint_has_been_drawn_since_the_migrations_last_changed():
    assert blueprint.is_current(), "Run python -m repository.storage.migrate"
