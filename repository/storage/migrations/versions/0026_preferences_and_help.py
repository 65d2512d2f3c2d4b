"""Users' time zones and themes, and an organisation's notes in the help."""

import sqlalchemy as sa
from alembic import op

revision = "0026"
down_revision = "0025"


def upgrade() -> None:
    op.add_column("users", sa.Column("time_zone", sa.Text()))
    op.add_column("users", sa.Column("theme", sa.Text()))
    op.create_table(
        "help_notes",
        sa.Column("topic", sa.Text(), primary_key=True),
        sa.Column("text", sa.Text(), nullable=False),
    )
