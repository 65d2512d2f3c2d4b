"""A source's cursor: the marks, each a key and a value, that say how far its connector has got."""

import hashlib
from collections.abc import Mapping

from sqlalchemy import delete, insert, select

from repository.sources.ledger_tables import source_marks
from repository.sources.registry import Source
from repository.storage.schema import in_groups
from repository.work import Work


def cursor_of(work: Work, source: Source) -> dict[str, str]:
    query = select(source_marks.c.key, source_marks.c.value)
    rows = work.db.execute(query.where(source_marks.c.source_number == source.stamp.number))
    return {row.key: row.value for row in rows}


def move_cursor(work: Work, source: Source, marks: Mapping[str, str | None]) -> None:
    """Set each mark, or forget it if its value is None."""
    number = source.stamp.number
    digests = {key: hashlib.sha256(key.encode()).hexdigest()[:32] for key in marks}
    for group in in_groups(digests.values()):
        these = (source_marks.c.source_number == number, source_marks.c.key_digest.in_(group))
        work.db.execute(delete(source_marks).where(*these))
    rows = [
        {"source_number": number, "key_digest": digests[key], "key": key, "value": value}
        for key, value in marks.items()
        if value is not None
    ]
    if rows:
        work.db.execute(insert(source_marks), rows)


def forget_cursor(work: Work, source: Source) -> None:
    work.db.execute(delete(source_marks).filter_by(source_number=source.stamp.number))
