"""An identity for each placement, links between items, and threads."""

import hashlib
import json
import uuid
from collections.abc import Iterator, Sequence
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    _stamp_placements()
    _index_messages()
    op.create_table(
        "item_links",
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), primary_key=True),
        sa.Column("relation", sa.Text(), primary_key=True),
        sa.Column(
            "other_number", NUMBER, sa.ForeignKey("items.number"), primary_key=True, index=True
        ),
        sa.Column("reason", sa.Text()),
        sa.Column("linked_at", MOMENT, nullable=False),
        sa.Column("linked_by", sa.Text(), nullable=False),
    )


def _batches(query: str) -> Iterator[Sequence[sa.RowMapping]]:
    result = op.get_bind().execute(sa.text(query).execution_options(yield_per=2000))
    return result.mappings().partitions(2000)


def _stamp_placements() -> None:
    op.execute("CREATE TABLE unstamped AS SELECT * FROM placements")
    op.drop_table("placements")
    placements = op.create_table(
        "placements",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("institution_code", sa.Text(), nullable=False),
        sa.Column("department", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("modified_by", sa.Text(), nullable=False),
        sa.Column("modified_at", MOMENT, nullable=False),
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), nullable=False),
        sa.Column("folder_number", NUMBER, sa.ForeignKey("folders.number"), nullable=False),
        sa.Column("part_number", NUMBER, nullable=False),
        sa.Column("placed_at", MOMENT, nullable=False),
        sa.Column("placed_by", sa.Text(), nullable=False),
        sa.Column("placer_number", NUMBER, sa.ForeignKey("users.number")),
        sa.UniqueConstraint("item_number", "folder_number"),
        sa.ForeignKeyConstraint(
            ["part_number", "folder_number"], ["parts.number", "parts.folder_number"]
        ),
        sa.Index("ix_placements_folder_number_item_number", "folder_number", "item_number"),
        sa.Index("ix_placements_placer_number_placed_at", "placer_number", "placed_at"),
    )
    db = op.get_bind()
    last = db.exec_driver_sql("SELECT last_number FROM installation").scalar() or 0
    for batch in _batches(
        "SELECT p.*, i.institution_code, i.department, placed_by AS created_by,"
        " placed_at AS created_at, placed_by AS modified_by, placed_at AS modified_at"
        " FROM unstamped p JOIN items i ON i.number = p.item_number"
        " ORDER BY placed_at, item_number, folder_number"
    ):
        rows: list[dict[Any, Any]] = [
            {**row, "id": str(uuid.uuid4()), "number": number}
            for number, row in enumerate(batch, last + 1)
        ]
        db.execute(sa.insert(placements), rows)
        last += len(rows)
    db.execute(sa.text("UPDATE installation SET last_number = :last"), {"last": last})
    op.drop_table("unstamped")


def _index_messages() -> None:
    keys = op.create_table(
        "message_keys",
        sa.Column("key", NUMBER, primary_key=True),
        sa.Column("item_number", NUMBER, primary_key=True),
        sqlite_with_rowid=False,
    )
    for batch in _batches("SELECT number, message FROM items WHERE message IS NOT NULL"):
        rows = [
            {"key": key, "item_number": row["number"]}
            for row in batch
            for key in _keys_of(row["message"])
        ]
        if rows:
            op.get_bind().execute(sa.insert(keys), rows)


def _keys_of(stored: str) -> set[int]:
    try:
        message = json.loads(stored)
        earlier = message.get("references", [])
        named = (message.get("message_id", ""), *earlier[:1], *earlier[-50:])
        digests = [hashlib.sha256(each.encode()).digest() for each in named if each.strip("<>@ ")]
    except (ValueError, TypeError, KeyError, AttributeError):
        # A store that has been tampered with must still open, so that `verify` can say so.
        return set()
    return {int.from_bytes(digest[:8], signed=True) for digest in digests}
