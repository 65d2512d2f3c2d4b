"""Merges SQLite's index into one segment, in short turns. Only that drops removed words.

FTS5's own `optimize` keeps the writer's turn throughout. In SQLite 3.40 it also adds two levels to
the index each time, and the thousandth leaves it unreadable. So the segments are lined up here, in
the structure record that https://sqlite.org/fts5.html#fts_structure describes.
"""

import re
import time
from dataclasses import dataclass
from itertools import islice

from sqlalchemy import Connection

_STRUCTURE = 10
_VARINT = re.compile(rb"[\x80-\xff]*[\x00-\x7f]")
#: New segments rise a level at a time, and so never come to share one with the merged whole.
_LEVELS_BELOW = 24
_PAGES_AT_ONCE = 200


@dataclass(frozen=True, slots=True)
class _Structure:
    cookie: bytes
    count: bytes
    writes: bytes
    #: From the newest level up: whether it is being merged, and its segments as they are stored.
    levels: list[tuple[bool, bytes]]


def _number(varint: bytes) -> int:
    return sum((byte & 0x7F) << 7 * place for place, byte in enumerate(reversed(varint)))


def _structure(db: Connection) -> _Structure:
    query = f"SELECT block FROM search_words_data WHERE id = {_STRUCTURE}"
    record: bytes = db.exec_driver_sql(query).scalar_one()
    varints = iter(_VARINT.findall(record, 4))
    height, count, writes = islice(varints, 3)
    levels = []
    for _ in range(_number(height)):
        merging, segments = map(_number, islice(varints, 2))
        levels.append((merging > 0, b"".join(islice(varints, 3 * segments))))
    return _Structure(record[:4], count, writes, levels)


def _command(db: Connection, name: str, value: int) -> None:
    db.exec_driver_sql("INSERT INTO search_words (search_words, rank) VALUES (?, ?)", (name, value))


def _add_segments(db: Connection) -> _Structure:
    """A savepoint has FTS5 write out what it holds in memory, and forget the structure."""
    with db.begin_nested():
        db.exec_driver_sql("INSERT INTO search_words (rowid, body) VALUES (0, '0')")
        db.exec_driver_sql(
            "INSERT INTO search_words (search_words, rowid, body) VALUES ('delete', 0, '0')"
        )
    with db.begin_nested():
        return _structure(db)


def begin_merge(db: Connection) -> None:
    """It covers all that has been removed so far. The index stays in use meanwhile."""
    _command(db, "usermerge", 2)
    while _number((found := _add_segments(db)).count) < 2:
        pass  # FTS5 will not merge a lone segment.
    head = found.cookie + bytes([_LEVELS_BELOW + 1]) + found.count + found.writes
    top = b"\0" + found.count + b"".join(segments for _, segments in reversed(found.levels))
    record = head + b"\0\0" * _LEVELS_BELOW + top
    db.exec_driver_sql("UPDATE search_words_data SET block = ? WHERE id = ?", (record, _STRUCTURE))
    _command(db, "merge", 1)


def go_on_merging(db: Connection, seconds: float = float("inf")) -> bool:
    """For about that long. True once the merge is complete."""
    deadline = time.monotonic() + seconds
    while any(is_merging for is_merging, _ in _structure(db).levels[_LEVELS_BELOW:]):
        if time.monotonic() > deadline:
            return False
        _command(db, "merge", _PAGES_AT_ONCE)
    return True
