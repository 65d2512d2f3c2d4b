"""Where the journal ends. Each transaction moves this on, so a snapshot knows its own place."""

from pathlib import Path
from typing import NamedTuple

from sqlalchemy import BigInteger, Column, Connection, MetaData, Table, Text, inspect, select

#: Made when a journal begins, so no migration knows it. It has one row while a journal is kept.
journal_head = Table(
    "journal_head",
    MetaData(),
    Column("directory", Text, nullable=False),
    Column("series", Text, nullable=False),
    Column("segment", BigInteger, nullable=False),
    Column("length", BigInteger, nullable=False),
    Column("link", Text, nullable=False),
)


class Position(NamedTuple):
    #: As the last process to write knew it.
    directory: str
    #: The name of one unbroken run of frames. Names sort by when they began.
    series: str
    segment: int
    #: How much of that segment has been committed.
    length: int
    #: What vouches for every frame so far, in hexadecimal.
    link: str

    @property
    def home(self) -> Path:
        return Path(self.directory, self.series)

    @property
    def file(self) -> Path:
        return self.home / f"{self.segment:09d}.journal"

    @property
    def contents(self) -> Path:
        """The directory of the large content that this segment's frames name."""
        return self.file.with_suffix(".content")


def position_of(db: Connection) -> Position | None:
    """In a store or in a backup's tables. None if no journal is kept."""
    return read_position(db) if journal_head.name in inspect(db).get_table_names() else None


def read_position(db: Connection) -> Position | None:
    """As `position_of`, where the table is known to exist."""
    row = db.execute(select(journal_head)).first()
    return Position(*row) if row else None


def content_name(sha256: str, key: bytes) -> str:
    """A wrapped key begins with a random nonce, which tells one sealing from another."""
    return f"{sha256}.{key[:12].hex()}"
