from sqlalchemy import Boolean, Column, Float, ForeignKey, Index, LargeBinary, Table, Text, text

from repository.records.tables import items
from repository.storage.schema import Json, Moment, Number, metadata


def _key(name: str, target: str) -> Column[int]:
    return Column(name, Number, ForeignKey(target, ondelete="CASCADE"), primary_key=True)


# The next three can be made again from the items, and hold words only as keyed hashes.
suggestion_features = Table(
    "suggestion_features",
    metadata,
    _key("item_number", "items.number"),
    Column("edition", Number, nullable=False),
    Column("data", LargeBinary, nullable=False),
)

suggestion_links = Table(
    "suggestion_links",
    metadata,
    Column("hash", Number, primary_key=True),
    _key("item_number", "items.number"),
    Index(None, "item_number"),
    sqlite_with_rowid=False,
)

# One row: the links of every item up to this number have been stored.
suggestion_progress = Table(
    "suggestion_progress", metadata, Column("item_number", Number, nullable=False)
)

filing_habits = Table(
    "filing_habits",
    metadata,
    _key("user_number", "users.number"),
    Column("weights", Json),
    Column("tilts", LargeBinary, nullable=False),
    Column("outcomes", Json),
    Column("learnt_until", Float, nullable=False),
)

# `source` is a source's name, or empty for everything that reaches the user's inbox.
automatic_scopes = Table(
    "automatic_scopes",
    metadata,
    _key("user_number", "users.number"),
    Column("source", Text, primary_key=True),
    Column("considered_until", Number, nullable=False),
)

automatic_filings = Table(
    "automatic_filings",
    metadata,
    _key("item_number", "items.number"),
    Column("user_number", Number, ForeignKey("users.number", ondelete="CASCADE"), nullable=False),
    Column("folder_number", Number, nullable=False),
    Column("confidence", Float, nullable=False),
    Column("filed_at", Moment, nullable=False),
    # Null until it is reviewed.
    Column("was_right", Boolean),
    Index(None, "user_number", "item_number"),
)

# Finds the records that a source filed for a user. An import with no owner adds nothing to it.
OWNED_RECORD = text("state = 'record' AND owner_number IS NOT NULL")
Index(
    "ix_items_owned_records",
    items.c.owner_number,
    items.c.number,
    sqlite_where=OWNED_RECORD,
    postgresql_where=OWNED_RECORD,
)
