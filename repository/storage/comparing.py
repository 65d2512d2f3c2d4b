"""Shows that a table reads the same in two databases, of whichever kinds."""

import hashlib
from collections.abc import Sequence

from sqlalchemy import Connection

from repository.errors import StorageError
from repository.storage.copying import read_rows


def _tally(db: Connection, table: str, columns: Sequence[str]) -> tuple[int, int]:
    """The number of rows, and a digest of all their values that does not depend on their order."""
    count = total = 0
    for row in read_rows(db, table, columns):
        digest = hashlib.sha256()
        for value in row:
            plain = int(value) if isinstance(value, bool) else value
            data = plain if isinstance(plain, bytes) else repr(plain).encode()
            digest.update(len(data).to_bytes(8) + data)
        count, total = count + 1, total + int.from_bytes(digest.digest())
    return count, total


def require_same(source: Connection, copy: Connection, table: str, columns: Sequence[str]) -> int:
    """Returns the number of rows."""
    there, here = _tally(source, table, columns), _tally(copy, table, columns)
    if there != here:
        raise StorageError(
            f"The {here[0]:,} rows copied to {table} differ from the original's {there[0]:,}."
        )
    return here[0]
