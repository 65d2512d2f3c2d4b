"""Alembic scripts. A released script never changes: a new schema gets a new script."""
