"""The entries of a source, and what became of each."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from sqlalchemy import Row, delete, func, select, true, update

from repository.sources.ledger_tables import quarantine, source_entries
from repository.storage.schema import in_groups, insert_rows
from repository.work import Work
from repository.work.unit import Subject

#: How the reason starts for whatever an administrator has rejected.
REJECTED = "It was rejected"


@dataclass(frozen=True)
class Entry:
    """Something at a source: enough for its connector to fetch it, now or in a later pass."""

    #: The connector's own name for it, unique within the source.
    ref: str
    #: Where it is, in words that a person would know.
    place: str
    #: In bytes, as near as the source can say before it is fetched.
    size: int = 0
    is_message: bool = False
    #: The mailbox folder that it is in, with `/` between the names.
    folder: str | None = None
    #: The address of its mailbox, if the source can have several.
    mailbox: str | None = None


class Fate(StrEnum):
    #: Captured, or a duplicate. Only this is ever acknowledged.
    STORED = "stored"
    #: Left out, wholly or in part, by a rule or by an administrator.
    DECLINED = "declined"
    #: Left out by its connector, or gone. If it is listed again it is fetched.
    PASSED_OVER = "passed-over"
    #: Stored, but its folder has been mapped since, so it is taken again when it is listed.
    TO_REFILE = "to-refile"


def key_of(entry: Entry) -> str:
    """In another folder it is another entry, since the folder can decide where it is filed."""
    return hashlib.sha256(f"{entry.ref}\n{entry.folder or ''}".encode()).hexdigest()[:32]


def ref_digest(ref: str) -> str:
    return hashlib.sha256(ref.encode()).hexdigest()[:32]


def entry_columns(entry: Entry) -> dict[str, Any]:
    return {
        "ref": entry.ref,
        "entry_place": entry.place,
        "size": entry.size,
        "is_message": entry.is_message,
        "folder": entry.folder,
        "mailbox": entry.mailbox,
    }


def entry_of(row: Row[*tuple[Any, ...]]) -> Entry:
    return Entry(row.ref, row.entry_place, row.size, row.is_message, row.folder, row.mailbox)


def fates_of(work: Work, source: Subject, entries: Iterable[Entry]) -> dict[str, Fate]:
    """By `key_of`. An entry that is new, or only in quarantine, has none."""
    query = select(source_entries.c.key_digest, source_entries.c.fate).filter_by(
        source_number=source.stamp.number
    )
    return {
        key: Fate(fate)
        for keys in in_groups(map(key_of, entries))
        for key, fate in work.db.execute(query.where(source_entries.c.key_digest.in_(keys)))
    }


def all_fates(work: Work, source: Subject) -> Iterator[tuple[Entry, Fate, str | None]]:
    """Every entry that has been settled, with the reason if it was left out."""
    query = select(source_entries).filter_by(source_number=source.stamp.number)
    for row in work.db.execute(query.execution_options(yield_per=2000)):
        yield entry_of(row), Fate(row.fate), row.reason


def settle(
    work: Work,
    source: Subject,
    fates: Mapping[Entry, tuple[Fate, str | None]],
    *,
    in_part: bool = False,
    digests: Mapping[Entry, str] | None = None,
) -> list[Entry]:
    """Note each entry's fate and its reason. Returns those that may now be acknowledged.

    An entry is not stored while any of it is in quarantine. `in_part` says that only what had
    failed was looked at, so that an earlier refusal of another part still stands. `digests` has
    those of the downloads that may later be taken from the store.
    """
    number, waiting = source.stamp.number, set[str]()
    for refs in in_groups({entry.ref for entry in fates}):
        theirs = select(quarantine.c.ref).filter_by(source_number=number)
        waiting.update(work.db.scalars(theirs.where(quarantine.c.ref.in_(refs))))
    # A file that was stored, and has changed and failed since, must not be moved away.
    note_acknowledged(work, source, [entry for entry in fates if entry.ref in waiting])
    earlier = fates_of(work, source, fates) if in_part else {}
    settled = {
        key: (entry, fate, reason)
        for entry, (fate, reason) in fates.items()
        if earlier.get(key := key_of(entry)) is not Fate.DECLINED
        and (fate is not Fate.STORED or entry.ref not in waiting)
    }
    for keys in in_groups(settled):
        theirs_too = delete(source_entries).filter_by(source_number=number)
        work.db.execute(theirs_too.where(source_entries.c.key_digest.in_(keys)))
    rows = [
        entry_columns(entry)
        | {"source_number": number, "key_digest": key, "fate": fate.value, "reason": reason}
        | {"to_acknowledge": fate is Fate.STORED}
        | _recall_columns(entry, digests.get(entry) if digests else None)
        for key, (entry, fate, reason) in settled.items()
    ]
    if rows:
        insert_rows(work.db, source_entries, rows)
    return [entry for entry, fate, _ in settled.values() if fate is Fate.STORED]


def _recall_columns(entry: Entry, sha256: str | None) -> dict[str, str | None]:
    return {"sha256": sha256, "ref_digest": sha256 and ref_digest(entry.ref)}


def unacknowledged(
    work: Work, source: Subject, limit: int | None = None, **where: str | None
) -> list[Entry]:
    """`where` can name a `mailbox` and a `folder`."""
    query = select(source_entries).filter_by(
        source_number=source.stamp.number, to_acknowledge=true(), **where
    )
    return [entry_of(row) for row in work.db.execute(query.limit(limit))]


def count_unacknowledged(work: Work, source: Subject) -> dict[tuple[str | None, str | None], int]:
    """By mailbox and folder."""
    place = (source_entries.c.mailbox, source_entries.c.folder)
    query = select(*place, func.count()).filter_by(
        source_number=source.stamp.number, to_acknowledge=true()
    )
    return {(box, folder): count for box, folder, count in work.db.execute(query.group_by(*place))}


def note_acknowledged(work: Work, source: Subject, entries: Collection[Entry]) -> None:
    theirs = update(source_entries).filter_by(source_number=source.stamp.number)
    for keys in in_groups(map(key_of, entries)):
        these = theirs.where(source_entries.c.key_digest.in_(keys))
        work.db.execute(these.values(to_acknowledge=False))
