"""The markings that may leave by mail."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    op.create_table(
        "sending_limits",
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("marking", sa.Text(), sa.ForeignKey("markings.name")),
    )
