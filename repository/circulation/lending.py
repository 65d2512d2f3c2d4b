"""Checking paper out, passing it on, and checking it in."""

from datetime import date
from typing import Any

from sqlalchemy import insert, update

from repository.access.sections import may_in, require_in
from repository.access.users import user_named
from repository.circulation.loans import Ending, Loan, loans_on, loans_where
from repository.circulation.requests import fulfil_requests
from repository.circulation.tables import loans
from repository.circulation.volumes import (
    Volume,
    can_see,
    checked_note,
    get_volume,
    volume_columns,
)
from repository.errors import Conflict, Invalid
from repository.fileplan.homes import move_home, require_paper
from repository.locations.finding import usable_location
from repository.text import one_line
from repository.work import Event, Permission, Work


def may_pass_on(work: Work, loan: Loan) -> bool:
    """Its holder can hand it to a colleague."""
    is_holder = loan.user_number is not None and loan.user_number == work.actor.user_number
    return is_holder or may_in(work, Permission.CIRCULATE, loan.volume.folder)


def check_out(
    work: Work,
    folder_id: str,
    part: int | None = None,
    *,
    user: str | None = None,
    location: str | None = None,
    due_on: date | None = None,
    note: str = "",
) -> Loan:
    """To a user who may see the folder, or to a location.

    What is out already is passed on, and keeps its due date unless it is given another. Checking it
    out to its holder again renews it.
    """
    volume = get_volume(work, folder_id, part)
    before = _loan_of(work, volume)
    if not (before and user and due_on is None and may_pass_on(work, before)):
        require_in(work, Permission.CIRCULATE, volume.folder)
    require_paper(volume.folder)
    if due_on and due_on < work.today:
        raise Invalid("It cannot be due back on a day that has passed.", field="due_on")
    holder = _holder(work, volume, user, location)
    row = volume_columns(work, volume) | holder | {"note": checked_note(note)}
    event, details = Event.PAPER_CHECKED_OUT, {"to": holder["holder"]}
    if before:
        due_on = due_on or before.due_on
        stays = all(getattr(before, k) == holder.get(k) for k in ("user_number", "location_number"))
        if stays and due_on == before.due_on:
            raise Conflict(f"{volume.label} is with {before.holder} already.")
        _end(work, before, Ending.RENEWED if stays else Ending.PASSED_ON)
        event = Event.PAPER_RENEWED if stays else Event.PAPER_PASSED_ON
        details |= {} if stays else {"from": before.holder}
    stamp = work.new_stamp()
    work.db.execute(insert(loans).values(**stamp.columns(), **row, due_on=due_on))
    details |= {"due_on": due_on.isoformat()} if due_on else {}
    work.record(event, volume.folder, folder=None, **volume.details | details)
    if "user_number" in holder:
        fulfil_requests(work, volume, holder["user_number"], due_on)
    return loans_where(work, loans.c.number == stamp.number)[0]


def check_in(work: Work, folder_id: str, part: int | None = None) -> Loan:
    """It is back at its own location."""
    volume = get_volume(work, folder_id, part)
    require_in(work, Permission.CIRCULATE, volume.folder)
    if (loan := _loan_of(work, volume)) is None:
        raise Conflict(f"{volume.label} is not checked out.")
    _end(work, loan, Ending.CHECKED_IN)
    work.record(
        Event.PAPER_CHECKED_IN,
        volume.folder,
        folder=None,
        **volume.details,
        **{"from": loan.holder},
    )
    return loans_where(work, loans.c.number == loan.stamp.number)[0]


def shelve(work: Work, folder_id: str, part: int | None, location: str) -> None:
    """It is in hand, and is kept at `location` from now on. So it is checked in, if it was out."""
    volume = get_volume(work, folder_id, part)
    require_in(work, Permission.CIRCULATE, volume.folder)
    require_paper(volume.folder)
    if any(part is not None or each.part is None for each in loans_on(work, volume)):
        check_in(work, folder_id, part)
    move_home(work, volume.folder, usable_location(work, location), part)


def _loan_of(work: Work, volume: Volume) -> Loan | None:
    """Paper is on one loan at a time, so a folder and one of its parts are never both out."""
    for loan in loans_on(work, volume):
        if loan.part == volume.part:
            return loan
        what = f"Part {loan.part}" if loan.part else "The whole"
        raise Conflict(
            f"{what} of {volume.folder.path} is checked out to {loan.holder}. Check that in first."
        )
    return None


def _holder(work: Work, volume: Volume, name: str | None, location: str | None) -> dict[str, Any]:
    if location and not name:
        place = usable_location(work, location)
        return {"holder": place.path, "location_number": place.stamp.number}
    if location or not name:
        raise Invalid("Say who takes it: either a user or a location.", field="user")
    if (user := user_named(work, name)) is None:
        raise Invalid(f"There is no user called '{one_line(name)[:60]}'.", field="user")
    if not can_see(work, user, volume.folder):
        raise Conflict(f"{user.name} may not see this folder, so cannot have it.", field="user")
    return {"holder": user.name, "user_number": user.stamp.number}


def _end(work: Work, loan: Loan, ending: Ending) -> None:
    values = {"holder": loan.holder, "ended_at": work.now, "ending": ending.value}
    this = update(loans).filter_by(number=loan.stamp.number)
    work.db.execute(
        this.values(user_number=None, location_number=None, **values, **work.modified())
    )
