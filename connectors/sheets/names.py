"""Names that people typed, such as a sheet's headings or the keys of a JSON object."""

from collections.abc import Callable, Iterable
from typing import Any

from repository.errors import Invalid
from repository.metadata.spelling import quoted
from repository.text import name_key, one_line


def each_name_once(
    pairs: Iterable[tuple[str, Any]], giver: str, key: Callable[[str], str] = name_key
) -> dict[str, Any]:
    """Raises `Invalid` if two names have one `key`. `giver` starts the error's sentence."""
    found: dict[str, tuple[str, Any]] = {}
    for name, value in pairs:
        if key(name) in found:
            raise Invalid(f"{giver} gives {quoted(name)} twice.")
        found[key(name)] = one_line(name), value
    return dict(found.values())
