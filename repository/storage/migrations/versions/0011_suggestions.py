"""What suggestions are made from, each user's filing habits, and automatic filing."""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _key(name: str, target: str) -> sa.Column[int]:
    return sa.Column(name, NUMBER, sa.ForeignKey(target, ondelete="CASCADE"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "suggestion_features",
        _key("item_number", "items.number"),
        sa.Column("edition", NUMBER, nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "suggestion_links",
        sa.Column("hash", NUMBER, primary_key=True),
        _key("item_number", "items.number"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_suggestion_links_item_number", "suggestion_links", ["item_number"])
    op.create_table("suggestion_progress", sa.Column("item_number", NUMBER, nullable=False))
    op.execute("INSERT INTO suggestion_progress (item_number) VALUES (0)")
    op.create_table(
        "filing_habits",
        _key("user_number", "users.number"),
        sa.Column("weights", sa.Text()),
        sa.Column("tilts", sa.LargeBinary(), nullable=False),
        sa.Column("outcomes", sa.Text()),
        sa.Column("learnt_until", sa.Float(), nullable=False),
    )
    op.create_table(
        "automatic_scopes",
        _key("user_number", "users.number"),
        sa.Column("source", sa.Text(), primary_key=True),
        sa.Column("considered_until", NUMBER, nullable=False),
    )
    op.create_table(
        "automatic_filings",
        _key("item_number", "items.number"),
        sa.Column(
            "user_number", NUMBER, sa.ForeignKey("users.number", ondelete="CASCADE"), nullable=False
        ),
        sa.Column("folder_number", NUMBER, nullable=False),
        sa.Column("confidence", sa.Float(), nullable=False),
        sa.Column("filed_at", MOMENT, nullable=False),
        sa.Column("was_right", sa.Boolean()),
    )
    op.create_index(
        "ix_automatic_filings_user_number_item_number",
        "automatic_filings",
        ["user_number", "item_number"],
    )
    owned = sa.text("state = 'record' AND owner_number IS NOT NULL")
    op.create_index(
        "ix_items_owned_records",
        "items",
        ["owner_number", "number"],
        sqlite_where=owned,
        postgresql_where=owned,
    )
