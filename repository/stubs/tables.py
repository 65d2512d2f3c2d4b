from sqlalchemy import Column, ForeignKey, Table, Text

from repository.storage.schema import Moment, Number, metadata

#: A stub has the id and number of what it stands for. Triggers let only an item that has one go.
stubs = Table(
    "stubs",
    metadata,
    Column("id", Text, nullable=False, unique=True),
    Column("number", Number, primary_key=True, autoincrement=False),
    Column("kind", Text, nullable=False),
    Column("title", Text, nullable=False),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("closed_at", Moment),
    Column("sha256", Text),
    # Its last place. A document that was in no folder has only an owner, or not even that.
    Column("folder_id", Text, index=True),
    Column("path", Text),
    Column("reference", Text),
    Column("class_number", Number),
    Column("owner_number", Number),
    Column("destroyed_at", Moment, nullable=False),
    Column("destroyed_by", Text, nullable=False),
    Column("way", Text, nullable=False),
    Column("reason", Text, nullable=False),
    Column("run_id", Text, index=True),
    Column("location", Text),
    # Empty unless it was a folder or part that had paper.
    Column("medium", Text),
    Column("paper_confirmed_by", Text),
    Column("paper_confirmed_at", Moment),
)

#: These outlive the stubs, so that no source brings the bytes back. Owner 0 is the shared inbox.
destroyed_originals = Table(
    "destroyed_originals",
    metadata,
    Column("sha256", Text, primary_key=True),
    Column("owner_number", Number, primary_key=True),
)
