"""Dates as mail programs write them. What cannot be read for certain is not guessed."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_AMERICAN = {"eastern": -5, "central": -6, "mountain": -7, "pacific": -8}
# Only abbreviations with one common meaning, and those that RFC 5322 defines.
_ZONES = {
    **dict.fromkeys(("ut", "utc", "gmt", "z", "wet"), 0),
    "est": -5,
    "edt": -4,
    "cst": -6,
    "cdt": -5,
    "mst": -7,
    "mdt": -6,
    "pst": -8,
    "pdt": -7,
    "bst": 1,
    "west": 1,
    "cet": 1,
    "met": 1,
    "mez": 1,
    "cest": 2,
    "mest": 2,
    "mesz": 2,
    "eet": 2,
    "eest": 3,
    "hkt": 8,
    "jst": 9,
    "kst": 9,
    "aest": 10,
    "aedt": 11,
    "nzst": 12,
    "nzdt": 13,
    "hst": -10,
    "akst": -9,
    "akdt": -8,
    "sgt": 8,
    **{f"{name} standard": hours for name, hours in _AMERICAN.items()},
    **{f"{name} daylight": hours + 1 for name, hours in _AMERICAN.items()},
    "awst": 8,
    "sast": 2,
}
# Some programs write the month in their user's language.
_OTHER_MONTHS = {
    **dict.fromkeys(("ene", "gen", "jän"), 1),
    **dict.fromkeys(("fév", "fev"), 2),
    **dict.fromkeys(("mär", "mrz", "mrt"), 3),
    **dict.fromkeys(("avr", "abr"), 4),
    **dict.fromkeys(("mai", "mag", "mei", "maj"), 5),
    **dict.fromkeys(("juin", "giu"), 6),
    **dict.fromkeys(("juil", "lug"), 7),
    **dict.fromkeys(("aoû", "aou", "ago"), 8),
    "set": 9,
    **dict.fromkeys(("okt", "ott", "out"), 10),
    **dict.fromkeys(("dez", "déc", "dic", "des"), 12),
}
_MONTH_NUMBERS = {name: number for number, name in enumerate(_MONTHS, 1)} | _OTHER_MONTHS
_USUAL = re.compile(
    r"(?:[A-Z][a-z][a-z], )?\s*+(\d\d?) ([A-Z][a-z][a-z]) ([12]\d{3}) (\d\d):(\d\d):(\d\d) "
    r"([+-])([01]\d)([0-5]\d)(?: \([A-Z]*+\))?"
)
_COMMENT = re.compile(r"\([^()]*\)")
_TIME = re.compile(
    r"(?<![\d+:])(\d{1,2}) ?: ?(\d{1,2})(?: ?: ?(\d{1,2})(?:\.\d+)?)?(?: ?([ap])m\b)?"
)
_DOTTED_TIME = re.compile(r"(?<=\d{4} )(\d\d?)\.(\d\d)(?:\.(\d\d))?()(?![\d.])")
_OFFSET = re.compile(r"([+-])[ +-]?(\d{1,2}):?([0-5]\d)?(?!\d)")
_NUMERIC_DAY = re.compile(r"(?<!\d)(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)")
_MONTH = re.compile(rf"(?<![a-z])({'|'.join(_MONTH_NUMBERS)})[a-z]*")
# Windows spells zones out. A word before the name, as in "AUS Eastern", makes it another zone.
_ZONE_NAME = re.compile(rf"(?<![a-z.] )(?:{'|'.join(_AMERICAN)}) (?:standard|daylight)|[a-z]++")
_ISO_DAY = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})")


class MailDate(NamedTuple):
    moment: datetime
    #: False when the header gave no zone that we know, and UTC was taken.
    has_zone: bool


def parse_date(raw: str) -> MailDate | None:
    """The moment in UTC, or None if it cannot be read or could be read in two ways."""
    if usual := _USUAL.fullmatch(raw.strip()):
        day, month, year, hour, minute, second, sign, hours, minutes = usual.groups()
        with suppress(KeyError, ValueError):
            date = int(year), _MONTH_NUMBERS[month.lower()], int(day)
            local = datetime(*date, int(hour), int(minute), int(second), tzinfo=UTC)
            offset = timedelta(0, 3600 * int(hours) + 60 * int(minutes))
            return MailDate(local - offset if sign == "+" else local + offset, True)
    return _unusual(raw)


def _unusual(raw: str) -> MailDate | None:
    lowered = " ".join(raw[:200].lower().split())
    text = _COMMENT.sub(" ", lowered)
    if (time := _TIME.search(text) or _DOTTED_TIME.search(text)) is None:
        return None
    before, after = text[: time.start()], text[time.end() :]
    offset = None
    if (numeric := _OFFSET.search(after)) and int(numeric[2]) < 24:
        minutes = 60 * int(numeric[2]) + int(numeric[3] or 0)
        offset = -minutes if "-" in numeric[0] else minutes
        after = after.replace(numeric[0], " ", 1)
    else:
        words = _ZONE_NAME.findall(after + " ".join(_COMMENT.findall(lowered)))
        offset = next((60 * _ZONES[word] for word in words if word in _ZONES), None)
    hour = int(time[1]) % 12 + 12 * (time[4] == "p") if time[4] else int(time[1])
    try:
        year, month, day = _day(f"{before} {after}")
        # A leap second is the only 60th.
        second = 59 if time[3] == "60" else int(time[3] or 0)
        local = datetime(year, month, day, hour, int(time[2]), second, tzinfo=UTC)
        return MailDate(local - timedelta(minutes=offset or 0), offset is not None)
    except (ValueError, OverflowError):
        return None


def _day(text: str) -> tuple[int, int, int]:
    if iso := _ISO_DAY.search(text):
        return int(iso[1]), int(iso[2]), int(iso[3])
    months = _MONTH.findall(text)
    if months:
        day, year = map(int, re.findall("[0-9]+", text)[:2])
        if day > 31:
            day, year = year, day
        # The last, since "mar" can also be the name of a weekday.
        month = _MONTH_NUMBERS[months[-1]]
    elif numeric := _NUMERIC_DAY.search(text):
        month, day = sorted((int(numeric[1]), int(numeric[3])))
        year = int(numeric[4])
        if month != day <= 12 or (len(numeric[4]) == 2 and year <= 31):
            raise ValueError("it can be read two ways")
    else:
        raise ValueError("no month")
    if year < 1000:
        year += 2000 if year < 50 else 1900
    return year, month, day
