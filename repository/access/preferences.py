"""How a user likes the pages shown. The API and the command take no notice."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from functools import cache
from zoneinfo import available_timezones

from sqlalchemy import select, update

from repository.access.tables import users
from repository.access.users import get_user
from repository.errors import Invalid
from repository.text import one_line
from repository.work import Event, Work


class Theme(StrEnum):
    AUTOMATIC = "automatic"
    LIGHT = "light"
    DARK = "dark"


@dataclass(frozen=True, slots=True)
class Preferences:
    #: Such as Europe/Paris. With none, it is that of the browser in use.
    time_zone: str | None = None
    theme: Theme = Theme.AUTOMATIC


@cache
def zone_names() -> frozenset[str]:
    return frozenset(available_timezones() - {"localtime", "Factory"})


def get_preferences(work: Work, user_number: int | None) -> Preferences:
    query = select(users.c.time_zone, users.c.theme).filter_by(number=user_number)
    zone, theme = work.db.execute(query).one()
    return Preferences(zone, Theme(theme or Theme.AUTOMATIC))


def set_preferences(work: Work, after: Preferences) -> None:
    """The actor's own."""
    user = get_user(work, work.actor.name)
    if after.time_zone is not None and after.time_zone not in zone_names():
        named = one_line(after.time_zone)[:60]
        raise Invalid(f"There is no time zone '{named}'.", field="time_zone")
    if after != (before := get_preferences(work, user.stamp.number)):
        work.db.execute(update(users).filter_by(number=user.stamp.number).values(asdict(after)))
        work.record(
            Event.USER_PREFERENCES_CHANGED, user, before=asdict(before), after=asdict(after)
        )
