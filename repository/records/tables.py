from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    LargeBinary,
    Table,
    Text,
    UniqueConstraint,
    text,
)

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

items = Table(
    "items",
    metadata,
    *stamp_columns(),
    Column("state", Text, nullable=False),
    Column("owner_number", Number, ForeignKey("users.number")),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
    Column("declared_at", Moment),
    Column("declared_by", Text),
    Column("sha256", Text, ForeignKey("contents.sha256"), nullable=False, index=True),
    Column("size", Number, nullable=False),
    Column("media_type", Text, nullable=False),
    Column("encrypted", Boolean, nullable=False),
    Column("dated", Moment),
    Column("title", Text, nullable=False),
    Column("author", Text),
    Column("filename", Text, nullable=False),
    Column("warnings", Json),
    Column("properties", Json),
    Column("message", Json),
    Column("derived", Json),
    Column("envelopes", Json),
    # NULL while it has only one version. The columns above describe the latest.
    Column("versions", Json),
    Column("check_out", Json),
    CheckConstraint("(state = 'record') = (declared_at IS NOT NULL)", name="declared"),
    Index(
        "ix_items_inbox",
        "owner_number",
        "number",
        sqlite_where=text("state = 'document'"),
        postgresql_where=text("state = 'document'"),
    ),
)

components = Table(
    "components",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("parent_position", Integer),
    Column("name", Text, nullable=False),
    Column("role", Text, nullable=False),
    Column("media_type", Text, nullable=False),
    Column("size", Number, nullable=False),
    Column("sha256", Text, ForeignKey("contents.sha256"), nullable=False, index=True),
    Column("content_id", Text),
    Column("encrypted", Boolean, nullable=False),
    Column("properties", Json),
    Column("message", Json),
)

item_texts = Table(
    "item_texts",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("key", LargeBinary, nullable=False),
    Column("sealed", LargeBinary, nullable=False),
    # The metadata in its index entry, as it went in. NULL while it has no entry.
    Column("indexed", Json),
)

placements = Table(
    "placements",
    metadata,
    *stamp_columns(),
    Column("item_number", Number, ForeignKey("items.number"), nullable=False),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False),
    Column("part_number", Number, nullable=False),
    Column("placed_at", Moment, nullable=False),
    Column("placed_by", Text, nullable=False),
    Column("placer_number", Number, ForeignKey("users.number")),
    UniqueConstraint("item_number", "folder_number"),
    ForeignKeyConstraint(["part_number", "folder_number"], ["parts.number", "parts.folder_number"]),
    Index(None, "folder_number", "item_number"),
    Index(None, "placer_number", "placed_at"),
)

# A link has a row for each of its ends.
item_links = Table(
    "item_links",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("relation", Text, primary_key=True),
    Column("other_number", Number, ForeignKey("items.number"), primary_key=True, index=True),
    Column("reason", Text),
    Column("linked_at", Moment, nullable=False),
    Column("linked_by", Text, nullable=False),
)

# One tree and no second index, to keep imports fast. An item's keys follow from its headers.
message_keys = Table(
    "message_keys",
    metadata,
    Column("key", Number, primary_key=True),
    Column("item_number", Number, primary_key=True),
    sqlite_with_rowid=False,
)

earlier_versions = Table(
    "earlier_versions",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("ordinal", Integer, primary_key=True),
    Column("sha256", Text, nullable=False, index=True),
    Column("described", Json, nullable=False),
    Column("text_key", LargeBinary, nullable=False),
    Column("text_sealed", LargeBinary, nullable=False),
)

# The originals and components of an item's earlier versions, so that none is erased as unused.
version_contents = Table(
    "version_contents",
    metadata,
    Column("sha256", Text, ForeignKey("contents.sha256"), primary_key=True),
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True, index=True),
)

# A space is a user's workspace or a watched share, and has that user's or source's number.
document_paths = Table(
    "document_paths",
    metadata,
    Column("number", Number, primary_key=True),
    Column("space_number", Number, nullable=False),
    Column("key", Text, nullable=False),
    Column("parent_key", Text),
    Column("path", Text, nullable=False),
    # NULL for a directory.
    Column("item_number", Number, ForeignKey("items.number"), index=True),
    # What was last saved there.
    Column("sha256", Text),
    # Saving at an item's one home adds a version. Its other paths are copies.
    Column("is_home", Boolean, nullable=False),
    Column("saved_at", Moment, nullable=False),
    Column("gone_at", Moment),
    Index(None, "space_number", "key"),
    Index(None, "space_number", "parent_key"),
)

templates = Table(
    "templates",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
)

# A document is in one folder at most. Its row goes when it is declared.
folder_documents = Table(
    "folder_documents",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False, index=True),
    Column("kept_at", Moment, nullable=False),
)

# What becomes of a folder's documents once they have lain unchanged for `days`.
folder_document_rules = Table(
    "folder_document_rules",
    metadata,
    Column("folder_number", Number, ForeignKey("folders.number"), primary_key=True),
    Column("action", Text, nullable=False),
    Column("days", Integer, nullable=False),
)
