from sqlalchemy import Column, Date, ForeignKey, Index, Table, Text

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

#: Past ones too. A loan was made when, and by whom, its row was created.
loans = Table(
    "loans",
    metadata,
    *stamp_columns(),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False, index=True),
    # Empty when the whole folder is meant.
    Column("part_number", Number, ForeignKey("parts.number"), index=True),
    # While it is out, one of these two says who has it. Afterwards only the name remains.
    Column("user_number", Number, ForeignKey("users.number"), index=True),
    Column("location_number", Number, ForeignKey("locations.number"), index=True),
    Column("holder", Text, nullable=False),
    Column("due_on", Date),
    Column("note", Text),
    Column("ended_at", Moment),
    Column("ending", Text),
    Index(None, "ended_at"),
)

#: Only those that are waiting. The trail tells of the rest.
folder_requests = Table(
    "folder_requests",
    metadata,
    *stamp_columns(),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False, index=True),
    Column("part_number", Number, ForeignKey("parts.number"), index=True),
    Column("user_number", Number, ForeignKey("users.number"), nullable=False, index=True),
    Column("kind", Text, nullable=False),
    Column("wanted_on", Date, nullable=False),
    # When that day starts, where the user was.
    Column("due_at", Moment, nullable=False),
    Column("note", Text),
    Column("mailed", Json),
)

#: It has one row, or none until somebody chooses.
circulation_options = Table(
    "circulation_options",
    metadata,
    Column("tell", Text, primary_key=True),
    Column("keeper_number", Number, ForeignKey("users.number")),
)
