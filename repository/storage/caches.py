"""The memory that the database's connections hold on to."""

from contextlib import ExitStack

from sqlalchemy import Connection, Engine, QueuePool


def empty_caches(db: Connection) -> None:
    """Its compiled statements and its pages, which fill again as they are needed."""
    db.engine.clear_compiled_cache()
    if db.dialect.name == "sqlite":
        db.exec_driver_sql("PRAGMA shrink_memory")
        _close_spare_connections(db.engine)


def _close_spare_connections(engine: Engine) -> None:
    """Each has its own pages, statements and copy of the schema. Those in use are left alone."""
    if isinstance(engine.pool, QueuePool):
        with ExitStack() as held:
            # All are taken out first, or the pool would hand us the same one each time.
            for spare in [
                held.enter_context(engine.connect()) for _ in range(engine.pool.checkedin())
            ]:
                spare.invalidate()
