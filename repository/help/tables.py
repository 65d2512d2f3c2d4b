from sqlalchemy import Column, Table, Text

from repository.storage.schema import metadata

help_notes = Table(
    "help_notes",
    metadata,
    Column("topic", Text, primary_key=True),
    Column("text", Text, nullable=False),
)
