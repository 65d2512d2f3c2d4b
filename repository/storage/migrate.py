"""Brings a database to this release's schema, inside the caller's transaction."""

from pathlib import Path

from sqlalchemy import Connection, NullPool, create_engine, inspect

from repository.errors import StorageError
from repository.storage import blueprint

SCRIPTS = Path(__file__).with_name("migrations")
_HALF_RESTORED = "restoring"


def revisions() -> list[str]:
    """Oldest first. They are read from the file names because Alembic is slow to import."""
    return sorted(path.name[:4] for path in SCRIPTS.glob("versions/[0-9]*.py"))


def current_revision(db: Connection) -> str | None:
    """None for an empty database. Refuses one that a newer release has written."""
    # Not `has_table`, which opens SQLite's temporary database: reports could then not sort on disk.
    if "alembic_version" not in inspect(db).get_table_names():
        return None
    found: str | None = db.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if found == _HALF_RESTORED:
        raise StorageError(
            "A restore into this database did not finish. Empty the database, and restore again."
        )
    if found is not None and found not in revisions():
        raise StorageError(
            f"This store has format {found}, which is newer than this release can read "
            f"({revisions()[-1]}). Upgrade Capture Gateway."
        )
    return found


def set_usable(db: Connection, is_usable: bool) -> None:
    """For a restore, whose database has the newest format before anybody may open it."""
    version = revisions()[-1] if is_usable else _HALF_RESTORED
    db.exec_driver_sql(f"UPDATE alembic_version SET version_num = '{version}'")


def upgrade(db: Connection, revision: str = "head") -> None:
    is_new = db.dialect.name == "sqlite" and not inspect(db).get_table_names()
    if is_new and revision == "head" and blueprint.is_current():
        blueprint.build(db)
    else:
        run_scripts(db, revision)


def run_scripts(db: Connection, revision: str = "head") -> None:
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(SCRIPTS).replace("%", "%%"))
    command.upgrade(config, revision)


def draw_blueprint() -> None:
    with create_engine("sqlite://", poolclass=NullPool).begin() as db:
        run_scripts(db)
        blueprint.draw(db)


if __name__ == "__main__":
    draw_blueprint()
