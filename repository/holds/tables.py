from sqlalchemy import Column, ForeignKey, Table, Text

from repository.storage.schema import Number, metadata
from repository.work import stamp_columns

#: Only those in force. The trail tells of the ones that have been lifted.
holds = Table("holds", metadata, *stamp_columns(), Column("reason", Text, nullable=False))

held_folders = Table(
    "held_folders",
    metadata,
    Column("hold_number", Number, ForeignKey("holds.number"), primary_key=True),
    Column("folder_number", Number, ForeignKey("folders.number"), primary_key=True, index=True),
)
