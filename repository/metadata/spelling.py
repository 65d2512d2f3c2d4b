"""The one stored spelling of each kind of value. What could be read two ways is refused.

Each function raises `Invalid` with words that follow a field's name and a colon.
"""

import re
import unicodedata
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache

from repository.errors import Invalid
from repository.metadata.model import Kind
from repository.text import name_key, one_line

LONGEST_TEXT, LONGEST_LONG_TEXT = 500, 10_000
# Whole numbers of this size are exact in every reader of JSON.
_DIGITS, _PLACES = 15, 10

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)")
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_MONTH_NUMBERS = {"sept": 9} | {
    name: number for number, month in enumerate(_MONTHS, 1) for name in (month, month[:3])
}
_DAY, _YEAR = r"(?P<day>[0-9]{1,2})(?:st|nd|rd|th)?", r"(?P<year>[0-9]{4})"
_DATES = (
    re.compile(rf"{_YEAR}[-/.](?P<month>[0-9]{{1,2}})[-/.](?P<day>[0-9]{{1,2}})"),
    re.compile(rf"{_DAY}[ -](?P<month>[a-z]+)[ -]{_YEAR}"),
    re.compile(rf"(?P<month>[a-z]+) {_DAY},? {_YEAR}"),
)
_ANSWERS = dict.fromkeys(("yes", "y", "true", "1"), "true") | dict.fromkeys(
    ("no", "n", "false", "0"), "false"
)


def quoted(value: object) -> str:
    text = one_line(str(value))
    return f"'{text}'" if len(text) <= 60 else f"'{text[:60]}…'"


def _words(value: object, longest: int) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise Invalid(f"{quoted(value)} is not text. Send it in quotes.")
    if len(text := unicodedata.normalize("NFC", str(value).strip())) > longest:
        raise Invalid(f"it can have {longest} characters at most; this has {len(text)}.")
    return text


def text(value: object) -> str:
    return " ".join(one_line(_words(value, LONGEST_TEXT)).split())


def long_text(value: object) -> str:
    if isinstance(value, str):
        value = "\n".join(map(one_line, value.splitlines()))
    return _words(value, LONGEST_LONG_TEXT)


def decimal(value: object) -> str:
    if isinstance(value, float):
        value = Decimal(repr(value)).normalize()
        if len(value.as_tuple().digits) > _DIGITS:
            raise Invalid(f"{value} may have been rounded on its way. Send it in quotes.")
    written = f"{value:f}" if isinstance(value, Decimal) else one_line(str(value))
    written = written.replace("\N{MINUS SIGN}", "-")
    if "," in written and isinstance(value, str):
        raise Invalid(
            f"{quoted(value)} has a comma, which can mark thousands or decimals. "
            "Leave out marks for thousands, and use a point for decimals: 1234 or 1.5."
        )
    if not _NUMBER.fullmatch(written):
        raise Invalid(f"{quoted(value)} is not a number. Write only digits, as in 1234 or -1.5.")
    whole, _, places = written.lstrip("+-").partition(".")
    if len(whole.lstrip("0")) > _DIGITS or len(places) > _PLACES:
        raise Invalid(f"it can have {_DIGITS} digits before the point and {_PLACES} after it.")
    number = Decimal(written)
    return f"{number if number else abs(number):f}"


def whole_number(value: object) -> str:
    if "." in (number := decimal(value)):
        raise Invalid(f"{quoted(value)} is not a whole number. Write only digits, as in 1234.")
    return number


def day(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time() and value.tzinfo is None:
        value = value.date()  # How a spreadsheet holds a date.
    written = name_key(str(value))
    if found := next(filter(None, (form.fullmatch(written) for form in _DATES)), None):
        month = found["month"]
        number = int(month) if month.isdigit() else _MONTH_NUMBERS.get(month, 0)
        try:
            return date(int(found["year"]), number, int(found["day"])).isoformat()
        except ValueError:
            raise Invalid(f"{quoted(value)} is not a day in the calendar.") from None
    in_figures = re.fullmatch(r"[0-9]{1,4}([/. -][0-9]{1,4}){2}", written)
    fault = "does not show which figure is the month" if in_figures else "is not a date"
    raise Invalid(f"{quoted(value)} {fault}. Write it as 2026-02-01 or 1 February 2026.")


def yes_or_no(value: object) -> str:
    if answer := _ANSWERS.get(name_key(str(value))):
        return answer
    raise Invalid(f"{quoted(value)} is not an answer. Write yes or no.")


SPELLINGS: dict[Kind, Callable[[object], str]] = {
    Kind.TEXT: text,
    Kind.LONG_TEXT: long_text,
    Kind.WHOLE_NUMBER: whole_number,
    Kind.DECIMAL: decimal,
    Kind.DATE: day,
    Kind.YES_NO: yes_or_no,
    Kind.PICK_LIST: text,
    Kind.VOCABULARY: text,
}


def comparable(kind: Kind, value: str) -> str:
    """Text that is equal, and for numbers and dates ordered, as the stored values are."""
    if kind.is_number:
        scaled = int(Decimal(value).scaleb(_PLACES))
        return f"{scaled + 10 ** (_DIGITS + _PLACES):0{_DIGITS + _PLACES + 1}d}"
    return name_key(value)


def as_json(kind: Kind, value: str) -> str | int | bool:
    """A decimal stays text, so that no reader rounds it."""
    if kind is Kind.YES_NO:
        return value == "true"
    return int(value) if kind is Kind.WHOLE_NUMBER else value


@lru_cache(maxsize=256)
def matcher(pattern: str) -> Callable[[str], bool]:
    """Tests whole values. Rust's engine never backtracks, so time is linear in their length."""
    from pydantic_core import SchemaError, SchemaValidator, core_schema

    try:
        # Alone first, so that a stray bracket cannot pair with the ones put around it.
        for each in (pattern, rf"\A(?:{pattern})\z"):
            schema = SchemaValidator(
                core_schema.str_schema(pattern=each, regex_engine="rust-regex")
            )
    except SchemaError as error:
        cause = str(error).splitlines()[-1].strip().removeprefix("error: ").rstrip(".")
        raise Invalid(f"The pattern cannot be used: {one_line(cause)}.") from error
    return schema.isinstance_python
