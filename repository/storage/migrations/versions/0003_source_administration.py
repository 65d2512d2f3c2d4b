"""Favourite folders; a source's pause, directions and alert; and what each entry held."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _key(name: str, target: str) -> sa.Column[int]:
    return sa.Column(name, NUMBER, sa.ForeignKey(target, ondelete="CASCADE"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "favourites", _key("user_number", "users.number"), _key("folder_number", "folders.number")
    )
    for name in ("paused", "confined"):
        op.add_column(
            "sources", sa.Column(name, sa.Boolean(), nullable=False, server_default=sa.false())
        )
    for name in ("directions", "alert", "alert_told"):
        op.add_column("sources", sa.Column(name, sa.Text()))
    for name in ("alerted_at", "progressed_at"):
        op.add_column("sources", sa.Column(name, MOMENT))
    for name in ("ref_digest", "sha256"):
        op.add_column("source_entries", sa.Column(name, sa.Text()))
    op.create_index("ix_source_entries_ref_digest", "source_entries", ["ref_digest"])
