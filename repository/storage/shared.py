"""Small values that every process of an installation must see. None of them is evidence."""

from typing import Any

from sqlalchemy import Column, Connection, Table, Text, delete, insert, select

from repository.storage.schema import Json, metadata

shared_values = Table(
    "shared_values", metadata, Column("name", Text, primary_key=True), Column("value", Json)
)


def shared_value(db: Connection, name: str) -> Any:
    """None if it is not set."""
    return db.scalar(select(shared_values.c.value).filter_by(name=name))


def share_value(db: Connection, name: str, value: Any) -> None:
    """`value` is plain JSON. An empty one unsets it."""
    db.execute(delete(shared_values).filter_by(name=name))
    if value:
        db.execute(insert(shared_values).values(name=name, value=value))
