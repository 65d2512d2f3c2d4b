from sqlalchemy import Column, ForeignKey, Table, Text

from repository.storage.schema import Moment, Number, metadata

sightings = Table(
    "sightings",
    metadata,
    Column("number", Number, primary_key=True),
    Column("item_number", Number, ForeignKey("items.number"), nullable=False, index=True),
    Column("route", Text, nullable=False),
    Column("source", Text),
    Column("place", Text, nullable=False),
    Column("at", Moment, nullable=False),
)

idempotency_keys = Table(
    "idempotency_keys",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("request_digest", Text, nullable=False),
    Column("item_number", Number, ForeignKey("items.number"), nullable=False, index=True),
)
