"""Joins our words, the marks and the exceptions into one row for each requirement."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
STATUSES = ("met", "partly", "not met", "not applicable")


@dataclass(frozen=True)
class Row:
    number: str
    level: str
    status: str
    words: str
    test: str

    @property
    def section(self):
        return self.number.rpartition(".")[0]


def in_order(number):
    letter, *digits = number.split(".")
    return letter, *map(int, digits)


def listed(directory=HERE):
    """Each requirement's line, by number."""
    lines = {}
    for path in directory.glob("[AB].*.toml"):
        lines |= tomllib.loads(path.read_text("utf-8"))
    return {number: lines[number] for number in sorted(lines, key=in_order)}


def excepted(directory=HERE):
    return tomllib.loads((directory / "exceptions.toml").read_text("utf-8"))


def rows_of(lines, exceptions, marks):
    """Returns the rows, and whatever keeps them from being true."""
    rows = []
    faults = [f"{each} is not a requirement." for each in sorted({*marks, *exceptions} - {*lines})]
    for number, (level, words, *name) in lines.items():
        status, reason = exceptions.get(number, ("met", ""))
        tests = [
            each for each in marks.get(number, ()) if not name or each.endswith(f"::{name[0]}")
        ]
        if not words:
            faults.append(f"{number} has no words.")
        if number in exceptions and (status not in STATUSES[1:] or not reason):
            faults.append(f"{number}'s exception needs a status other than met, and a reason.")
        if len(tests) > 1:
            faults.append(f"{number} has {len(tests)} marked tests: name one.")
        if name and not tests:
            faults.append(f"{number} names {name[0]}, which is not marked with it.")
        elif status == "met" and not tests:
            faults.append(f"{number} has neither a marked test nor an exception.")
        said = f"{words}. {reason}" if reason else words
        rows.append(Row(number, level, status, said, tests[0] if tests else ""))
    return rows, faults
