"""Spans of whole days, and the steps that a chart divides them into."""

import calendar
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, tzinfo
from enum import StrEnum

from repository.days import day_end, day_start
from repository.errors import Invalid

MOST_STEPS = 400
#: When nobody chooses an interval, it is the shortest that gives no more steps than this.
_READABLE_STEPS = 36


@dataclass(frozen=True, slots=True)
class Period:
    """Both days are in it. An end that is None is open."""

    first: date | None = None
    last: date | None = None
    zone: tzinfo = UTC

    def __contains__(self, day: date) -> bool:
        return (self.first or date.min) <= day <= (self.last or date.max)

    @property
    def start(self) -> datetime | None:
        return day_start(self.first, self.zone) if self.first else None

    @property
    def end(self) -> datetime | None:
        return day_end(self.last, self.zone) if self.last else None


def _month_start(day: date, ahead: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + ahead, 12)
    return date(year, month + 1, 1)


def _months(today: date, first: int, last: int) -> Period:
    end = _month_start(today, last)
    return Period(
        _month_start(today, first), end.replace(day=calendar.monthrange(end.year, end.month)[1])
    )


#: They move with the day on which a report is run, so that a saved one stays of use.
NAMED: dict[str, Callable[[date], Period]] = {
    "any-time": lambda _: Period(),
    "last-30-days": lambda today: Period(today - timedelta(29), today),
    "this-month": lambda today: _months(today, 0, 0),
    "last-month": lambda today: _months(today, -1, -1),
    "last-12-months": lambda today: _months(today, -11, 0),
    "this-year": lambda today: _months(today, 1 - today.month, 12 - today.month),
    "last-year": lambda today: _months(today, -11 - today.month, -today.month),
    "until-today": lambda today: Period(None, today),
    "next-90-days": lambda today: Period(today, today + timedelta(89)),
    "next-12-months": lambda today: Period(today, _months(today, 12, 12).last),
    "next-10-years": lambda today: Period(today, date(today.year + 10, 12, 31)),
}


class Interval(StrEnum):
    DAY = "day"
    WEEK = "week"
    MONTH = "month"
    YEAR = "year"

    def step_of(self, day: date) -> int:
        """Steps are numbered without gaps. Weeks start on Monday."""
        if self is Interval.YEAR:
            return day.year
        if self is Interval.MONTH:
            return day.year * 12 + day.month - 1
        return day.toordinal() if self is Interval.DAY else (day.toordinal() - 1) // 7

    def name_of(self, step: int) -> str:
        """As in ISO 8601, so that the names sort as time does."""
        if self is Interval.YEAR:
            return f"{step:04d}"
        if self is Interval.MONTH:
            return f"{step // 12:04d}-{step % 12 + 1:02d}"
        if self is Interval.DAY:
            return date.fromordinal(step).isoformat()
        year, week, _ = date.fromordinal(step * 7 + 1).isocalendar()
        return f"{year:04d}-W{week:02d}"

    def steps(self, first: date, last: date) -> range:
        return range(self.step_of(first), self.step_of(last) + 1)


def interval_for(first: date, last: date, chosen: Interval | None) -> Interval:
    """Raises `Invalid` if it would give more steps than a chart can show."""
    fitting = (each for each in Interval if len(each.steps(first, last)) <= _READABLE_STEPS)
    interval = chosen or next(fitting, Interval.YEAR)
    if (count := len(interval.steps(first, last))) > MOST_STEPS:
        raise Invalid(
            f"That is {count:,} {interval}s, and a report can have {MOST_STEPS}. "
            "Choose a shorter period or a longer interval."
        )
    return interval
