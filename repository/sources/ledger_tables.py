"""The tables that a pass over a source writes."""

from typing import Any

from sqlalchemy import Boolean, Column, ForeignKey, Index, Integer, LargeBinary, Table, Text, text

from repository.storage.schema import Json, Moment, Number, metadata


def _source_key() -> Column[int]:
    return Column("source_number", Number, ForeignKey("sources.number"), primary_key=True)


def _entry_columns() -> list[Column[Any]]:
    return [
        Column("ref", Text, nullable=False),
        Column("entry_place", Text, nullable=False),
        Column("size", Number, nullable=False),
        Column("is_message", Boolean, nullable=False),
        Column("folder", Text),
        Column("mailbox", Text),
    ]


# Keys and refs can be paths, and longer than PostgreSQL can index, so digests stand for them.
source_marks = Table(
    "source_marks",
    metadata,
    _source_key(),
    Column("key_digest", Text, primary_key=True),
    Column("key", Text, nullable=False),
    Column("value", Text, nullable=False),
)

source_memories = Table(
    "source_memories", metadata, _source_key(), Column("wrapped", LargeBinary, nullable=False)
)

source_entries = Table(
    "source_entries",
    metadata,
    _source_key(),
    Column("key_digest", Text, primary_key=True),
    *_entry_columns(),
    Column("fate", Text, nullable=False),
    Column("reason", Text),
    Column("to_acknowledge", Boolean, nullable=False),
    # Both are set only for a message that need not be downloaded again if it changes folder.
    Column("ref_digest", Text, index=True),
    Column("sha256", Text),
    Index(
        "ix_source_entries_to_acknowledge",
        "source_number",
        sqlite_where=text("to_acknowledge = 1"),
        postgresql_where=text("to_acknowledge"),
    ),
)

quarantine = Table(
    "quarantined",
    metadata,
    Column("id", Text, primary_key=True),
    Column("source_number", Number, ForeignKey("sources.number"), index=True),
    *_entry_columns(),
    Column("place", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
    # The folder that it is bound for, and where in `list_entries` an upload's own list is.
    Column("folder_number", Number),
    Column("list_number", Number),
    Column("can_accept", Boolean, nullable=False),
    Column("accepted", Boolean, nullable=False),
    Column("held_sha256", Text, ForeignKey("contents.sha256"), index=True),
    Column("held", Json),
    Column("attempts", Integer, nullable=False),
    Column("first_failed_at", Moment, nullable=False),
    Column("retry_at", Moment, nullable=False),
)
