"""An item's key holders are not here: they are one of its lists, so the access rule has them."""

from sqlalchemy import Boolean, Column, ForeignKey, LargeBinary, Table, Text

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

decryption_keys = Table(
    "decryption_keys",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("fingerprint", Text, nullable=False, unique=True),
    Column("algorithm", Text, nullable=False),
    Column("at_capture", Boolean, nullable=False),
    # NULL if it came without its certificate.
    Column("key_ids", Json),
    Column("sealed", LargeBinary, nullable=False),
)

user_certificates = Table(
    "user_certificates",
    metadata,
    Column("user_number", Number, ForeignKey("users.number"), primary_key=True),
    Column("fingerprint", Text, primary_key=True),
    Column("subject", Text, nullable=False),
    Column("expires_at", Moment, nullable=False),
    Column("key_ids", Json),
)
