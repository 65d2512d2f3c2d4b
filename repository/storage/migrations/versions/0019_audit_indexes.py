"""Indexes for reading the trail by user, kind of event, time and folder."""

import sqlalchemy as sa
from alembic import op

revision = "0019"
down_revision = "0018"


def upgrade() -> None:
    op.create_index("ix_audit_events_actor_sequence", "audit_events", ["actor", "sequence"])
    op.execute("CREATE INDEX ix_audit_events_kind ON audit_events ((action || ''), sequence)")
    op.create_index("ix_audit_events_at_sequence", "audit_events", ["at", "sequence"])
    given = sa.text("folder_id IS NOT NULL")
    op.create_index(
        "ix_audit_events_folder_id",
        "audit_events",
        ["folder_id"],
        sqlite_where=given,
        postgresql_where=given,
    )
