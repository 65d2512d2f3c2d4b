"""Dates in a sheet from another system. One that could be read in two ways is asked about."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime, time, timedelta, timezone, tzinfo
from enum import StrEnum

from repository.errors import Invalid
from repository.metadata import spelling
from repository.metadata.spelling import quoted
from repository.text import name_key

_WITH_TIME = re.compile(
    r"(?P<day>.+?)(?:t|,? )(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,]\d+)?)?"
    r" ?(?P<half>[ap]m)? ?(?P<zone>z|utc|gmt|[+-]\d\d(?::?[0-5]\d)?)?",
    re.ASCII,
)
_IN_FIGURES = re.compile(r"(\d\d?)([-./ ]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?", re.ASCII)
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")


class DateOrder(StrEnum):
    DAY_FIRST = "day-first"
    MONTH_FIRST = "month-first"


class AmbiguousDate(Invalid):
    """Only a person can say which it is."""

    def __init__(self, typed: str, readings: dict[DateOrder, date]) -> None:
        #: The day in words, by the order that would give it.
        self.readings = {order: f"{day.day} {day:%B %Y}" for order, day in readings.items()}
        super().__init__(f"{quoted(typed)} could be {' or '.join(self.readings.values())}.")


def day_in(typed: str, order: DateOrder | None) -> date:
    """The day as it is written, whatever time follows it."""
    timed = _WITH_TIME.fullmatch(text := name_key(typed))
    text = _WEEKDAY.sub("", timed["day"] if timed else text)
    if not (figures := _IN_FIGURES.fullmatch(text)):
        return date.fromisoformat(spelling.day(text))
    if len(figures[4]) == 2:
        raise Invalid(f"{quoted(typed)} does not show its century. Write the year in full.")
    first, second, year = map(int, figures.group(1, 3, 4))
    both = {DateOrder.DAY_FIRST: (second, first), DateOrder.MONTH_FIRST: (first, second)}
    readings = {}
    for each in [order] if order else both:
        with suppress(ValueError):
            readings[each] = date(year, *both[each])
    if len(set(readings.values())) > 1:
        raise AmbiguousDate(typed, readings)
    if not readings:
        how = f", with the {order.replace('-', ' ')}" if order else ""
        raise Invalid(f"{quoted(typed)} is not a day in the calendar{how}.")
    return readings.popitem()[1]


def moment_in(typed: str, order: DateOrder | None, zone: tzinfo) -> datetime:
    """In UTC. `zone` is for a time that names none. A bare day starts at midnight in UTC."""
    day, timed = day_in(typed, order), _WITH_TIME.fullmatch(name_key(typed))
    if timed is None:
        return datetime.combine(day, time(), UTC)
    hour, minute, second = (int(each or 0) for each in timed.group("hour", "minute", "second"))
    try:
        if timed["half"]:
            hour = [12, *range(1, 12)].index(hour) + 12 * (timed["half"] == "pm")
        clock = time(hour, minute, second)
        # Databases write a day that has no time with a time of zeros.
        zone = _zone(timed["zone"]) if timed["zone"] else UTC if clock == time() else zone
        moment = datetime.combine(day, clock, zone)
        in_utc = moment.astimezone(UTC)
    except (ValueError, OverflowError):
        raise Invalid(f"{quoted(typed)} does not have a possible time.") from None
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        raise Invalid(f"{quoted(typed)} is in an hour when clocks changed. Add its offset: +01:00.")
    return in_utc


def lacks_zone(typed: str) -> bool:
    timed = _WITH_TIME.fullmatch(name_key(typed))
    return timed is not None and not timed["zone"]


def _zone(written: str) -> tzinfo:
    if written[0] not in "+-":
        return UTC
    offset = timedelta(hours=int(written[1:3]), minutes=int(written[3:].lstrip(":") or 0))
    return timezone(-offset if written[0] == "-" else offset)
