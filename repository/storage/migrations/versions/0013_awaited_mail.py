"""Messages to be filed once they are sent."""

import sqlalchemy as sa
from alembic import op

revision = "0013"
down_revision = "0012"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "awaited_mail",
        sa.Column("tag", sa.Text(), primary_key=True),
        sa.Column("user_number", NUMBER, sa.ForeignKey("users.number"), nullable=False),
        sa.Column("mailbox", sa.Text(), nullable=False),
        sa.Column("addin_id", sa.Text(), nullable=False),
        sa.Column("folder_id", sa.Text(), nullable=False),
        sa.Column("title", sa.Text()),
        sa.Column("marking", sa.Text(), nullable=False),
        sa.Column("choices", sa.Text()),
        sa.Column("asked_at", MOMENT, nullable=False),
        sa.Column("until", MOMENT, nullable=False),
        sa.Column("problem", sa.Text()),
    )
