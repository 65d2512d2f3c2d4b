from sqlalchemy import Column, Table, Text

from repository.storage.schema import Json, Number, metadata
from repository.work import stamp_columns

saved_reports = Table(
    "saved_reports",
    metadata,
    *stamp_columns(),
    # NULL for one that everybody has.
    Column("owner_number", Number, index=True),
    Column("name", Text, nullable=False),
    Column("report", Text, nullable=False),
    Column("parameters", Json),
)
