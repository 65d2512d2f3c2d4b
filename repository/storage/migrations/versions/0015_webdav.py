"""WebDAV's locks, properties and scratch files, and the save hook's keys."""

import sqlalchemy as sa
from alembic import op

revision = "0015"
down_revision = "0014"

_NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _user(*, is_key: bool = True) -> sa.Column[int]:
    user = sa.ForeignKey("users.number")
    return sa.Column("user_number", _NUMBER, user, primary_key=is_key, nullable=False)


def upgrade() -> None:
    op.create_table(
        "dav_locks",
        sa.Column("token", sa.Text(), primary_key=True),
        _user(is_key=False),
        sa.Column("place", sa.Text(), nullable=False),
        sa.Column("shared", sa.Boolean(), nullable=False),
        sa.Column("deep", sa.Boolean(), nullable=False),
        sa.Column("holder", sa.LargeBinary(), nullable=False),
        sa.Column("expires_at", _MOMENT, nullable=False),
    )
    op.create_table(
        "dav_properties",
        _user(),
        sa.Column("place", sa.Text(), primary_key=True),
        sa.Column("name", sa.Text(), primary_key=True),
        sa.Column("value", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "scratch_files",
        _user(),
        sa.Column("place", sa.Text(), primary_key=True),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("size", _NUMBER, nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("saved_at", _MOMENT, nullable=False),
        sa.Column("file", sa.Text()),
        sa.Column("key", sa.LargeBinary()),
        sa.Column("item_id", sa.Text()),
        sa.Column("ordinal", sa.Integer()),
    )
    op.create_table(
        "save_keys",
        _user(),
        sa.Column("digest", sa.Text(), primary_key=True),
        sa.Column("path", sa.Text(), nullable=False),
        sa.Column("item_number", _NUMBER, nullable=False),
        sa.Column("is_home", sa.Boolean(), nullable=False),
    )
