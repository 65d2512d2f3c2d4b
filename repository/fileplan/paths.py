"""Paths such as `Finance/Procurement/Contract 2026-014`. Case and spacing do not tell two apart.

Outside the default scheme a path starts with its scheme: `Projects::Bridges/Survey`.
"""

from collections.abc import Iterable

from repository.errors import Invalid
from repository.text import checked_name, name_key

AFTER_SCHEME = "::"
LONGEST_TITLE = 200
# The whole path is indexed, and PostgreSQL cannot index more than about 2,700 bytes.
_LONGEST_PATH_BYTES = 2000


def checked_title(text: str, longest: int = LONGEST_TITLE) -> str:
    title = checked_name(text, "A title in the file plan", longest, field="title")
    if "/" in title or title in (".", ".."):
        raise Invalid(f"'{title}' cannot be a title in the file plan: it would read as a path.")
    return title


def split_path(path: str) -> list[str]:
    """The titles on a path. The first keeps its scheme in front, if it has one."""
    first, *rest = path.strip().strip("/").split("/")
    room = LONGEST_TITLE * (2 if AFTER_SCHEME in first else 1)
    titles = [checked_title(first, room), *map(checked_title, rest)]
    checked_key("/".join(titles))
    return titles


def path_key(titles: Iterable[str]) -> str:
    return "/".join(map(name_key, titles))


def checked_key(path: str) -> str:
    key = path_key(path.split("/"))
    if len(key.encode()) > _LONGEST_PATH_BYTES:
        raise Invalid(f"A path can have {_LONGEST_PATH_BYTES} bytes at most.")
    return key
