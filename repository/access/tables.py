from sqlalchemy import Boolean, Column, ForeignKey, Index, Integer, Table, Text, false, true

from repository.storage.schema import Moment, Number, metadata
from repository.work import stamp_columns

markings = Table(
    "markings",
    metadata,
    Column("name", Text, primary_key=True),
    Column("level", Integer, nullable=False, unique=True),
)

users = Table(
    "users",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False, unique=True),
    Column("clearance", Text, ForeignKey("markings.name"), nullable=False),
    Column("works_in", Text),
    Column("password_hash", Text),
    Column("full_name", Text),
    Column("email", Text),
    Column("active", Boolean, nullable=False, server_default=true()),
    # While this is set, `clearance` gives way to that of the user's roles.
    Column("follows_roles", Boolean, nullable=False, server_default=false()),
    # A deleted user's row stays, since items and the trail refer to it.
    Column("deleted_at", Moment),
    Column("heir_number", Number),
    Column("time_zone", Text),
    Column("theme", Text),
)

user_roles = Table(
    "user_roles",
    metadata,
    Column("user_number", Number, ForeignKey("users.number"), primary_key=True),
    Column("role", Text, primary_key=True),
)

tokens = Table(
    "tokens",
    metadata,
    *stamp_columns(),
    Column("user_number", Number, ForeignKey("users.number"), nullable=False, index=True),
    Column("digest", Text, nullable=False, unique=True),
    Column("revoked_at", Moment),
    Column("scope", Text, nullable=False, server_default="full"),
    Column("title", Text),
    Column("expires_at", Moment),
)

identities = Table(
    "identities",
    metadata,
    Column("issuer", Text, primary_key=True),
    Column("subject", Text, primary_key=True),
    Column("user_number", Number, ForeignKey("users.number"), nullable=False),
)

sessions = Table(
    "sessions",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("user_number", Number, ForeignKey("users.number"), nullable=False, index=True),
    Column("expires_at", Moment, nullable=False),
)

password_links = Table(
    "password_links",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("user_number", Number, ForeignKey("users.number")),  # NULL: the first administrator.
    Column("expires_at", Moment, nullable=False),
)

sign_in_attempts = Table(
    "sign_in_attempts",
    metadata,
    Column("address", Text, nullable=False),
    Column("name_key", Text, nullable=False),
    Column("at", Moment, nullable=False),
    Index(None, "address", "name_key"),
)
