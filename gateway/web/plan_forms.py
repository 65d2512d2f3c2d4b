"""What the pages of the file plan have in common."""

from calendar import monthrange
from typing import Annotated, Any

from fastapi import Depends, Request

from gateway.web.forms import CORRECTABLE, optional_number
from repository.access.sections import may_in
from repository.errors import Forbidden, Invalid
from repository.fileplan.classes import classes_along
from repository.fileplan.cut_off_rule import CutOff
from repository.fileplan.folder import Folder
from repository.fileplan.history import moves_of
from repository.fileplan.plan_class import Place, PlanClass
from repository.work import Permission, Work

REFUSED = (*CORRECTABLE, Forbidden)


async def _typed(request: Request) -> dict[str, str]:
    form = await request.form()
    return {name: value for name, value in form.items() if isinstance(value, str)}


#: All that a form sent, so that it can be shown again as it was.
Typed = Annotated[dict[str, str], Depends(_typed)]


def surroundings(work: Work, place: Place, thing: PlanClass | Folder | None) -> dict[str, Any]:
    """The values that every page about a class or folder has."""
    return {
        "scheme": place.scheme,
        "trail": classes_along(work, thing.path.split("/")[:-1]) if thing else [],
        "can": lambda permission: may_in(work, Permission[permission], thing),
        "moves": moves_of(work, thing) if thing else [],
    }


def cut_off_typed(typed: dict[str, str]) -> CutOff:
    month, day, days_open, days_idle, records = (
        optional_number(typed.get(name, ""))
        for name in ("month", "day", "days_open", "days_idle", "records")
    )
    if (month is None) != (day is None):
        raise Invalid("For a yearly cut-off, give both the day and the month.")
    if month and day and not 1 <= day <= monthrange(2000, min(month, 12))[1]:
        raise Invalid(f"That month has no day {day}.")
    return CutOff(
        None if month is None else f"{month:02d}-{day:02d}",
        days_open,
        days_idle,
        records,
        open_next="open_next" in typed,
    )
