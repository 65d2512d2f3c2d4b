from sqlalchemy import Column, ForeignKey, Index, Integer, Table, Text, UniqueConstraint, text

from repository.storage.schema import Moment, Number, metadata
from repository.work import stamp_columns

classes = Table(
    "classes",
    metadata,
    *stamp_columns(),
    Column("parent_number", Number, ForeignKey("classes.number"), index=True),
    Column("title", Text, nullable=False),
    Column("path", Text, nullable=False),
    Column("path_key", Text, nullable=False, unique=True),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
)

folders = Table(
    "folders",
    metadata,
    *stamp_columns(),
    Column("class_number", Number, ForeignKey("classes.number"), nullable=False),
    Column("title", Text, nullable=False),
    Column("title_key", Text, nullable=False),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
    Column("opened_at", Moment, nullable=False),
    Column("closed_at", Moment),
    Column("reopened_at", Moment),
    UniqueConstraint("class_number", "title_key"),
)

parts = Table(
    "parts",
    metadata,
    *stamp_columns(),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False),
    Column("ordinal", Integer, nullable=False),
    Column("opened_at", Moment, nullable=False),
    Column("closed_at", Moment),
    UniqueConstraint("folder_number", "ordinal"),
    UniqueConstraint("number", "folder_number"),
    Index(
        "uq_parts_open",
        "folder_number",
        unique=True,
        sqlite_where=text("closed_at IS NULL"),
        postgresql_where=text("closed_at IS NULL"),
    ),
)
