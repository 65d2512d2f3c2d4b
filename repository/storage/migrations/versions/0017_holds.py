"""Holds on folders."""

import sqlalchemy as sa
from alembic import op

revision = "0017"
down_revision = "0016"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "holds",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *(
            sa.Column(name, sa.Text(), nullable=False)
            for name in ("institution_code", "department", "created_by", "modified_by", "reason")
        ),
        *(sa.Column(name, MOMENT, nullable=False) for name in ("created_at", "modified_at")),
    )
    op.create_table(
        "held_folders",
        sa.Column("hold_number", NUMBER, sa.ForeignKey("holds.number"), primary_key=True),
        sa.Column(
            "folder_number", NUMBER, sa.ForeignKey("folders.number"), primary_key=True, index=True
        ),
    )
