"""An index with more zones, saved searches, and the search page's defaults.

The new index is left empty. Opening the store fills it, since that takes the secret.
"""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    if op.get_bind().dialect.name == "sqlite":
        op.execute("DROP TABLE search_words")
        op.execute(
            "CREATE VIRTUAL TABLE search_words USING fts5"
            "(title, sender, addressed, cc, bcc, files, details, body,"
            " content='', columnsize=0, tokenize='ascii')"
        )
        op.execute(
            "CREATE VIRTUAL TABLE search_words_vocabulary USING fts5vocab(search_words, row)"
        )
    else:
        op.execute("TRUNCATE search_words")
        op.execute("ALTER TABLE search_words ADD COLUMN band smallint NOT NULL")
    op.add_column("item_texts", sa.Column("indexed", sa.Text()))
    op.create_table(
        "saved_searches",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("institution_code", sa.Text(), nullable=False),
        sa.Column("department", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("modified_by", sa.Text(), nullable=False),
        sa.Column("modified_at", MOMENT, nullable=False),
        sa.Column("owner_number", NUMBER, index=True),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("query", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("ordering", sa.Text(), nullable=False),
    )
    op.create_table(
        "search_defaults",
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("value", sa.Text()),
    )
