"""Asking for a folder: a reminder of it, its paper on a day, or its paper now.

Whoever sees a folder sees who wants its paper. A reminder is seen only by its user.
"""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum

from sqlalchemy import ColumnElement, delete, insert, select, true

from repository.access.sections import require_in
from repository.access.tables import users
from repository.access.users import User, user_named
from repository.circulation.loans import loans_on
from repository.circulation.tables import folder_requests as requests
from repository.circulation.volumes import (
    Volume,
    can_see,
    checked_note,
    get_volume,
    seen_rows,
    volume_columns,
    with_volumes,
)
from repository.days import day_start
from repository.errors import Conflict, Invalid, NotFound
from repository.fileplan.folders import Folder
from repository.fileplan.homes import require_paper
from repository.text import name_key, one_line
from repository.work import Event, Permission, Stamp, Work


class Kind(StrEnum):
    REMINDER = "reminder"
    RESERVATION = "reservation"
    ORDER = "order"


@dataclass(frozen=True, slots=True)
class FolderRequest:
    stamp: Stamp
    volume: Volume
    kind: Kind
    #: Whom it is for.
    user: str
    user_number: int
    wanted_on: date
    is_due: bool
    note: str | None
    #: By message: when to try mailing it again, or None once it has gone.
    mailed: dict[str, str | None]


def requests_where(work: Work, *conditions: ColumnElement[bool]) -> list[FolderRequest]:
    """Soonest first. Those of users who have left, or are inactive, are passed over."""
    allowed = (requests.c.kind != Kind.REMINDER) | (
        requests.c.user_number == work.actor.user_number
    )
    query = (
        seen_rows(work, requests)
        .add_columns(users.c.name)
        .join(users, users.c.number == requests.c.user_number)
        .where(users.c.active, users.c.deleted_at.is_(None), *conditions)
        .where(true() if work.actor.sees_everything else allowed)
        .order_by(requests.c.wanted_on, requests.c.number)
    )
    return [
        FolderRequest(
            Stamp.of(row),
            volume,
            Kind(row.kind),
            row.name,
            row.user_number,
            row.wanted_on,
            row.due_at <= work.now,
            row.note,
            row.mailed or {},
        )
        for row, volume in with_volumes(work, query)
        if row.kind == Kind.REMINDER or volume.folder.medium.has_paper
    ]


def list_requests(work: Work, folder: Folder | None = None) -> list[FolderRequest]:
    return requests_where(
        work, requests.c.folder_number == folder.stamp.number if folder else true()
    )


def ask_for(
    work: Work,
    kind: Kind,
    folder_id: str,
    part: int | None = None,
    *,
    on: date | None = None,
    note: str = "",
    user: str | None = None,
) -> FolderRequest:
    """Anyone who sees the folder may. Whoever checks paper out can ask for another `user`."""
    volume = get_volume(work, folder_id, part)
    if kind is not Kind.REMINDER:
        require_paper(volume.folder)
    asker, day = _asker(work, kind, volume, user), _day(work, kind, on)
    held = (
        each.volume.part
        for each in loans_on(work, volume)
        if each.user_number == asker.stamp.number
    )
    if kind is Kind.ORDER and {None, part}.intersection(held):
        raise Conflict(f"{volume.label} is with {asker.name} already.")
    row = volume_columns(work, volume) | {"user_number": asker.stamp.number, "kind": kind.value}
    same = select(requests.c.number).filter_by(**row)
    if work.db.scalar(same if kind is Kind.ORDER else same.filter_by(wanted_on=day)):
        raise Conflict(f"{asker.name} has that {kind} already.")
    stamp = work.new_stamp()
    due_at = work.now if kind is Kind.ORDER else day_start(day, work.actor.zone)
    values = {"wanted_on": day, "due_at": due_at, "note": checked_note(note)}
    work.db.execute(insert(requests).values(**stamp.columns(), **row, **values))
    [made] = requests_where(work, requests.c.number == stamp.number)
    _record(work, Event.FOLDER_REQUESTED, made)
    return made


def _asker(work: Work, kind: Kind, volume: Volume, name: str | None) -> User:
    actor = work.actor
    if actor.user_number is not None and (not name or name_key(name) == name_key(actor.name)):
        name = actor.name
    elif not name:
        raise Invalid("Say which user it is for.", field="user")
    elif kind is Kind.REMINDER and not actor.sees_everything:
        raise Invalid("You can set a reminder only for yourself.", field="user")
    else:
        require_in(work, Permission.CIRCULATE, volume.folder)
    if (user := user_named(work, name)) is None:
        raise Invalid(f"There is no user called '{one_line(name)[:60]}'.", field="user")
    if not can_see(work, user, volume.folder):
        raise Conflict(f"{user.name} may not see this folder.", field="user")
    return user


def _day(work: Work, kind: Kind, on: date | None) -> date:
    if kind is Kind.ORDER:
        if on not in (None, work.today):
            raise Invalid("An order is for now. For another day, make a reservation.", field="on")
        return work.today
    if on is None or on < work.today:
        raise Invalid("Choose today or a later day.", field="on")
    return on


def close_request(work: Work, request_id: str) -> FolderRequest:
    """Withdraw one's own, or put a reminder away. Whoever checks paper out can close anyone's."""
    if not (found := requests_where(work, requests.c.id == one_line(request_id))):
        raise NotFound("There is no such request. It may have been met or withdrawn.")
    if found[0].user_number != work.actor.user_number:
        require_in(work, Permission.CIRCULATE, found[0].volume.folder)
    _close(work, found[0], Event.FOLDER_REQUEST_CLOSED)
    return found[0]


def fulfil_requests(work: Work, volume: Volume, user_number: int, until: date | None) -> None:
    """The user now has the paper, which meets their requests for days up to its due date."""
    for each in list_requests(work, volume.folder):
        is_theirs = each.user_number == user_number and each.kind is not Kind.REMINDER
        in_time = each.is_due or each.wanted_on <= (until or work.today)
        if is_theirs and in_time and volume.part in (None, each.volume.part):
            _close(work, each, Event.FOLDER_REQUEST_MET)


def withdraw_paper_requests(work: Work, folder: Folder) -> None:
    """Before a folder gives up its paper. The caller has checked the actor's right."""
    is_for_paper = (
        requests.c.folder_number == folder.stamp.number,
        requests.c.kind != Kind.REMINDER,
    )
    for each in requests_where(work, *is_for_paper):
        _close(work, each, Event.FOLDER_REQUEST_CLOSED)
    work.db.execute(delete(requests).where(*is_for_paper))  # Those of inactive users.


def _close(work: Work, request: FolderRequest, event: Event) -> None:
    work.db.execute(delete(requests).filter_by(number=request.stamp.number))
    _record(work, event, request)


def _record(work: Work, event: Event, request: FolderRequest) -> None:
    """The note stays out of the trail, from which nothing can be erased."""
    details = {"request": request.kind.value, "user": request.user, "day": str(request.wanted_on)}
    work.record(event, request.volume.folder, folder=None, **request.volume.details | details)
