from sqlalchemy import Boolean, Column, ForeignKey, LargeBinary, Table, Text, false

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

sources = Table(
    "sources",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False, unique=True),
    Column("url", Text, nullable=False),
    Column("password", LargeBinary),
    Column("owner_number", Number, ForeignKey("users.number")),
    Column("folder_number", Number, ForeignKey("folders.number")),
    Column("captured", Number, nullable=False, default=0),
    Column("duplicate", Number, nullable=False, default=0),
    Column("excluded", Number, nullable=False, default=0),
    Column("last_success_at", Moment),
    Column("last_error", Text),
    Column("paused", Boolean, nullable=False, server_default=false()),
    Column("confined", Boolean, nullable=False, server_default=false()),
    Column("directions", Json),
    Column("alert", Text),
    Column("alert_told", Json),
    Column("alerted_at", Moment),
    Column("progressed_at", Moment),
)
