"""The quarantine: what could not be captured, with the reason and a retry."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, delete, insert, select, update

from repository.access.markings import Markings, get_markings
from repository.access.rule import sees_quarantined
from repository.errors import NotFound
from repository.fileplan.folders import Folder, folders_where
from repository.fileplan.tables import folders
from repository.intake import Arrival
from repository.sources.entries import Entry, entry_columns, entry_of
from repository.sources.held import Held, erase_unless_used, held_json, held_of
from repository.sources.held_lists import drop_list, needs_list, store_list
from repository.sources.ledger_tables import quarantine
from repository.sources.registry import Source
from repository.sources.tables import sources
from repository.text import one_line
from repository.work import Event, Permission, Work
from repository.work.stamps import new_id

_FIRST_WAIT = timedelta(seconds=5)
_LONGEST_WAIT = timedelta(hours=1)


@dataclass(frozen=True, slots=True)
class Remark:
    """Why an entry, or one item inside it, was left out or could not be captured."""

    entry: Entry
    place: str
    reason: str
    #: Set if an administrator could overrule the reason.
    can_accept: bool = False
    #: Set if it was read and then refused. Its bytes are then held in quarantine.
    arrival: Arrival | None = field(default=None, compare=False)
    #: The folder that its mailbox folder is mapped to. Only those who see that may know of it.
    folder_id: str | None = None


@dataclass(frozen=True, slots=True)
class Quarantined:
    id: str
    #: The source's name. None for an upload or an import.
    source: str | None
    entry: Entry
    place: str
    reason: str
    can_accept: bool
    #: An administrator has overruled the reason, and the next try will disregard it.
    accepted: bool
    held: Held | None
    #: Set if it is bound for more than the lowest marking, so that events must not name it.
    is_marked: bool
    folder_number: int | None
    #: Set if it is an upload that access lists guard. Events must not name that either.
    list_number: int | None
    attempts: int
    first_failed_at: datetime
    retry_at: datetime


def _where(
    work: Work, *conditions: ColumnElement[bool], limit: int | None = None
) -> list[Quarantined]:
    query = (
        select(quarantine, sources.c.name.label("source"))
        .outerjoin(sources)
        .where(sees_quarantined(work.actor, quarantine), *conditions)
        .order_by(quarantine.c.first_failed_at, quarantine.c.place)
    )
    rows = work.db.execute(query.limit(limit)).all()
    lowest = get_markings(work).lowest if rows else None
    return [
        Quarantined(
            id=row.id,
            source=row.source,
            entry=entry_of(row),
            place=row.place,
            reason=row.reason,
            can_accept=row.can_accept,
            accepted=row.accepted,
            held=row.held and held_of(row.held_sha256, row.held),
            is_marked=row.marking != lowest,
            folder_number=row.folder_number,
            list_number=row.list_number,
            attempts=row.attempts,
            first_failed_at=row.first_failed_at,
            retry_at=row.retry_at,
        )
        for row in rows
    ]


def list_quarantine(work: Work, limit: int | None = None) -> list[Quarantined]:
    """Oldest first."""
    work.require(Permission.MANAGE_SOURCES)
    return _where(work, limit=limit)


def quarantine_of(work: Work, source: Source | None, limit: int | None = None) -> list[Quarantined]:
    """A source's, or with None that of uploads and imports. Oldest first."""
    work.require(Permission.MANAGE_SOURCES)
    return _where(work, _is_of(source), limit=limit)


def get_quarantined(work: Work, quarantined_id: str) -> Quarantined:
    work.require(Permission.MANAGE_SOURCES)
    if found := _where(work, quarantine.c.id == one_line(quarantined_id)):
        return found[0]
    raise NotFound("That is not in quarantine. It may have been captured meanwhile.")


def retry_is_due(work: Work, source: Source | None) -> bool:
    return bool(_where(work, _is_of(source), quarantine.c.retry_at <= work.now, limit=1))


def _is_of(source: Source | None) -> ColumnElement[bool]:
    return quarantine.c.source_number == (source.stamp.number if source else None)


def release(work: Work, quarantined: Quarantined) -> None:
    """Take it out of quarantine. Bytes that were held are erased, unless an item has them."""
    work.db.execute(delete(quarantine).filter_by(id=quarantined.id))
    if quarantined.list_number:
        drop_list(work, quarantined.list_number)
    if quarantined.held:
        erase_unless_used(work, quarantined.held.sha256)


def replace_failures(
    work: Work, source: Source | None, retried: Sequence[Quarantined], failures: Sequence[Remark]
) -> None:
    """Release what has been `retried`, unless it is among `failures`, which are put in."""
    before = {(each.entry.ref, each.place): each for each in retried}
    markings = get_markings(work)
    for failure in failures:
        earlier = before.get((failure.entry.ref, failure.place))
        if earlier and (earlier.held and earlier.held.sha256) == _digest_held(failure):
            del before[failure.entry.ref, failure.place]
            _fail(work, source, failure, earlier, markings)
        else:
            _fail(work, source, failure, None, markings)
    for each in before.values():
        release(work, each)


def _digest_held(failure: Remark) -> str | None:
    return failure.arrival.staged.description.sha256 if failure.arrival else None


def _fail(
    work: Work,
    source: Source | None,
    failure: Remark,
    earlier: Quarantined | None,
    markings: Markings,
) -> None:
    """Each failure doubles the wait for the next try."""
    arrival, attempts = failure.arrival, earlier.attempts if earlier else 0
    folder = folder_of(work, source, failure)
    asked = arrival and (arrival.marking or (arrival.access or {}).get("marking"))
    is_listed = bool((earlier and earlier.list_number) or (arrival and needs_list(work, arrival)))
    marking = markings.higher(
        markings.named(asked) if asked else markings.lowest,
        folder.marking if folder else markings.lowest,
    )
    values: dict[str, Any] = entry_columns(failure.entry) | {
        "reason": failure.reason,
        "can_accept": failure.can_accept,
        "attempts": attempts + 1,
        "retry_at": work.now + min(_FIRST_WAIT * 2 ** min(attempts, 20), _LONGEST_WAIT),
    }
    if folder is not None:
        values["folder_number"] = folder.stamp.number
    if earlier is None or earlier.reason != failure.reason:
        told = {"place": failure.place, "reason": failure.reason}
        # The trail can hide an event by its folder, but not by a marking or a list alone.
        hidden = is_listed or marking != (folder.marking if folder else markings.lowest)
        work.record(Event.SOURCE_QUARANTINED, source, folder=folder, **({} if hidden else told))
    if earlier is not None:
        work.db.execute(update(quarantine).filter_by(id=earlier.id).values(values))
        return
    values |= {"source_number": source and source.stamp.number, "place": failure.place}
    if arrival is not None:
        work.content.keep(work.db, arrival.staged.contents[:1])
        values |= {"held_sha256": _digest_held(failure), "held": held_json(arrival)}
        same = select(quarantine.c.id).filter_by(
            **{name: values[name] for name in ("source_number", "place", "held_sha256", "held")}
        )
        if work.db.execute(same).first():
            return
        values["list_number"] = store_list(work, arrival) if is_listed else None
    first = {"id": new_id(work.now), "first_failed_at": work.now, "accepted": False}
    work.db.execute(insert(quarantine).values(values | first | {"marking": marking}))


def folder_of(work: Work, source: Source | None, remark: Remark) -> Folder | None:
    """The folder that it was bound for."""
    folder_id = (remark.arrival and remark.arrival.folder_id) or remark.folder_id
    found = folders_where(work, folders.c.id == one_line(folder_id)) if folder_id else []
    return found[0] if found else source.folder if source else None
