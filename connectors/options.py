"""The options in the query of a source's URL. One that is misspelt is an error, not ignored."""

from collections.abc import Sequence
from urllib.parse import parse_qsl

from repository.errors import Invalid
from repository.text import one_line


class Options:
    def __init__(self, query: str, known: Sequence[str]) -> None:
        self._values = dict(parse_qsl(query, keep_blank_values=True))
        for name in self._values:
            if name not in known:
                raise Invalid(
                    f"This source has no option '{one_line(name)}'. It has: {', '.join(known)}. "
                    "Write a question mark in a name as %3F."
                )

    def text(self, name: str) -> str | None:
        return self._values.get(name) or None

    def seconds(self, name: str, default: float) -> float:
        try:
            seconds = float(self._values.get(name, default))
        except ValueError:
            seconds = -1
        if not 0 <= seconds <= 86_400:
            raise Invalid(f"The option '{name}' takes a number of seconds, from 0 to 86400.")
        return seconds
