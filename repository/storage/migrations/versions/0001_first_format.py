"""The first format."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True).with_variant(sa.Text(), "sqlite")

MARKINGS = ("unclassified", "restricted", "confidential", "secret", "top-secret")
FIXED_AT_CAPTURE = (
    "id, number, institution_code, department, created_by, created_at, sha256, size, message"
)
# Table, what is refused, and the reason given.
GUARDS = (
    ("audit_events", "UPDATE", "audit events cannot be changed"),
    ("audit_events", "DELETE", "audit events cannot be deleted"),
    ("items", f"UPDATE OF {FIXED_AT_CAPTURE}", "what was captured cannot be changed"),
    ("items", "DELETE", "items cannot be deleted"),
    ("components", "UPDATE", "components cannot be changed"),
    ("components", "DELETE", "components cannot be deleted"),
)


def upgrade() -> None:
    _create_tables()
    markings = sa.table("markings", sa.column("name"), sa.column("level"))
    op.bulk_insert(markings, [{"name": name, "level": 10 * i} for i, name in enumerate(MARKINGS)])
    if op.get_bind().dialect.name == "sqlite":
        _finish_sqlite()
    else:
        _finish_postgresql()


def _finish_sqlite() -> None:
    op.execute(
        "CREATE VIRTUAL TABLE search_words USING fts5"
        "(title, sender, recipients, text, content='', tokenize='ascii')"
    )
    for table, action, reason in GUARDS:
        op.execute(
            f"CREATE TRIGGER {table}_no_{action[:6].lower()} BEFORE {action} ON {table}"
            f" BEGIN SELECT RAISE(ABORT, '{reason}'); END"
        )
    # INSERT OR REPLACE deletes without firing a delete trigger.
    op.execute(
        "CREATE TRIGGER audit_events_no_replace BEFORE INSERT ON audit_events"
        " WHEN EXISTS (SELECT 1 FROM audit_events WHERE sequence = NEW.sequence)"
        " BEGIN SELECT RAISE(ABORT, 'audit events cannot be replaced'); END"
    )


def _finish_postgresql() -> None:
    op.execute("CREATE TABLE search_words (number bigint NOT NULL, words tsvector NOT NULL)")
    op.execute("CREATE INDEX ix_search_words_number ON search_words (number)")
    op.execute("CREATE INDEX ix_search_words_words ON search_words USING gin (words)")
    op.execute(
        "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
        " RAISE EXCEPTION USING MESSAGE = TG_ARGV[0], ERRCODE = 'integrity_constraint_violation';"
        " END $$"
    )
    truncation = ("audit_events", "TRUNCATE", "audit events cannot be deleted")
    for table, action, reason in (*GUARDS, truncation):
        op.execute(
            f"CREATE TRIGGER {table}_no_{action.split()[0].lower()} BEFORE {action} ON {table}"
            f" FOR EACH STATEMENT EXECUTE FUNCTION refuse('{reason}')"
        )


def _stamp() -> list[sa.Column[Any]]:
    return [
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("number", NUMBER, autoincrement=False, nullable=False),
        sa.Column("institution_code", sa.Text(), nullable=False),
        sa.Column("department", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("modified_by", sa.Text(), nullable=False),
        sa.Column("modified_at", MOMENT, nullable=False),
    ]


def _create_tables() -> None:
    op.create_table(
        "audit_events",
        sa.Column("sequence", NUMBER, autoincrement=False, nullable=False),
        sa.Column("at", sa.Text(), nullable=False),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("actor_kind", sa.Text(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("object_id", sa.Text()),
        sa.Column("object_name", sa.Text()),
        sa.Column("folder_id", sa.Text()),
        sa.Column("details", sa.Text(), nullable=False),
        sa.Column("hash", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("sequence"),
    )
    op.create_index("ix_audit_events_object_id", "audit_events", ["object_id"])
    op.create_table(
        "contents",
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("key", sa.LargeBinary(), nullable=False),
        sa.Column("sealed", sa.LargeBinary()),
        sa.PrimaryKeyConstraint("sha256"),
    )
    op.create_table(
        "installation",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("secret_fingerprint", sa.Text(), nullable=False),
        sa.Column("last_number", NUMBER, nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "markings",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("level", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("name"),
        sa.UniqueConstraint("level"),
    )
    op.create_table(
        "sign_in_attempts",
        sa.Column("address", sa.Text(), nullable=False),
        sa.Column("name_key", sa.Text(), nullable=False),
        sa.Column("at", MOMENT, nullable=False),
    )
    op.create_index(
        "ix_sign_in_attempts_address_name_key", "sign_in_attempts", ["address", "name_key"]
    )
    op.create_table(
        "classes",
        *_stamp(),
        sa.Column("parent_number", NUMBER),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("path", sa.Text(), nullable=False),
        sa.Column("path_key", sa.Text(), nullable=False),
        sa.Column("marking", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["marking"], ["markings.name"]),
        sa.ForeignKeyConstraint(["parent_number"], ["classes.number"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("id"),
        sa.UniqueConstraint("path_key"),
    )
    op.create_index("ix_classes_parent_number", "classes", ["parent_number"])
    op.create_table(
        "users",
        *_stamp(),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("name_key", sa.Text(), nullable=False),
        sa.Column("clearance", sa.Text(), nullable=False),
        sa.Column("works_in", sa.Text()),
        sa.Column("password_hash", sa.Text()),
        sa.ForeignKeyConstraint(["clearance"], ["markings.name"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("id"),
        sa.UniqueConstraint("name_key"),
    )
    op.create_table(
        "folders",
        *_stamp(),
        sa.Column("class_number", NUMBER, nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("title_key", sa.Text(), nullable=False),
        sa.Column("marking", sa.Text(), nullable=False),
        sa.Column("opened_at", MOMENT, nullable=False),
        sa.Column("closed_at", MOMENT),
        sa.Column("reopened_at", MOMENT),
        sa.ForeignKeyConstraint(["class_number"], ["classes.number"]),
        sa.ForeignKeyConstraint(["marking"], ["markings.name"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("class_number", "title_key"),
        sa.UniqueConstraint("id"),
    )
    op.create_table(
        "items",
        *_stamp(),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("owner_number", NUMBER),
        sa.Column("marking", sa.Text(), nullable=False),
        sa.Column("declared_at", MOMENT),
        sa.Column("declared_by", sa.Text()),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("media_type", sa.Text(), nullable=False),
        sa.Column("encrypted", sa.Boolean(), nullable=False),
        sa.Column("dated", MOMENT),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("author", sa.Text()),
        sa.Column("filename", sa.Text(), nullable=False),
        sa.Column("warnings", sa.Text()),
        sa.Column("properties", sa.Text()),
        sa.Column("message", sa.Text()),
        sa.CheckConstraint("(state = 'record') = (declared_at IS NOT NULL)", name="declared"),
        sa.ForeignKeyConstraint(["marking"], ["markings.name"]),
        sa.ForeignKeyConstraint(["owner_number"], ["users.number"]),
        sa.ForeignKeyConstraint(["sha256"], ["contents.sha256"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("id"),
    )
    op.create_index(
        "ix_items_inbox",
        "items",
        ["owner_number", "number"],
        sqlite_where=sa.text("state = 'document'"),
        postgresql_where=sa.text("state = 'document'"),
    )
    op.create_index("ix_items_sha256", "items", ["sha256"])
    op.create_table(
        "password_links",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("user_number", NUMBER),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["user_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_table(
        "sessions",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("user_number", NUMBER, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["user_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_index("ix_sessions_user_number", "sessions", ["user_number"])
    op.create_table(
        "tokens",
        *_stamp(),
        sa.Column("user_number", NUMBER, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("revoked_at", MOMENT),
        sa.ForeignKeyConstraint(["user_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("digest"),
        sa.UniqueConstraint("id"),
    )
    op.create_index("ix_tokens_user_number", "tokens", ["user_number"])
    op.create_table(
        "user_roles",
        sa.Column("user_number", NUMBER, nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["user_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("user_number", "role"),
    )
    op.create_table(
        "components",
        sa.Column("item_number", NUMBER, nullable=False),
        sa.Column("position", sa.Integer(), nullable=False),
        sa.Column("parent_position", sa.Integer()),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("media_type", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("content_id", sa.Text()),
        sa.Column("encrypted", sa.Boolean(), nullable=False),
        sa.Column("properties", sa.Text()),
        sa.Column("message", sa.Text()),
        sa.ForeignKeyConstraint(["item_number"], ["items.number"]),
        sa.ForeignKeyConstraint(["sha256"], ["contents.sha256"]),
        sa.PrimaryKeyConstraint("item_number", "position"),
    )
    op.create_index("ix_components_sha256", "components", ["sha256"])
    op.create_table(
        "idempotency_keys",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("request_digest", sa.Text(), nullable=False),
        sa.Column("item_number", NUMBER, nullable=False),
        sa.ForeignKeyConstraint(["item_number"], ["items.number"]),
        sa.PrimaryKeyConstraint("digest"),
    )
    op.create_index("ix_idempotency_keys_item_number", "idempotency_keys", ["item_number"])
    op.create_table(
        "item_texts",
        sa.Column("item_number", NUMBER, nullable=False),
        sa.Column("key", sa.LargeBinary(), nullable=False),
        sa.Column("sealed", sa.LargeBinary(), nullable=False),
        sa.ForeignKeyConstraint(["item_number"], ["items.number"]),
        sa.PrimaryKeyConstraint("item_number"),
    )
    op.create_table(
        "parts",
        *_stamp(),
        sa.Column("folder_number", NUMBER, nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("opened_at", MOMENT, nullable=False),
        sa.Column("closed_at", MOMENT),
        sa.ForeignKeyConstraint(["folder_number"], ["folders.number"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("folder_number", "ordinal"),
        sa.UniqueConstraint("id"),
        sa.UniqueConstraint("number", "folder_number"),
    )
    op.create_index(
        "uq_parts_open",
        "parts",
        ["folder_number"],
        unique=True,
        sqlite_where=sa.text("closed_at IS NULL"),
        postgresql_where=sa.text("closed_at IS NULL"),
    )
    op.create_table(
        "sightings",
        sa.Column("number", NUMBER, nullable=False),
        sa.Column("item_number", NUMBER, nullable=False),
        sa.Column("route", sa.Text(), nullable=False),
        sa.Column("source", sa.Text()),
        sa.Column("place", sa.Text(), nullable=False),
        sa.Column("at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["item_number"], ["items.number"]),
        sa.PrimaryKeyConstraint("number"),
    )
    op.create_index("ix_sightings_item_number", "sightings", ["item_number"])
    op.create_table(
        "sources",
        *_stamp(),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("name_key", sa.Text(), nullable=False),
        sa.Column("url", sa.Text(), nullable=False),
        sa.Column("password", sa.LargeBinary()),
        sa.Column("owner_number", NUMBER),
        sa.Column("folder_number", NUMBER),
        sa.Column("captured", NUMBER, nullable=False),
        sa.Column("duplicate", NUMBER, nullable=False),
        sa.Column("excluded", NUMBER, nullable=False),
        sa.Column("last_success_at", MOMENT),
        sa.Column("last_error", sa.Text()),
        sa.ForeignKeyConstraint(["folder_number"], ["folders.number"]),
        sa.ForeignKeyConstraint(["owner_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("number"),
        sa.UniqueConstraint("id"),
        sa.UniqueConstraint("name_key"),
    )
    op.create_table(
        "placements",
        sa.Column("item_number", NUMBER, nullable=False),
        sa.Column("folder_number", NUMBER, nullable=False),
        sa.Column("part_number", NUMBER, nullable=False),
        sa.Column("placed_at", MOMENT, nullable=False),
        sa.Column("placed_by", sa.Text(), nullable=False),
        sa.Column("placer_number", NUMBER),
        sa.ForeignKeyConstraint(["folder_number"], ["folders.number"]),
        sa.ForeignKeyConstraint(["item_number"], ["items.number"]),
        sa.ForeignKeyConstraint(
            ["part_number", "folder_number"], ["parts.number", "parts.folder_number"]
        ),
        sa.ForeignKeyConstraint(["placer_number"], ["users.number"]),
        sa.PrimaryKeyConstraint("item_number", "folder_number"),
    )
    op.create_index(
        "ix_placements_folder_number_item_number", "placements", ["folder_number", "item_number"]
    )
    op.create_index(
        "ix_placements_placer_number_placed_at", "placements", ["placer_number", "placed_at"]
    )
    op.create_table(
        "quarantine",
        sa.Column("number", NUMBER, nullable=False),
        sa.Column("source_number", NUMBER, nullable=False),
        sa.Column("ref", sa.Text(), nullable=False),
        sa.Column("entry_place", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("is_message", sa.Boolean(), nullable=False),
        sa.Column("place", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("first_failed_at", MOMENT, nullable=False),
        sa.Column("retry_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["source_number"], ["sources.number"]),
        sa.PrimaryKeyConstraint("number"),
    )
    op.create_index("ix_quarantine_source_number", "quarantine", ["source_number"])
    op.create_table(
        "source_marks",
        sa.Column("source_number", NUMBER, nullable=False),
        sa.Column("key_digest", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["source_number"], ["sources.number"]),
        sa.PrimaryKeyConstraint("source_number", "key_digest"),
    )
