"""Retention schedules, what they are given to, external events and reviews.

Past retrievals are taken from the audit trail, which until now has tracked them all.
"""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0021"
down_revision = "0020"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _texts(*names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, sa.Text(), nullable=False) for name in names]


def _stamp() -> list[sa.Column[Any]]:
    return [
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *_texts("institution_code", "department", "created_by"),
        sa.Column("created_at", MOMENT, nullable=False),
        *_texts("modified_by"),
        sa.Column("modified_at", MOMENT, nullable=False),
    ]


def _entry() -> list[sa.Column[Any]]:
    return [
        sa.Column("sequence", NUMBER, primary_key=True),
        sa.Column("subject_number", NUMBER, nullable=False, index=True),
    ]


def _made() -> list[sa.Column[Any]]:
    return [
        sa.Column("made_at", MOMENT, nullable=False),
        *_texts("made_by"),
        sa.Column("reason", sa.Text()),
    ]


def _schedule(**options: Any) -> sa.Column[Any]:
    return sa.Column("schedule_number", NUMBER, sa.ForeignKey("schedules.number"), **options)


def upgrade() -> None:
    op.create_table(
        "schedules",
        *_stamp(),
        sa.Column("code_key", sa.Text(), nullable=False, unique=True),
        *_texts("terms"),
    )
    op.create_table(
        "schedule_revisions",
        _schedule(primary_key=True),
        sa.Column("revision", sa.Integer(), primary_key=True),
        *_texts("terms"),
        *_made(),
    )
    op.create_table(
        "schedule_allocations",
        sa.Column("subject_number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("kind", sa.Text(), nullable=False, index=True),
        _schedule(index=True),
        *_texts("how"),
    )
    op.create_table(
        "schedule_history",
        *_entry(),
        sa.Column("before", sa.Text()),
        sa.Column("after", sa.Text()),
        *_texts("how"),
        *_made(),
    )
    op.create_table(
        "external_events",
        *_stamp(),
        *_texts("name"),
        sa.Column("name_key", sa.Text(), nullable=False, unique=True),
        *_texts("description"),
    )
    op.create_table(
        "event_notices",
        *_stamp(),
        sa.Column(
            "event_key", sa.Text(), sa.ForeignKey("external_events.name_key"), nullable=False
        ),
        sa.Column("folder_number", NUMBER),
        *_texts("effective_on"),
        sa.Column("note", sa.Text()),
        sa.Index("ix_event_notices_folder_number_event_key", "folder_number", "event_key"),
    )
    op.create_table(
        "stages_done",
        *_entry(),
        _schedule(nullable=False),
        *_texts("action"),
        sa.Column("months", sa.Integer(), nullable=False),
        sa.Column("done_at", MOMENT, nullable=False),
    )
    op.create_table(
        "reviews",
        *_entry(),
        *_texts("schedule"),
        sa.Column("reviewed_at", MOMENT, nullable=False),
        *_texts("reviewed_by", "reason"),
    )
    op.create_table(
        "retention_activity",
        sa.Column("subject_number", NUMBER, primary_key=True),
        sa.Column("kind", sa.Text(), primary_key=True),
        sa.Column("at", MOMENT, nullable=False),
    )
    _fill_activity()


def _fill_activity() -> None:
    at = "e.at" if op.get_bind().dialect.name == "sqlite" else "CAST(e.at AS timestamptz)"
    for subject in ("p.item_number", "p.folder_number"):
        op.execute(
            f"INSERT INTO retention_activity SELECT {subject}, 'retrieved', max({at})"
            " FROM audit_events e JOIN items i ON i.id = e.object_id"
            " JOIN placements p ON p.item_number = i.number"
            " WHERE e.action IN ('item.downloaded', 'item.attachment-sent',"
            f" 'item.attachments-sent', 'item.draft-downloaded') GROUP BY {subject}"
        )
    op.execute(
        "INSERT INTO retention_activity SELECT folder_number, 'added', max(placed_at)"
        " FROM placements GROUP BY folder_number"
    )
