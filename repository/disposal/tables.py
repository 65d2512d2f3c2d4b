from sqlalchemy import Column, ForeignKey, Index, Integer, Table, Text

from repository.storage.schema import Json, Number, metadata
from repository.work import stamp_columns

runs = Table(
    "disposal_runs",
    metadata,
    *stamp_columns(),
    Column("state", Text, nullable=False, index=True),
    # Who took each step, and when.
    Column("steps", Json),
    Column("bag", Json),
    # With whose rights it is being carried out. NULL for the operator.
    Column("user_number", Number),
)

#: Entries outlive their subjects, so they have no foreign keys to them.
entries = Table(
    "disposal_entries",
    metadata,
    Column("run_number", Number, ForeignKey("disposal_runs.number"), primary_key=True),
    Column("position", Integer, primary_key=True),
    Column("kind", Text, nullable=False),
    Column("subject_id", Text, nullable=False, index=True),
    # The record or the folder, or a part's folder. Only those who see it see the run.
    Column("guard_id", Text, nullable=False),
    Column("label", Text, nullable=False),
    Column("action", Text, nullable=False),
    Column("schedule", Text, nullable=False),
    Column("due_on", Text, nullable=False),
    Column("cautions", Json),
    Column("outcome", Text, nullable=False),
    Column("note", Text),
    Column("erased", Number, nullable=False),
    Column("taken_out", Number, nullable=False),
    # Empty unless it has paper. Then who confirmed the paper's disposal, once somebody has.
    Column("medium", Text),
    Column("paper", Json),
    Index(None, "run_number", "outcome", "position"),
)

#: What is in the run's newest bag or, with a `failure`, should have been.
exports = Table(
    "disposal_exports",
    metadata,
    Column("run_number", Number, ForeignKey("disposal_runs.number"), primary_key=True),
    Column("object_id", Text, primary_key=True),
    Column("failure", Text),
)

certificates = Table(
    "disposal_certificates",
    metadata,
    Column("run_number", Number, ForeignKey("disposal_runs.number"), primary_key=True),
    Column("signed", Text, nullable=False),
)
