"""Events that happen outside the system, and the reports that they have happened."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, Row, delete, insert, select

from repository.access.rule import sees_folder
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.folders import Folder, get_folders, numbered_folders
from repository.fileplan.tables import folders
from repository.retention.tables import external_events, notices
from repository.text import checked_name, name_key, one_line
from repository.work import Event, Permission, Stamp, Work

EARLIEST = date(1900, 1, 1)


@dataclass(frozen=True, slots=True)
class ExternalEvent:
    stamp: Stamp
    name: str
    description: str

    @property
    def label(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True)
class Notice:
    stamp: Stamp
    event: str
    effective_on: date
    #: None if it is for everything that there was when it was reported.
    folder: Folder | None
    note: str | None


def _from_row(row: Row[*tuple[Any, ...]]) -> ExternalEvent:
    return ExternalEvent(Stamp.of(row), row.name, row.description)


def list_events(work: Work) -> list[ExternalEvent]:
    return list(map(_from_row, work.db.execute(select(external_events).order_by("name_key"))))


def find_event(work: Work, name: str) -> ExternalEvent | None:
    """By its name in any letter case, or by its id."""
    column, key = external_events.c, name_key(name)
    query = select(external_events).where((column.name_key == key) | (column.id == key))
    row = work.db.execute(query).first()
    return _from_row(row) if row else None


def get_event(work: Work, name: str) -> ExternalEvent:
    if found := find_event(work, name):
        return found
    raise NotFound(f"There is no external event '{one_line(name)[:60]}'. Define it first.")


def define_event(work: Work, name: str, description: str = "") -> ExternalEvent:
    work.require(Permission.DEFINE_SCHEDULES)
    name = checked_name(name, "An event's name", field="name")
    if taken := find_event(work, name):
        raise Conflict(f"There is an external event '{taken.name}' already.")
    about = (
        checked_name(description, "A description", 2000, field="description")
        if description.strip()
        else ""
    )
    event = ExternalEvent(work.new_stamp(), name, about)
    row = {"name": name, "name_key": name_key(name), "description": about}
    work.db.execute(insert(external_events), event.stamp.columns() | row)
    work.record(Event.TRIGGER_DEFINED, event, description=about)
    return event


def notify_event(
    work: Work, name: str, effective_on: date, folder_ids: Sequence[str] | None, note: str = ""
) -> list[Notice]:
    """Start the periods that wait for an event: in those folders, or with None in all there are.

    An empty list is refused, so that choosing nothing never means everything.
    """
    work.require(Permission.NOTIFY_EVENT)
    event = get_event(work, name)
    if not EARLIEST <= effective_on <= work.today:
        raise Invalid(
            f"The date of the event must lie between {EARLIEST.year} and today.",
            field="effective_on",
        )
    if folder_ids is not None and not folder_ids:
        raise Invalid(
            "Choose at least one folder, or report the event for all of them.", field="folders"
        )
    said = checked_name(note, "A note", 2000, field="note") if note.strip() else None
    chosen = [None] if folder_ids is None else get_folders(work, folder_ids)
    made = [Notice(work.new_stamp(), event.name, effective_on, each, said) for each in chosen]
    insert_notices(work, made)
    for each in made:
        details = {"effective_on": effective_on.isoformat(), "note": said}
        work.record(Event.TRIGGER_NOTIFIED, event, folder=each.folder, **details)
    return made


def insert_notices(work: Work, made: Sequence[Notice]) -> None:
    rows = [
        each.stamp.columns()
        | {
            "event_key": name_key(each.event),
            "folder_number": each.folder.stamp.number if each.folder else None,
            "effective_on": each.effective_on.isoformat(),
            "note": each.note,
        }
        for each in made
    ]
    work.db.execute(insert(notices), rows)


def _notices_where(work: Work, condition: ColumnElement[bool], limit: int) -> list[Notice]:
    seen = select(folders.c.number).where(
        folders.c.number == notices.c.folder_number, sees_folder(work.actor, folders)
    )
    query = select(notices, external_events.c.name).join(external_events)
    query = query.where(condition, notices.c.folder_number.is_(None) | seen.exists())
    rows = work.db.execute(query.order_by(notices.c.number.desc()).limit(limit)).all()
    named = numbered_folders(work, {row.folder_number for row in rows} - {None})
    return [
        Notice(
            Stamp.of(row),
            row.name,
            date.fromisoformat(row.effective_on),
            named.get(row.folder_number),
            row.note,
        )
        for row in rows
    ]


def notices_of(work: Work, event: ExternalEvent, limit: int = 200) -> list[Notice]:
    """Newest first, without those for folders that the actor cannot see."""
    return _notices_where(work, notices.c.event_key == name_key(event.name), limit)


def withdraw_notice(work: Work, notice_id: str, reason: str) -> None:
    """Take back a report that was made in error."""
    work.require(Permission.NOTIFY_EVENT)
    found = _notices_where(work, notices.c.id == one_line(notice_id), 1)
    if not found:
        raise NotFound("There is no such report of an event.")
    [notice], reason = found, checked_name(reason, "A reason", 2000, field="reason")
    work.db.execute(delete(notices).filter_by(number=notice.stamp.number))
    work.record(
        Event.TRIGGER_WITHDRAWN,
        get_event(work, notice.event),
        folder=notice.folder,
        effective_on=notice.effective_on.isoformat(),
        reason=reason,
    )
