"""The memory that the database's connections hold on to."""

from contextlib import ExitStack

from sqlalchemy import Connection, Engine, QueuePool


def empty_caches(db: Connection) -> None:
    """They fill again as they are needed. On SQLite, `db` closes when its transaction ends."""
    db.engine.clear_compiled_cache()
    if db.dialect.name == "sqlite":
        db.detach()  # Only closing it frees its prepared statements as well as its pages.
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
