from sqlalchemy import Column, ForeignKey, Table, Text

from repository.storage.schema import Moment, Number, metadata

renditions = Table(
    "renditions",
    metadata,
    Column("item_number", Number, ForeignKey("items.number"), primary_key=True),
    # The original or component, of any version, that it was made from.
    Column("source_sha256", Text, primary_key=True),
    # NULL, as is the size, where there is a failure instead.
    Column("sha256", Text, ForeignKey("contents.sha256"), index=True),
    Column("size", Number),
    Column("failure", Text),
    Column("tool", Text, nullable=False),
    Column("made_at", Moment, nullable=False),
)
