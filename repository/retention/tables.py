"""A subject is a class, folder, part, record or record type. They share one series of numbers."""

from sqlalchemy import Column, ForeignKey, Index, Integer, Table, Text

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

schedules = Table(
    "schedules",
    metadata,
    *stamp_columns(),
    Column("code_key", Text, nullable=False, unique=True),
    Column("terms", Json, nullable=False),
)

schedule_revisions = Table(
    "schedule_revisions",
    metadata,
    Column("schedule_number", Number, ForeignKey("schedules.number"), primary_key=True),
    Column("revision", Integer, primary_key=True),
    Column("terms", Json, nullable=False),
    Column("made_at", Moment, nullable=False),
    Column("made_by", Text, nullable=False),
    Column("reason", Text),
)

#: What a subject has of its own. A record type's row lets its records have schedules, and is the
#: only kind that can be without one.
allocations = Table(
    "schedule_allocations",
    metadata,
    Column("subject_number", Number, primary_key=True, autoincrement=False),
    Column("kind", Text, nullable=False, index=True),
    Column("schedule_number", Number, ForeignKey("schedules.number"), index=True),
    Column("how", Text, nullable=False),
)

#: Schedules are named by their codes, since history outlasts them.
allocation_history = Table(
    "schedule_history",
    metadata,
    Column("sequence", Number, primary_key=True),
    Column("subject_number", Number, nullable=False, index=True),
    Column("before", Text),
    Column("after", Text),
    Column("how", Text, nullable=False),
    Column("made_at", Moment, nullable=False),
    Column("made_by", Text, nullable=False),
    Column("reason", Text),
)

external_events = Table(
    "external_events",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    Column("name_key", Text, nullable=False, unique=True),
    Column("description", Text, nullable=False),
)

#: A report with no folder is for everything that has a lower number, so existed at the time.
notices = Table(
    "event_notices",
    metadata,
    *stamp_columns(),
    Column("event_key", Text, ForeignKey("external_events.name_key"), nullable=False),
    Column("folder_number", Number),
    Column("effective_on", Text, nullable=False),
    Column("note", Text),
    Index(None, "folder_number", "event_key"),
)

stages_done = Table(
    "stages_done",
    metadata,
    Column("sequence", Number, primary_key=True),
    Column("subject_number", Number, nullable=False, index=True),
    Column("schedule_number", Number, ForeignKey("schedules.number"), nullable=False),
    Column("action", Text, nullable=False),
    Column("months", Integer, nullable=False),
    Column("done_at", Moment, nullable=False),
)

#: `schedule` is the code of the one that the review left in force.
reviews = Table(
    "reviews",
    metadata,
    Column("sequence", Number, primary_key=True),
    Column("subject_number", Number, nullable=False, index=True),
    Column("schedule", Text, nullable=False),
    Column("reviewed_at", Moment, nullable=False),
    Column("reviewed_by", Text, nullable=False),
    Column("reason", Text, nullable=False),
)

#: When an item or folder was last retrieved from, and when a folder was last added to.
activity = Table(
    "retention_activity",
    metadata,
    Column("subject_number", Number, primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("at", Moment, nullable=False),
)
