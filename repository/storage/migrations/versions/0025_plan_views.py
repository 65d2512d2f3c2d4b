"""Users' own views of the file plan."""

import sqlalchemy as sa
from alembic import op

revision = "0025"
down_revision = "0024"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def _to(column: str) -> sa.ForeignKey:
    return sa.ForeignKey(column, ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "plan_views",
        sa.Column("id", sa.Text(), primary_key=True),
        sa.Column("user_number", NUMBER, _to("users.number"), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("name_key", sa.Text(), nullable=False),
        sa.Column("is_shown", sa.Boolean(), nullable=False),
        sa.UniqueConstraint("user_number", "name_key"),
    )
    op.create_table(
        "plan_view_entries",
        sa.Column("view_id", sa.Text(), _to("plan_views.id"), nullable=False, index=True),
        sa.Column("class_number", NUMBER, _to("classes.number"), index=True),
        sa.Column("folder_number", NUMBER, _to("folders.number"), index=True),
    )
