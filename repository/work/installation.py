"""The one row that describes this installation."""

from dataclasses import dataclass

from sqlalchemy import Column, Table, Text

from repository.storage.schema import Number, metadata

installation = Table(
    "installation",
    metadata,
    Column("id", Text, primary_key=True),
    Column("secret_fingerprint", Text, nullable=False),
    Column("last_number", Number, nullable=False),
)


@dataclass(frozen=True, slots=True)
class Institution:
    """What new objects are stamped with. A user's own department takes precedence."""

    code: str = "LOCAL"
    department: str = "Records"
