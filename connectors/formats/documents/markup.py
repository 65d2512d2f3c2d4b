"""Streams the text out of XML. No entity is expanded, and nothing is fetched."""

import io
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from connectors.formats.documents.gathering import tidied

_DEEPEST = 5000


@dataclass(frozen=True, slots=True)
class Vocabulary:
    """What a format's elements mean. Names are without prefix, so any namespace will do."""

    #: Only text inside these is shown. If there are none, all text is.
    text: Iterable[str] = ()
    #: Nothing inside these is shown.
    skipped: Iterable[str] = ()
    before: Mapping[str, str] = field(default_factory=dict)
    after: Mapping[str, str] = field(default_factory=dict)


class Enough(Exception):
    """Raised by a listener to end the parsing."""


class Listener:
    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        """An element opens."""

    def end(self, name: str) -> None:
        """An element closes."""

    def data(self, text: str) -> None:
        """Some text, which may be only a piece of an element's."""


def local(name: str) -> str:
    return name.rpartition("}")[2].rpartition(":")[2]


def parse(chunks: Iterable[bytes | str], listener: Listener) -> str | None:
    """Tells the listener all that comes before any fault, and returns the fault."""
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST:
            raise ValueError(f"it is nested more than {_DEEPEST:,} deep")
        listener.start(local(name), attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        listener.end(local(name))

    def declared(*_: object) -> None:
        raise ValueError("it declares entities, which are never expanded")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.EntityDeclHandler = listener.data, declared
    try:
        for chunk in chunks:
            parser.Parse(chunk, False)
        parser.Parse(b"", True)
    except Enough:
        return None
    except (expat.ExpatError, ValueError, LookupError) as error:
        return str(error)
    return None


def walk(element: Any, listener: Listener, with_text: Iterable[str]) -> None:
    """As `parse`, for a tree that a library has already built. It lets `Enough` through."""
    if isinstance(element.tag, str):
        name = local(element.tag)
        listener.start(name, element.attrib)
        if len(element) == 0 and name in with_text:
            listener.data(element.text or "")
        for child in element:
            walk(child, listener, with_text)
        listener.end(name)


class Shown(Listener):
    """Gathers what a document shows, until it has more than `most` characters."""

    def __init__(self, vocabulary: Vocabulary, most: int) -> None:
        self._vocabulary = vocabulary
        self._text, self._skipped = set(vocabulary.text), set(vocabulary.skipped)
        self._room = most
        self._written = io.StringIO()
        self._last = "\n"
        self._inside = 0 if self._text else 1
        self._skipping = 0
        #: For each open AlternateContent, whether one of its twins has been taken.
        self._taken: list[bool] = []

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        is_twin = name in ("Choice", "Fallback") and bool(self._taken)
        if self._skipping or name in self._skipped or (is_twin and self._taken[-1]):
            self._skipping += 1
            return
        if name == "AlternateContent":
            self._taken.append(False)
        self._inside += name in self._text
        self._space(self._vocabulary.before.get(name))

    def end(self, name: str) -> None:
        if self._skipping:
            self._skipping -= 1
            return
        if name == "AlternateContent":
            self._taken.pop()
        self._space(self._vocabulary.after.get(name))
        self._inside -= name in self._text

    def data(self, text: str) -> None:
        if text and self._inside and not self._skipping:
            self._written.write(text)
            self._last = text[-1]
            if self._taken and not self._taken[-1] and not text.isspace():
                self._taken = [True] * len(self._taken)
            self._room -= len(text)
            if self._room < 0:
                raise Enough

    def _space(self, space: str | None) -> None:
        if space and self._last not in ("\n", space):
            self._written.write(space)
            self._last = space

    def __str__(self) -> str:
        return tidied(self._written.getvalue())


class Elements(Listener):
    """The attributes and text of each element of a small file, by names without prefix."""

    def __init__(self, most: int = 100_000) -> None:
        self._most = most
        self._all: list[tuple[str, dict[str, str], list[str]]] = []
        self._open: list[list[str]] = []

    def start(self, name: str, attributes: Mapping[str, str]) -> None:
        if len(self._all) > self._most:
            raise Enough
        self._open.append([])
        # Where `id` and `r:id` are both given, the one with a prefix is wanted.
        ordered = sorted(attributes.items(), key=lambda each: ":" in each[0])
        self._all.append((name, {local(key): value for key, value in ordered}, self._open[-1]))

    def end(self, name: str) -> None:
        self._open.pop()

    def data(self, text: str) -> None:
        self._open[-1].append(text)

    def attributes(self, name: str) -> list[dict[str, str]]:
        return [attributes for each, attributes, _ in self._all if each == name]

    def texts(self, name: str) -> list[str]:
        return ["".join(pieces).strip() for each, _, pieces in self._all if each == name]

    def text(self, name: str) -> str:
        return next(filter(None, self.texts(name)), "")
