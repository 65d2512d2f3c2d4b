"""Paths such as `Finance/Procurement/Contract 2026-014`. Case and spacing do not tell two apart."""

from collections.abc import Iterable

from repository.errors import Invalid
from repository.text import checked_name, name_key

# The whole path is indexed, and PostgreSQL cannot index more than about 2,700 bytes.
_LONGEST_PATH_BYTES = 2000


def checked_title(text: str) -> str:
    title = checked_name(text, "A title in the file plan")
    if "/" in title or title in (".", ".."):
        raise Invalid(f"'{title}' cannot be a title in the file plan: it would read as a path.")
    return title


def split_path(path: str) -> list[str]:
    titles = [checked_title(title) for title in path.strip().strip("/").split("/")]
    if len(path_key(titles).encode()) > _LONGEST_PATH_BYTES:
        raise Invalid(f"A path can have {_LONGEST_PATH_BYTES} bytes at most.")
    return titles


def path_key(titles: Iterable[str]) -> str:
    return "/".join(map(name_key, titles))
