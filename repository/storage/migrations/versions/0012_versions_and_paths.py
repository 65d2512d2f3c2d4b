"""Versions, check-out, templates and paths. A document's content may now give way to a version."""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")

FIXED_AT_CAPTURE = "id, number, institution_code, department, created_by, created_at, message"
CAPTURED = "what was captured cannot be changed"
# Name, table, what is refused, when, and the reason given.
GUARDS = (
    ("items_no_update", "items", f"UPDATE OF {FIXED_AT_CAPTURE}", None, CAPTURED),
    (
        "items_no_new_content",
        "items",
        "UPDATE OF sha256, size, versions",
        "OLD.state = 'record' OR NOT EXISTS (SELECT 1 FROM earlier_versions"
        " WHERE item_number = OLD.number AND sha256 = OLD.sha256)",
        CAPTURED,
    ),
    (
        "items_no_undeclaring",
        "items",
        "UPDATE OF state",
        "OLD.state = 'record' AND NEW.state <> 'record'",
        "a record cannot be changed back into a document",
    ),
    (
        "components_no_delete",
        "components",
        "DELETE",
        "NOT EXISTS (SELECT 1 FROM items JOIN earlier_versions AS kept"
        " ON kept.item_number = items.number AND kept.sha256 = items.sha256"
        " WHERE items.number = OLD.item_number AND items.state = 'document')",
        "components cannot be deleted",
    ),
    ("versions_no_update", "earlier_versions", "UPDATE", None, "versions cannot be changed"),
    ("versions_no_delete", "earlier_versions", "DELETE", None, "versions cannot be deleted"),
    (
        "version_contents_no_delete",
        "version_contents",
        "DELETE",
        None,
        "versions cannot be deleted",
    ),
)


def upgrade() -> None:
    op.add_column("items", sa.Column("versions", sa.Text()))
    op.add_column("items", sa.Column("check_out", sa.Text()))
    _create_tables()
    is_sqlite = op.get_bind().dialect.name == "sqlite"
    for name, table in (("items_no_update", "items"), ("components_no_delete", "components")):
        op.execute(f"DROP TRIGGER IF EXISTS {name}" + ("" if is_sqlite else f" ON {table}"))
    for name, table, action, when, reason in GUARDS:
        start = f"CREATE TRIGGER {name} BEFORE {action} ON {table}"
        if is_sqlite:
            condition = f"WHEN {when}" if when else ""
            op.execute(f"{start} {condition} BEGIN SELECT RAISE(ABORT, '{reason}'); END")
        elif when is None:
            op.execute(f"{start} FOR EACH STATEMENT EXECUTE FUNCTION refuse('{reason}')")
        else:
            op.execute(
                f"CREATE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
                f" IF {when} THEN RAISE EXCEPTION USING MESSAGE = '{reason}',"
                " ERRCODE = 'integrity_constraint_violation'; END IF;"
                f" RETURN {'OLD' if action == 'DELETE' else 'NEW'}; END $$"
            )
            op.execute(f"{start} FOR EACH ROW EXECUTE FUNCTION {name}()")


def _create_tables() -> None:
    op.create_table(
        "earlier_versions",
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), primary_key=True),
        sa.Column("ordinal", sa.Integer(), primary_key=True),
        sa.Column("sha256", sa.Text(), nullable=False, index=True),
        sa.Column("described", sa.Text(), nullable=False),
        sa.Column("text_key", sa.LargeBinary(), nullable=False),
        sa.Column("text_sealed", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "version_contents",
        sa.Column("sha256", sa.Text(), sa.ForeignKey("contents.sha256"), primary_key=True),
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), primary_key=True),
    )
    op.create_table(
        "document_paths",
        sa.Column("number", NUMBER, primary_key=True),
        sa.Column("space_number", NUMBER, nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("parent_key", sa.Text()),
        sa.Column("path", sa.Text(), nullable=False),
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), index=True),
        sa.Column("sha256", sa.Text()),
        sa.Column("is_home", sa.Boolean(), nullable=False),
        sa.Column("saved_at", MOMENT, nullable=False),
        sa.Column("gone_at", MOMENT),
    )
    for column in ("key", "parent_key"):
        name = f"ix_document_paths_space_number_{column}"
        op.create_index(name, "document_paths", ["space_number", column])
    op.create_table(
        "templates",
        sa.Column("item_number", NUMBER, sa.ForeignKey("items.number"), primary_key=True),
    )
