"""Tokens with a scope and an end, and users known by an identity provider."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.add_column("tokens", sa.Column("scope", sa.Text(), nullable=False, server_default="full"))
    op.add_column("tokens", sa.Column("title", sa.Text()))
    op.add_column("tokens", sa.Column("expires_at", MOMENT))
    op.create_table(
        "identities",
        sa.Column("issuer", sa.Text(), primary_key=True),
        sa.Column("subject", sa.Text(), primary_key=True),
        sa.Column("user_number", NUMBER, sa.ForeignKey("users.number"), nullable=False),
    )
