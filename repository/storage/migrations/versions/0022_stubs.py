"""Stubs. An item, with its components and versions, may now be deleted once it has one."""

import sqlalchemy as sa
from alembic import op

revision = "0022"
down_revision = "0021"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")

NO_STUB = "NOT EXISTS (SELECT 1 FROM stubs WHERE stubs.number = OLD.{})"
OF_ITEM = NO_STUB.format("item_number")
NOT_PUT_AWAY = (
    "NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept"
    " ON kept.item_number = items.number AND kept.sha256 = items.sha256"
    " WHERE items.number = OLD.item_number AND items.state = 'document')"
)
# Name, table, when a deletion is refused, and of what.
GUARDS = (
    ("items_no_delete", "items", NO_STUB.format("number"), "items"),
    ("components_no_delete", "components", f"{OF_ITEM} AND {NOT_PUT_AWAY}", "components"),
    ("versions_no_delete", "earlier_versions", OF_ITEM, "versions"),
    ("version_contents_no_delete", "version_contents", OF_ITEM, "versions"),
)


def upgrade() -> None:
    required = ("kind", "title", "destroyed_by", "way", "reason")
    op.create_table(
        "stubs",
        sa.Column("id", sa.Text(), nullable=False, unique=True),
        sa.Column("number", NUMBER, primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text(), nullable=False) for name in required),
        sa.Column("marking", sa.Text(), sa.ForeignKey("markings.name"), nullable=False),
        *(sa.Column(name, MOMENT, nullable=False) for name in ("created_at", "destroyed_at")),
        sa.Column("closed_at", MOMENT),
        *(sa.Column(name, sa.Text()) for name in ("sha256", "path", "reference")),
        *(sa.Column(name, sa.Text(), index=True) for name in ("folder_id", "run_id")),
        *(sa.Column(name, NUMBER) for name in ("class_number", "owner_number")),
    )
    op.create_table(
        "destroyed_originals",
        sa.Column("sha256", sa.Text(), primary_key=True),
        sa.Column("owner_number", NUMBER, primary_key=True),
    )
    op.create_index("ix_version_contents_item_number", "version_contents", ["item_number"])
    for name, table, when, what in GUARDS:
        start, reason = (
            f"CREATE TRIGGER {name} BEFORE DELETE ON {table}",
            f"{what} cannot be deleted",
        )
        if op.get_bind().dialect.name == "sqlite":
            op.execute(f"DROP TRIGGER IF EXISTS {name}")
            op.execute(f"{start} WHEN {when} BEGIN SELECT RAISE(ABORT, '{reason}'); END")
        else:
            op.execute(f"DROP TRIGGER IF EXISTS {name} ON {table}")
            op.execute(
                f"CREATE OR REPLACE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
                f" IF {when} THEN RAISE EXCEPTION '{reason}'"
                " USING ERRCODE = 'integrity_constraint_violation'; END IF; RETURN OLD; END $$"
            )
            op.execute(f"{start} FOR EACH ROW EXECUTE FUNCTION {name}()")
