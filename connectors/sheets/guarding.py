"""Keeps text in a CSV file from being taken for a formula, a number or a date.

An apostrophe goes in front. Spreadsheets keep it when they save, and reading takes it off again.
"""

import re

_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_WOULD_CHANGE = re.compile(
    r"'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠]|[.,$€£(]?\d[\d\s.,:/%e+)-]*$|(?:true|false)$"
    rf"|(?:\d{{1,2}}[ /-]?)?(?:{_MONTHS})[a-z]*[ /-]?\d{{1,4}}$"
    rf"|\d{{1,2}}[ /-]?(?:{_MONTHS})[a-z]*$)",
    re.IGNORECASE,
)


def guarded(text: str) -> str:
    return f"'{text}" if _WOULD_CHANGE.match(text) else text


def is_guarded(text: str) -> bool:
    return text.startswith("'") and _WOULD_CHANGE.match(text) is not None
