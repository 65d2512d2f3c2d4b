from sqlalchemy import Column, ForeignKey, Table, Text

from repository.storage.schema import Moment, Number, metadata
from repository.work import stamp_columns

locations = Table(
    "locations",
    metadata,
    *stamp_columns(),
    Column("parent_number", Number, ForeignKey("locations.number"), index=True),
    Column("path", Text, nullable=False),
    Column("path_key", Text, nullable=False, unique=True),
    Column("note", Text),
    Column("retired_at", Moment),
)
