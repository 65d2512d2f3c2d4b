from sqlalchemy import Column, Table, Text

from repository.storage.schema import Json, Number, metadata
from repository.work import stamp_columns

saved_searches = Table(
    "saved_searches",
    metadata,
    *stamp_columns(),
    # NULL for one that everybody has.
    Column("owner_number", Number, index=True),
    Column("name", Text, nullable=False),
    Column("query", Text, nullable=False),
    Column("kind", Text, nullable=False),
    Column("ordering", Text, nullable=False),
)

search_defaults = Table(
    "search_defaults",
    metadata,
    Column("name", Text, primary_key=True),
    Column("value", Json),
)
