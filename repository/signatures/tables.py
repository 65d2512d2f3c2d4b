from sqlalchemy import Boolean, Column, ForeignKey, Integer, LargeBinary, Table, Text

from repository.storage.schema import Json, Moment, Number, metadata

signature_checks = Table(
    "signature_checks",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    Column("ordinal", Integer, primary_key=True),
    # The digest of the version that was checked.
    Column("original", Text, nullable=False),
    Column("checked_at", Moment, nullable=False),
    Column("checked_by", Text, nullable=False),
    Column("extent", Text, nullable=False),
    Column("imported", Boolean, nullable=False),
    # The signatures without their certificates, remarks and bytes: what lists and searches read.
    Column("summary", Json, nullable=False),
    Column("signatures", Json, nullable=False),
)

trust_entries = Table(
    "trust_entries",
    metadata,
    # The SHA-256 of `der`.
    Column("fingerprint", Text, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("name", Text, nullable=False),
    Column("valid_from", Moment, nullable=False),
    Column("valid_until", Moment),
    Column("added_at", Moment, nullable=False),
    Column("added_by", Text, nullable=False),
    Column("der", LargeBinary, nullable=False),
)

# It has one row, or none while the default holds.
signature_options = Table("signature_options", metadata, Column("extent", Text, primary_key=True))
