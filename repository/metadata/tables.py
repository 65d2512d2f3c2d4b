from sqlalchemy import Boolean, Column, Integer, Table, Text, UniqueConstraint

from repository.storage.schema import Json, Number, metadata
from repository.work import stamp_columns

# A field, record type or vocabulary. A built-in one has a row only once it has been changed.
definitions = Table(
    "metadata_definitions",
    metadata,
    *stamp_columns(),
    Column("sort", Text, nullable=False),
    Column("key", Text, nullable=False),
    Column("definition", Json, nullable=False),
    UniqueConstraint("sort", "key"),
)

terms = Table(
    "vocabulary_terms",
    metadata,
    Column("vocabulary", Text, primary_key=True),
    Column("name_key", Text, primary_key=True),
    Column("definition", Json, nullable=False),
)

field_values = Table(
    "metadata_values",
    metadata,
    Column("object_number", Number, primary_key=True),
    Column("field", Text, primary_key=True, index=True),
    Column("position", Integer, primary_key=True),
    # NULL overrides an inherited value with nothing.
    Column("value", Text),
    Column("comparable", Text),
    Column("inherited", Boolean, nullable=False),
)
