from sqlalchemy import Boolean, Column, ForeignKey, Integer, LargeBinary, Table, Text

from repository.storage.schema import Moment, Number, metadata


def _user(*, is_key: bool = True) -> Column[int]:
    return Column(
        "user_number", Number, ForeignKey("users.number"), primary_key=is_key, nullable=False
    )


dav_locks = Table(
    "dav_locks",
    metadata,
    Column("token", Text, primary_key=True),
    _user(is_key=False),
    Column("place", Text, nullable=False),
    Column("shared", Boolean, nullable=False),
    Column("deep", Boolean, nullable=False),
    Column("holder", LargeBinary, nullable=False),
    Column("expires_at", Moment, nullable=False),
)

dav_properties = Table(
    "dav_properties",
    metadata,
    _user(),
    Column("place", Text, primary_key=True),
    Column("name", Text, primary_key=True),
    Column("value", LargeBinary, nullable=False),
)

scratch_files = Table(
    "scratch_files",
    metadata,
    _user(),
    Column("place", Text, primary_key=True),
    Column("name", Text, nullable=False),
    Column("size", Number, nullable=False),
    Column("sha256", Text, nullable=False),
    Column("saved_at", Moment, nullable=False),
    # Its bytes are a sealed file, or a version of an item, or it has none.
    Column("file", Text),
    Column("key", LargeBinary),
    Column("item_id", Text),
    Column("ordinal", Integer),
)

save_keys = Table(
    "save_keys",
    metadata,
    _user(),
    Column("digest", Text, primary_key=True),
    Column("path", Text, nullable=False),
    Column("item_number", Number, nullable=False),
    Column("is_home", Boolean, nullable=False),
)
