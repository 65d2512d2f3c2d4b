"""Loans of paper, requests for folders, and who is told of those."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0031"
down_revision = "0030"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _reference(name: str, *, nullable: bool = True) -> sa.Column[Any]:
    target = sa.ForeignKey(f"{name}s.number")
    return sa.Column(f"{name}_number", NUMBER, target, nullable=nullable, index=True)


def _in_common() -> list[sa.Column[Any]]:
    required = ("institution_code", "department", "created_by", "modified_by")
    return [
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text(), nullable=False) for name in required),
        *(sa.Column(name, MOMENT, nullable=False) for name in ("created_at", "modified_at")),
        _reference("folder", nullable=False),
        _reference("part"),
        sa.Column("note", sa.Text()),
    ]


def upgrade() -> None:
    op.create_table(
        "loans",
        *_in_common(),
        _reference("user"),
        _reference("location"),
        sa.Column("holder", sa.Text(), nullable=False),
        sa.Column("due_on", sa.Date()),
        sa.Column("ended_at", MOMENT, index=True),
        sa.Column("ending", sa.Text()),
    )
    op.create_table(
        "folder_requests",
        *_in_common(),
        _reference("user", nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("wanted_on", sa.Date(), nullable=False),
        sa.Column("due_at", MOMENT, nullable=False),
        sa.Column("mailed", sa.Text()),
    )
    op.create_table(
        "circulation_options",
        sa.Column("tell", sa.Text(), primary_key=True),
        sa.Column("keeper_number", NUMBER, sa.ForeignKey("users.number")),
    )
