"""Disposal runs, with their entries, exports and certificates."""

import sqlalchemy as sa
from alembic import op

revision = "0024"
down_revision = "0023"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def _texts(*names: str, nullable: bool = False) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text(), nullable=nullable) for name in names]


def _of_run() -> sa.Column[int]:
    return sa.Column("run_number", NUMBER, sa.ForeignKey("disposal_runs.number"), primary_key=True)


def upgrade() -> None:
    op.create_table(
        "disposal_runs",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *_texts("institution_code", "department", "created_by", "modified_by"),
        *(sa.Column(name, MOMENT, nullable=False) for name in ("created_at", "modified_at")),
        sa.Column("state", sa.Text(), nullable=False, index=True),
        *_texts("steps", "bag", nullable=True),
        sa.Column("user_number", NUMBER),
    )
    op.create_table(
        "disposal_entries",
        _of_run(),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("subject_id", sa.Text(), nullable=False, index=True),
        *_texts("kind", "guard_id", "label", "action", "schedule", "due_on", "outcome"),
        *_texts("cautions", "note", nullable=True),
        *(sa.Column(name, NUMBER, nullable=False) for name in ("erased", "taken_out")),
    )
    op.create_index(
        "ix_disposal_entries_run_number_outcome_position",
        "disposal_entries",
        ["run_number", "outcome", "position"],
    )
    op.create_table(
        "disposal_exports",
        _of_run(),
        sa.Column("object_id", sa.Text(), primary_key=True),
        *_texts("failure", nullable=True),
    )
    op.create_table("disposal_certificates", _of_run(), *_texts("signed"))
