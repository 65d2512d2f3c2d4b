"""PDF renditions of items' office files."""

import sqlalchemy as sa
from alembic import op

revision = "0020"
down_revision = "0019"

_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "renditions",
        sa.Column("item_number", _NUMBER, sa.ForeignKey("items.number"), primary_key=True),
        sa.Column("source_sha256", sa.Text(), primary_key=True),
        sa.Column("sha256", sa.Text(), sa.ForeignKey("contents.sha256")),
        sa.Column("size", _NUMBER),
        sa.Column("failure", sa.Text()),
        sa.Column("tool", sa.Text(), nullable=False),
        sa.Column("made_at", _MOMENT, nullable=False),
    )
    op.create_index("ix_renditions_sha256", "renditions", ["sha256"])
