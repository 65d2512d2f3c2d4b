from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    ForeignKey,
    Index,
    Integer,
    Table,
    Text,
    UniqueConstraint,
    text,
)

from repository.locations.tables import locations
from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

#: Number 0 is the default scheme, which every store has.
schemes = Table(
    "schemes",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False, unique=True),
    Column("naming", Json),
)

classes = Table(
    "classes",
    metadata,
    *stamp_columns(),
    Column("parent_number", Number, ForeignKey("classes.number"), index=True),
    Column("title", Text, nullable=False),
    Column("path", Text, nullable=False),
    Column("path_key", Text, nullable=False, unique=True),
    Column("marking", Text, ForeignKey("markings.name"), nullable=False),
    Column("scheme_number", Number, nullable=False, server_default="0"),
    Column("code", Text),
    Column("reference", Text, index=True),
    Column("inactive_at", Moment),
    Column("title_pattern", Text),
    Column("cut_off", Json),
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
    Column("code", Text),
    Column("cut_off", Json),
    # Empty for an electronic folder.
    Column("medium", Text),
    Column("location_number", Number, ForeignKey(locations.c.number), index=True),
    UniqueConstraint("class_number", "title_key"),
    Index(None, "class_number", "code", unique=True),
    Index(None, "title_key"),
)

parts = Table(
    "parts",
    metadata,
    *stamp_columns(),
    Column("folder_number", Number, ForeignKey("folders.number"), nullable=False),
    Column("ordinal", Integer, nullable=False),
    Column("opened_at", Moment, nullable=False),
    Column("closed_at", Moment),
    Column("reopened_at", Moment),
    Column("cut_off_at", Moment),
    # Empty unless its paper is kept apart from its folder's.
    Column("location_number", Number, ForeignKey(locations.c.number), index=True),
    UniqueConstraint("folder_number", "ordinal"),
    UniqueConstraint("number", "folder_number"),
    Index(
        "uq_parts_open",
        "folder_number",
        unique=True,
        sqlite_where=text("closed_at IS NULL"),
        postgresql_where=text("closed_at IS NULL"),
    ),
    Index(None, "closed_at", "cut_off_at"),
)

#: The last number given out under a class, or at the top of a scheme, in each series of codes.
code_counters = Table(
    "code_counters",
    metadata,
    Column("parent_number", Number, primary_key=True),
    Column("series", Text, primary_key=True),
    Column("last", Number, nullable=False),
)

#: Where classes and folders used to be. `from_classes` has the numbers of those on the path.
plan_moves = Table(
    "plan_moves",
    metadata,
    Column("sequence", Number, primary_key=True),
    Column("subject_number", Number, nullable=False, index=True),
    Column("moved_at", Moment, nullable=False),
    Column("moved_by", Text, nullable=False),
    Column("reason", Text),
    Column("with_class", Boolean, nullable=False),
    Column("from_classes", Json),
    Column("from_path", Text, nullable=False),
    Column("from_reference", Text),
)

#: Enough to tell who may still read a deleted class's name.
deleted_classes = Table(
    "deleted_classes",
    metadata,
    Column("number", Number, primary_key=True, autoincrement=False),
    Column("marking", Text, nullable=False),
    Column("had_lists", Boolean, nullable=False),
)

folder_links = Table(
    "folder_links",
    metadata,
    Column("first_number", Number, ForeignKey("folders.number"), primary_key=True),
    Column("second_number", Number, ForeignKey("folders.number"), primary_key=True, index=True),
    CheckConstraint("first_number < second_number", name="ordered"),
)
