from sqlalchemy import Column, Index, Table, Text, literal_column, text

from repository.storage.schema import Number, metadata

#: Every number, or every sequence, that a database can hold.
ALL = range(-(2**63), 2**63)

#: Triggers refuse UPDATE and DELETE. Every column is text that is hashed exactly as it is stored.
audit_events = Table(
    "audit_events",
    metadata,
    Column("sequence", Number, primary_key=True, autoincrement=False),
    Column("at", Text, nullable=False),
    Column("actor", Text, nullable=False),
    Column("actor_kind", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("object_id", Text, index=True),
    Column("object_name", Text),
    Column("folder_id", Text),
    Column("details", Text, nullable=False),
    Column("hash", Text, nullable=False),
    Index(None, "actor", "sequence"),
    Index(None, "at", "sequence"),
    Index(
        None,
        "folder_id",
        sqlite_where=text("folder_id IS NOT NULL"),
        postgresql_where=text("folder_id IS NOT NULL"),
    ),
)

#: The action, for a query that should start from it. Were the plain column indexed, SQLite would
#: take that index in place of the object's, and read every capture to find one item's.
by_action = audit_events.c.action.concat(literal_column("''", Text))
Index("ix_audit_events_kind", by_action, audit_events.c.sequence)
