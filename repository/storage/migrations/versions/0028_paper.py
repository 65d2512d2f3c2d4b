"""Locations, the medium and location of folders and parts, and the disposal of their paper."""

import sqlalchemy as sa
from alembic import op

revision = "0028"
down_revision = "0027"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")


def upgrade() -> None:
    required = ("institution_code", "department", "created_by", "modified_by", "path")
    op.create_table(
        "locations",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text(), nullable=False) for name in required),
        *(sa.Column(name, MOMENT, nullable=False) for name in ("created_at", "modified_at")),
        sa.Column("parent_number", NUMBER, sa.ForeignKey("locations.number"), index=True),
        sa.Column("path_key", sa.Text(), nullable=False, unique=True),
        sa.Column("note", sa.Text()),
        sa.Column("retired_at", MOMENT),
    )
    op.add_column("folders", sa.Column("medium", sa.Text()))
    number = NUMBER.compile(op.get_bind().dialect)
    for table in ("folders", "parts"):
        # SQLite adds a foreign key only with its column, which Alembic does not do.
        op.execute(
            f"ALTER TABLE {table} ADD COLUMN location_number {number}"
            f" CONSTRAINT fk_{table}_location_number REFERENCES locations (number)"
        )
        op.create_index(f"ix_{table}_location_number", table, ["location_number"])
    for table in ("stubs", "disposal_entries"):
        op.add_column(table, sa.Column("medium", sa.Text()))
    op.add_column("stubs", sa.Column("paper_confirmed_by", sa.Text()))
    op.add_column("stubs", sa.Column("paper_confirmed_at", MOMENT))
    op.add_column("disposal_entries", sa.Column("paper", sa.Text()))
