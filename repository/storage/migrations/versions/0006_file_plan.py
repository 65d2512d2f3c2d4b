"""Schemes, codes, inactive classes, cut-off, the history of moves, and links between folders."""

import uuid
from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    _add_schemes()
    op.add_column("classes", sa.Column("scheme_number", NUMBER, nullable=False, server_default="0"))
    op.add_column("classes", sa.Column("reference", sa.Text()))
    op.add_column("classes", sa.Column("inactive_at", MOMENT))
    op.add_column("classes", sa.Column("title_pattern", sa.Text()))
    for table in ("classes", "folders"):
        op.add_column(table, sa.Column("code", sa.Text()))
        op.add_column(table, sa.Column("cut_off", sa.Text()))
    op.add_column("parts", sa.Column("reopened_at", MOMENT))
    op.add_column("parts", sa.Column("cut_off_at", MOMENT))
    op.create_index(None, "classes", ["reference"])
    op.create_index(None, "folders", ["class_number", "code"], unique=True)
    op.create_index(None, "folders", ["title_key"])
    op.create_index(None, "parts", ["closed_at", "cut_off_at"])
    op.create_table(
        "code_counters",
        sa.Column("parent_number", NUMBER, primary_key=True),
        sa.Column("series", sa.Text(), primary_key=True),
        sa.Column("last", NUMBER, nullable=False),
    )
    op.create_table(
        "plan_moves",
        sa.Column("sequence", NUMBER, primary_key=True),
        sa.Column("subject_number", NUMBER, nullable=False, index=True),
        sa.Column("moved_at", MOMENT, nullable=False),
        sa.Column("moved_by", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text()),
        sa.Column("with_class", sa.Boolean(), nullable=False),
        sa.Column("from_classes", sa.Text()),
        sa.Column("from_path", sa.Text(), nullable=False),
        sa.Column("from_reference", sa.Text()),
    )
    op.create_table(
        "deleted_classes",
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("marking", sa.Text(), nullable=False),
        sa.Column("had_lists", sa.Boolean(), nullable=False),
    )
    op.create_table(
        "folder_links",
        sa.Column("first_number", NUMBER, sa.ForeignKey("folders.number"), primary_key=True),
        sa.Column(
            "second_number", NUMBER, sa.ForeignKey("folders.number"), primary_key=True, index=True
        ),
        sa.CheckConstraint("first_number < second_number", name="ordered"),
    )


def _add_schemes() -> None:
    schemes = op.create_table(
        "schemes",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        sa.Column("institution_code", sa.Text(), nullable=False),
        sa.Column("department", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("modified_by", sa.Text(), nullable=False),
        sa.Column("modified_at", MOMENT, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("name_key", sa.Text(), nullable=False, unique=True),
        sa.Column("naming", sa.Text()),
    )
    now = datetime.now(UTC)
    at = f"{now:%Y-%m-%dT%H:%M:%S.%f}Z" if op.get_bind().dialect.name == "sqlite" else now
    default = {
        "id": str(uuid.uuid4()),
        "number": 0,
        "institution_code": "",
        "department": "",
        "created_by": "Capture Gateway",
        "created_at": at,
        "modified_by": "Capture Gateway",
        "modified_at": at,
        "name": "Main",
        "name_key": "main",
    }
    op.bulk_insert(schemes, [default])
