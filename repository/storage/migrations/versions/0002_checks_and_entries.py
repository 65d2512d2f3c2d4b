"""Derived items, envelopes, jobs, the fate of each entry, and a quarantine that holds bytes."""

import uuid
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _source_key() -> sa.Column[int]:
    return sa.Column("source_number", NUMBER, sa.ForeignKey("sources.number"), primary_key=True)


def _entry() -> list[sa.Column[Any]]:
    return [
        sa.Column("ref", sa.Text(), nullable=False),
        sa.Column("entry_place", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("is_message", sa.Boolean(), nullable=False),
        sa.Column("folder", sa.Text()),
        sa.Column("mailbox", sa.Text()),
    ]


def upgrade() -> None:
    op.add_column("items", sa.Column("derived", sa.Text()))
    op.add_column("items", sa.Column("envelopes", sa.Text()))
    op.create_table(
        "jobs",
        sa.Column("kind", sa.Text(), primary_key=True),
        sa.Column("subject", sa.Text(), primary_key=True),
        sa.Column("run_at", MOMENT, nullable=False, index=True),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("last_error", sa.Text()),
    )
    op.create_table(
        "source_memories", _source_key(), sa.Column("wrapped", sa.LargeBinary(), nullable=False)
    )
    op.create_table(
        "source_entries",
        _source_key(),
        sa.Column("key_digest", sa.Text(), primary_key=True),
        *_entry(),
        sa.Column("fate", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text()),
        sa.Column("to_acknowledge", sa.Boolean(), nullable=False),
    )
    op.create_index(
        "ix_source_entries_to_acknowledge",
        "source_entries",
        ["source_number"],
        sqlite_where=sa.text("to_acknowledge = 1"),
        postgresql_where=sa.text("to_acknowledge"),
    )
    _widen_quarantine()


def _widen_quarantine() -> None:
    quarantined = op.create_table(
        "quarantined",
        sa.Column("id", sa.Text(), primary_key=True),
        sa.Column("source_number", NUMBER, sa.ForeignKey("sources.number"), index=True),
        *_entry(),
        sa.Column("place", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("marking", sa.Text(), sa.ForeignKey("markings.name"), nullable=False),
        sa.Column("can_accept", sa.Boolean(), nullable=False),
        sa.Column("accepted", sa.Boolean(), nullable=False),
        sa.Column("held_sha256", sa.Text(), sa.ForeignKey("contents.sha256"), index=True),
        sa.Column("held", sa.Text()),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("first_failed_at", MOMENT, nullable=False),
        sa.Column("retry_at", MOMENT, nullable=False),
    )
    waiting = op.get_bind().exec_driver_sql(
        "SELECT q.*, coalesce(f.marking, 'unclassified') AS marking FROM quarantine q"
        " JOIN sources s ON s.number = q.source_number"
        " LEFT JOIN folders f ON f.number = s.folder_number"
    )
    rows = [
        {name: value for name, value in row.items() if name != "number"}
        | {"id": str(uuid.uuid4()), "can_accept": False, "accepted": False}
        for row in waiting.mappings()
    ]
    if rows:
        op.bulk_insert(quarantined, rows)
    op.drop_table("quarantine")
