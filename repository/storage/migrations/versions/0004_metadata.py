"""Definitions of fields, record types and vocabularies, and the values of fields."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "metadata_definitions",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("institution_code", sa.Text(), nullable=False),
        sa.Column("department", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("modified_by", sa.Text(), nullable=False),
        sa.Column("modified_at", MOMENT, nullable=False),
        sa.Column("sort", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("definition", sa.Text(), nullable=False),
        sa.UniqueConstraint("sort", "key"),
    )
    op.create_table(
        "vocabulary_terms",
        sa.Column("vocabulary", sa.Text(), primary_key=True),
        sa.Column("name_key", sa.Text(), primary_key=True),
        sa.Column("definition", sa.Text(), nullable=False),
    )
    op.create_table(
        "metadata_values",
        sa.Column("object_number", NUMBER, primary_key=True),
        sa.Column("field", sa.Text(), primary_key=True, index=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("value", sa.Text()),
        sa.Column("comparable", sa.Text()),
        sa.Column("inherited", sa.Boolean(), nullable=False),
    )
