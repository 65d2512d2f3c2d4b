"""Days, months and years, and the ranges that `a..b`, `>a` and their like stand for."""

import calendar
import re
from contextlib import suppress
from datetime import date, timedelta

from repository.errors import Invalid
from repository.metadata.spelling import day, quoted
from repository.search.syntax import Term

_MONTH = re.compile(r"([0-9]{4})(?:-([0-9]{2}))?")
_AGO = re.compile(r"([0-9]{1,4})([dw])")
_NAMED = {"today": "0d", "yesterday": "1d"}


def comparisons(term: Term) -> list[tuple[str, str]]:
    """Each of =, <, <=, > and >= that the term asks for, with its value."""
    low, dots, high = term.text.partition("..")
    if not dots:
        return [(term.how or "=", term.text)]
    ends = [(how, end.strip()) for how, end in ((">=", low), ("<=", high)) if end.strip()]
    if term.how or not ends:
        raise Invalid(f"Write a range as {term.key}:FIRST..LAST. You can leave out one end.")
    return ends


def _period(text: str, today: date) -> tuple[date, date]:
    """Its first and last days."""
    if ago := _AGO.fullmatch(_NAMED.get(text.lower(), text.lower())):
        then = today - timedelta(int(ago[1]) * (7 if ago[2] == "w" else 1))
        return then, then
    if found := _MONTH.fullmatch(text):
        year, first, last = int(found[1]), int(found[2] or 1), int(found[2] or 12)
        with suppress(ValueError):
            return date(year, first, 1), date(year, last, calendar.monthrange(year, last)[1])
        raise Invalid(f"{quoted(text)} is not in the calendar.")
    only = date.fromisoformat(day(text))
    return only, only


def day_comparisons(term: Term, today: date) -> list[tuple[str, date]]:
    """As `comparisons`, in whole days, and with no =. After a month means after its last day."""
    found = []
    for how, text in comparisons(term):
        try:
            first, last = _period(text, today)
        except Invalid as error:
            raise Invalid(f"{term.key}: {error}") from error
        if how == "=":
            found += [(">=", first), ("<=", last)]
        else:
            found.append((how, first if how in ("<", ">=") else last))
    if len(found) == 2 and found[0][1] > found[1][1]:
        raise Invalid(f"{term.key}: {quoted(term.text)} ends before it starts.")
    return found
