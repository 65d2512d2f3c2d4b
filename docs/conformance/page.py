"""Lays the rows out as Markdown."""

from collections import Counter
from itertools import groupby

from docs.conformance.rows import HERE, STATUSES

PAGE = HERE.with_suffix(".md")
LEVELS = {"M": "Mandatory", "HD": "Highly desirable", "D": "Desirable"}
SECTIONS = {
    "A.1": "The file plan",
    "A.2": "Capture and declaration",
    "A.3": "Search and display",
    "A.4": "Retention and disposal",
    "A.5": "Access",
    "A.6": "Audit",
    "A.7": "Reports",
    "A.8": "Ease of use",
    "A.9": "Design and performance",
    "A.10": "Other standards",
    "B.1": "Signatures, watermarks and encryption",
    "B.2": "Documents",
    "B.3": "Paper",
}
OPENING = """\
# Conformance

How Capture Gateway stands against the United Nations ARMS *Functional Requirements for
Recordkeeping Systems* (April 2004). This is our own assessment, made by a language model that read
each requirement against the product and its tests. No outside body has checked it. The words in
each row are ours, so read the requirement itself for what it asks.

**Met** means that a user can do all that the requirement says, and that the tests marked with it
would fail otherwise. Any other status comes with its reason. Microsoft's products were tried only
as local stand-ins. We do not have the ARMS metadata standard: where a requirement asks for its
elements, we went by the list in the UK Public Record Office's reference document of 2002.

A row names the main test, and `python -m docs.conformance A.2.9` lists them all. Without a number,
that command redraws this page. The tests fail while the page is stale.
"""


def page_of(rows):
    counts = Counter((row.level, row.status) for row in rows)
    totals = [
        (f"{name} ({level})", *(str(counts[level, status]) for status in STATUSES))
        for level, name in LEVELS.items()
    ]
    parts = [OPENING, _table(("Level", *map(str.capitalize, STATUSES)), totals)]
    for section, group in groupby(rows, lambda row: row.section):
        cells = [(row.number, row.level, row.status, row.words, row.test) for row in group]
        parts.append(f"## {section} {SECTIONS[section]}\n")
        parts.append(_table(("Number", "Level", "Status", "In short", "Test"), cells))
    return "\n".join(parts)


def _table(heads, rows):
    lines = [f"| {' | '.join(cells)} |\n" for cells in (heads, *rows)]
    return "".join([lines[0], "|---" * len(heads) + "|\n", *lines[1:]])
