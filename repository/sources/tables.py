from sqlalchemy import Boolean, Column, ForeignKey, Integer, LargeBinary, Table, Text

from repository.storage.schema import Moment, Number, metadata
from repository.work import stamp_columns

sources = Table(
    "sources",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False, unique=True),
    Column("url", Text, nullable=False),
    Column("password", LargeBinary),
    Column("owner_number", Number, ForeignKey("users.number")),
    Column("folder_number", Number, ForeignKey("folders.number")),
    Column("captured", Number, nullable=False, default=0),
    Column("duplicate", Number, nullable=False, default=0),
    Column("excluded", Number, nullable=False, default=0),
    Column("last_success_at", Moment),
    Column("last_error", Text),
)

source_marks = Table(
    "source_marks",
    metadata,
    Column("source_number", Number, ForeignKey("sources.number"), primary_key=True),
    # A key can be a path, and longer than PostgreSQL can index.
    Column("key_digest", Text, primary_key=True),
    Column("key", Text, nullable=False),
    Column("value", Text, nullable=False),
)

quarantine = Table(
    "quarantine",
    metadata,
    Column("number", Number, primary_key=True),
    Column("source_number", Number, ForeignKey("sources.number"), nullable=False, index=True),
    Column("ref", Text, nullable=False),
    Column("entry_place", Text, nullable=False),
    Column("size", Number, nullable=False),
    Column("is_message", Boolean, nullable=False),
    Column("place", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("first_failed_at", Moment, nullable=False),
    Column("retry_at", Moment, nullable=False),
)
