"""Dates as people type them. One that could be read in two ways is refused."""

import re
from contextlib import suppress
from datetime import UTC, date, datetime

from repository.errors import Invalid
from repository.text import one_line

_TIME = re.compile(r"[ T]\d\d?:\d\d.*")
_NUMBERS = re.compile(r"(\d{1,4})([-./])\s?(\d\d?)\2\s?(\d{1,4})")
_IN_WORDS = ("%d %B %Y", "%d %b %Y", "%d-%b-%Y", "%B %d, %Y", "%b %d, %Y")


def start_of(day: date) -> datetime:
    return datetime(day.year, day.month, day.day, tzinfo=UTC)


def day_from(typed: str) -> date:
    text = _TIME.sub("", one_line(typed))
    readings = _readings(text)
    if len(readings) > 1:
        first, second = sorted(readings)
        raise Invalid(f"{text} could be {first} or {second}. Write it in one of those ways.")
    if not readings:
        raise Invalid(f"'{text[:40]}' is not a date. Write it as in 2026-03-31.")
    return readings.pop()


def _readings(text: str) -> set[date]:
    found: set[date] = set()
    if match := _NUMBERS.fullmatch(text):
        a, sign, b, c = match.groups()
        orders = [(a, b, c)] if len(a) == 4 else [(c, b, a)] + [(c, a, b)] * (sign != ".")
        for year, month, day in orders:
            with suppress(ValueError):
                found |= {date(int(year), int(month), int(day))} if len(year) == 4 else set()
    for form in _IN_WORDS if not match else ():
        with suppress(ValueError):
            found.add(datetime.strptime(text, form).replace(tzinfo=UTC).date())
    return found
