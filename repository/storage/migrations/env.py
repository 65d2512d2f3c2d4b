"""Alembic's entry point. It runs in the transaction that `migrate.upgrade` was given."""

from alembic import context

from repository.storage.schema import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,  # For its naming convention.
    transactional_ddl=True,
)
context.run_migrations()
