"""An index with zones for the rest of an item's metadata, and a place to note another engine.

The new index is left empty. Opening the store fills it, since that takes the secret.
"""

import sqlalchemy as sa
from alembic import op

revision = "0023"
down_revision = "0022"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    if op.get_bind().dialect.name == "sqlite":
        op.execute("DROP TABLE search_words")
        op.execute(
            "CREATE VIRTUAL TABLE search_words USING fts5(title, sender, addressed, cc, bcc,"
            " files, details, name, warnings, envelope, notes, body,"
            " content='', columnsize=0, tokenize='ascii')"
        )
    else:
        op.execute("TRUNCATE search_words")
    op.execute("UPDATE item_texts SET indexed = NULL")
    op.create_table(
        "search_engine",
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("store", sa.Text(), nullable=False),
        sa.Column("behind", sa.Text()),
    )
    op.create_table(
        "search_backlog", sa.Column("number", NUMBER, primary_key=True, autoincrement=False)
    )
