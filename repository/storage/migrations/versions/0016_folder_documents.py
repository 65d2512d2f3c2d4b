"""Documents kept in folders, and each folder's rule for them."""

import sqlalchemy as sa
from alembic import op

revision = "0016"
down_revision = "0015"

_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "folder_documents",
        sa.Column("item_number", _NUMBER, sa.ForeignKey("items.number"), primary_key=True),
        sa.Column(
            "folder_number", _NUMBER, sa.ForeignKey("folders.number"), nullable=False, index=True
        ),
        sa.Column("kept_at", _MOMENT, nullable=False),
    )
    op.create_table(
        "folder_document_rules",
        sa.Column("folder_number", _NUMBER, sa.ForeignKey("folders.number"), primary_key=True),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("days", sa.Integer, nullable=False),
    )
