"""Periods of whole months, and their arithmetic. Days are those of UTC."""

import re
from calendar import monthrange
from datetime import date

from repository.errors import Invalid
from repository.text import name_key

LONGEST = 100 * 12 + 11
_PERIOD = re.compile(
    r"(?:([0-9]{1,4}) ?(?:years?|yrs?|y))?(?:,? ?(?:and )?([0-9]{1,4}) ?(?:months?|mos?|m))?"
)
_NO_TIME = ("0", "immediately", "at once")


def add_months(day: date, months: int) -> date:
    """The same day of a later month, or that month's last day if it is shorter."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > date.max.year:
        return date.max
    return date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))


def checked_months(months: int) -> int:
    if not 0 <= months <= LONGEST:
        raise Invalid("A period must lie between nothing and 100 years and 11 months.")
    return months


def period_words(months: int) -> str:
    counts = zip(divmod(months, 12), ("year", "month"), strict=True)
    words = [f"{count} {unit}{'s' * (count > 1)}" for count, unit in counts if count]
    return " and ".join(words) or "0 months"


def months_from(typed: str) -> int:
    """A bare number is refused, since it could be years or months."""
    text = name_key(typed)
    if text in _NO_TIME:
        return 0
    match = _PERIOD.fullmatch(text)
    if not match or not any(match.groups()):
        raise Invalid(f"'{text[:40]}' is not a period. Write it as in 7 years or 1 year 6 months.")
    years, months = (int(each or 0) for each in match.groups())
    return checked_months(years * 12 + months)


def day_words(day: date) -> str:
    return f"{day.day} {day:%B} {day.year}"
