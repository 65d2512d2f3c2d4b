"""The organisation's decryption keys, and users' certificates."""

import sqlalchemy as sa
from alembic import op

revision = "0032"
down_revision = "0031"

_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "decryption_keys",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", _NUMBER, primary_key=True, autoincrement=False),
        *(
            sa.Column(name, sa.Text(), nullable=False)
            for name in ("institution_code", "department", "created_by", "modified_by")
        ),
        *(sa.Column(name, _MOMENT, nullable=False) for name in ("created_at", "modified_at")),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False, unique=True),
        sa.Column("algorithm", sa.Text(), nullable=False),
        sa.Column("at_capture", sa.Boolean(), nullable=False),
        sa.Column("key_ids", sa.Text()),
        sa.Column("sealed", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "user_certificates",
        sa.Column("user_number", _NUMBER, sa.ForeignKey("users.number"), primary_key=True),
        sa.Column("fingerprint", sa.Text(), primary_key=True),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("expires_at", _MOMENT, nullable=False),
        sa.Column("key_ids", sa.Text()),
    )
