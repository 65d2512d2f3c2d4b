"""What a kind of source can be told in its URL. A misspelt option is an error, not ignored."""

from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import parse_qs

from repository.errors import Invalid
from repository.text import one_line


@dataclass(frozen=True, slots=True)
class Option:
    """A name in the URL's query, and the field that a page shows for it."""

    name: str
    label: str
    help: str = ""
    #: If given, the only values allowed. The first is the default.
    choices: tuple[str, ...] = ()
    repeats: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Form:
    """How to ask a person for a source of one kind. Each label is None if that part is unused."""

    title: str
    host: str | None = None
    user: str | None = None
    path: str | None = None
    secret: str | None = None
    options: tuple[Option, ...] = ()
    needs_user: bool = False


class Options:
    def __init__(self, query: str, known: Sequence[Option]) -> None:
        # A plus sign is itself, as in an address, and not a space.
        self._values = parse_qs(query.replace("+", "%2B"), keep_blank_values=True)
        self._known = {option.name: option for option in known}
        for name, values in self._values.items():
            if (option := self._known.get(name)) is None:
                raise Invalid(
                    f"This source has no option '{one_line(name)}'. "
                    f"It has: {', '.join(self._known)}. Write a question mark in a name as %3F."
                )
            if len(values) > 1 and not option.repeats:
                raise Invalid(f"The option '{name}' can be given only once.")
            if option.choices and values[0].lower() not in option.choices:
                raise Invalid(f"The option '{name}' takes one of: {', '.join(option.choices)}.")

    def texts(self, name: str) -> list[str]:
        return [line for value in self._values.get(name, ()) if (line := one_line(value))]

    def text(self, name: str) -> str | None:
        return next(iter(self.texts(name)), None)

    def choice(self, name: str) -> str:
        return (self.text(name) or self._known[name].choices[0]).lower()

    def seconds(self, name: str, default: float) -> float:
        try:
            seconds = float(self._values.get(name, [default])[0])
        except ValueError:
            seconds = -1
        if not 0 <= seconds <= 86_400:
            raise Invalid(f"The option '{name}' takes a number of seconds, from 0 to 86400.")
        return seconds
