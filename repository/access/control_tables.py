"""Roles, groups, and the controls on classes, folders and items.

Numbers are unique across all kinds of object, so one column can refer to any of them.
"""

from sqlalchemy import Boolean, Column, ForeignKey, Table, Text

from repository.storage.schema import Json, Moment, Number, metadata
from repository.work import stamp_columns

#: A standard role is stored as its differences, so that it gains a later release's permissions.
roles = Table(
    "roles",
    metadata,
    Column("name", Text, primary_key=True),
    Column("granted", Json),
    Column("withheld", Json),
    Column("clearance", Text, ForeignKey("markings.name")),
)

access_groups = Table(
    "access_groups",
    metadata,
    *stamp_columns(),
    Column("name", Text, nullable=False),
    # NULL once it is deleted. The row stays, and so do the lists that name it.
    Column("name_key", Text, unique=True),
    Column("active", Boolean, nullable=False),
)

group_members = Table(
    "group_members",
    metadata,
    Column("user_number", Number, ForeignKey("users.number"), primary_key=True),
    Column("group_number", Number, ForeignKey("access_groups.number"), primary_key=True),
)

role_groups = Table(
    "role_groups",
    metadata,
    Column("role", Text, primary_key=True),
    Column("group_number", Number, ForeignKey("access_groups.number"), primary_key=True),
)

#: A user's rights, or a group's sight. A row outlives its class, or the limit would be lifted.
sections = Table(
    "sections",
    metadata,
    Column("holder_number", Number, primary_key=True),
    Column("class_number", Number, primary_key=True),
)

descriptors = Table(
    "descriptors",
    metadata,
    Column("name_key", Text, primary_key=True),
    Column("name", Text, nullable=False),
)

access_options = Table(
    "access_options",
    metadata,
    Column("name", Text, primary_key=True),
    Column("chosen", Boolean, nullable=False),
)

#: Only what has something to say here has a row.
controls = Table(
    "controls",
    metadata,
    Column("object_number", Number, primary_key=True, autoincrement=False),
    Column("descriptors", Json),
    Column("custodian_number", Number),
    Column("custodian_only", Boolean, nullable=False),
    Column("stands_alone", Boolean, nullable=False),
)

#: The list of an encrypted item's key holders, and the kind of its entries, users and groups alike.
KEY_LIST, KEY_HOLDER = 0, "key"

#: An object's own list has the object's number. Negative ones were kept from an earlier place.
list_entries = Table(
    "list_entries",
    metadata,
    Column("object_number", Number, primary_key=True),
    Column("list_number", Number, primary_key=True),
    Column("principal_number", Number, primary_key=True),
    Column("kind", Text, primary_key=True),  # user, group, custodian or key
    Column("on_class", Boolean, nullable=False, index=True),
)

shares = Table(
    "shares",
    metadata,
    Column("object_number", Number, primary_key=True),
    Column("principal_number", Number, primary_key=True, index=True),
)

marking_expiries = Table(
    "marking_expiries",
    metadata,
    Column("object_number", Number, primary_key=True, autoincrement=False),
    Column("expires_at", Moment, nullable=False, index=True),
    Column("expires_to", Text, ForeignKey("markings.name"), nullable=False),
)

previous_markings = Table(
    "previous_markings",
    metadata,
    Column("object_number", Number, nullable=False, index=True),
    Column("marking", Text, nullable=False),
    Column("changed_at", Moment, nullable=False),
    Column("changed_by", Text, nullable=False),
)
