"""The memory that the database's connections hold on to."""

from sqlalchemy import Connection


def empty_caches(db: Connection) -> None:
    """Its compiled statements and its pages, which fill again as they are needed."""
    db.engine.clear_compiled_cache()
    if db.dialect.name == "sqlite":
        db.exec_driver_sql("PRAGMA shrink_memory")
