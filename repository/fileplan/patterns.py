"""The patterns that codes and titles follow."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from string import ascii_uppercase

from repository.errors import Invalid

_FIELD = re.compile(r"\{([^{}]*)\}")
_COUNTER = re.compile(r"\{(?:(N{1,9})(?::([0-9]{1,9}))?|(A{1,6})(?::([A-Z]{1,6}))?)\}")
_YEAR = "{YYYY}"


@dataclass(frozen=True, slots=True)
class CodePattern:
    """Fixed text and years around one counter, which widens when it runs out of room."""

    before: str
    after: str
    width: int
    in_letters: bool
    first: int

    def series(self, year: int) -> str:
        """Codes of one series count on from each other. A pattern with a year has one a year."""
        series = f"{self.before}{{{'A' if self.in_letters else 'N'}}}{self.after}"
        return series.replace(_YEAR, f"{year:04d}")

    def code(self, number: int, year: int) -> str:
        counter = _letters(number, self.width) if self.in_letters else f"{number:0{self.width}d}"
        return f"{self.before}{counter}{self.after}".replace(_YEAR, f"{year:04d}")

    def read(self, code: str) -> tuple[int, int] | None:
        """The number and the year (or 0) of a code, if it follows the pattern."""
        counter = f"[A-Z]{{{self.width},9}}" if self.in_letters else f"[0-9]{{{self.width},12}}"
        shape = f"{re.escape(self.before)}(?P<counter>{counter}){re.escape(self.after)}"
        match = re.fullmatch(shape.replace(re.escape(_YEAR), "(?P<year>[0-9]{4})"), code)
        if match is None:
            return None
        number = _from_letters(match["counter"]) if self.in_letters else int(match["counter"])
        return number, int(match.groupdict().get("year", 0))


@lru_cache(maxsize=256)
def code_pattern(text: str) -> CodePattern:
    if not text.isprintable():
        raise Invalid("A pattern for codes cannot have a control character in it.")
    counters, rest = list(_COUNTER.finditer(text)), _COUNTER.sub("", text).replace(_YEAR, "", 1)
    if len(counters) != 1 or "{" in rest or "}" in rest or len(text) > 30:
        raise Invalid(
            f"'{text}' is not a pattern for codes. Give one counter, such as {{NNN}} or {{AA}}, "
            "with any {YYYY} and fixed text, in 30 characters at most."
        )
    [counter] = counters
    digits, first_number, letters, first_letters = counter.groups()
    first = _from_letters(first_letters or "A") if letters else int(first_number or 1)
    before, after = text[: counter.start()].upper(), text[counter.end() :].upper()
    return CodePattern(before, after, len(digits or letters), bool(letters), first)


def _letters(number: int, width: int) -> str:
    text = ""
    while number:
        number, letter = divmod(number, 26)
        text = ascii_uppercase[letter] + text
    return text.rjust(width, "A")


def _from_letters(text: str) -> int:
    return sum(ascii_uppercase.index(each) * 26**place for place, each in enumerate(text[::-1]))


@dataclass(frozen=True, slots=True)
class Element:
    name: str
    is_date: bool


@dataclass(frozen=True, slots=True)
class TitlePattern:
    """Such as `{Surname}, {Forename} ({Born:date})`."""

    text: str

    def __post_init__(self) -> None:
        fixed, names = _FIELD.sub("", self.text), [each.name for each in self.elements]
        if not 1 <= len(names) <= 4 or not all(names) or set("{}/") & set(fixed):
            raise Invalid(
                "A pattern for titles has one to four elements and no slash, "
                "as in {Surname}, {Forename} ({Born:date})."
            )

    @property
    def elements(self) -> list[Element]:
        return [
            Element(name.removesuffix(":date").strip(), name.endswith(":date"))
            for name in _FIELD.findall(self.text)
        ]

    def filled(self, values: list[str]) -> str:
        remaining = iter(values)
        return _FIELD.sub(lambda _: next(remaining, "").strip(), self.text)

    def check(self, title: str) -> None:
        fixed, elements = _FIELD.split(self.text)[::2], self.elements
        shapes = [r"(\d{4}-\d\d-\d\d)" if each.is_date else r"(\S.*?)" for each in elements]
        shape = "".join(re.escape(a) + b for a, b in zip(fixed, [*shapes, ""], strict=True))
        with suppress(ValueError):
            if match := re.fullmatch(shape, title):
                for element, value in zip(elements, match.groups(), strict=True):
                    if element.is_date:
                        date.fromisoformat(value)
                return
        dates = ", with dates as 2026-03-31" if any(each.is_date for each in elements) else ""
        raise Invalid(f"'{title}' does not follow the pattern {self.text}{dates}.")
