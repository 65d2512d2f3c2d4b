"""Matches rules against what has been read, so that no server is asked to search."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from connectors.formats import Found, media_types
from connectors.formats.mime.entity import LONGEST_HEADERS, as_sent, parse_entity
from connectors.formats.mime.words import header_text
from connectors.patterns import fits
from repository.capture import Capture, ComponentRole, Person, walk
from repository.sources.directions import Rule


def _folded(text: str) -> str:
    """The same whatever the case, spacing, width or way of writing accents."""
    return " ".join(unicodedata.normalize("NFKC", text.casefold()).casefold().split())


_pattern = lru_cache(maxsize=4096)(_folded)


def _is_in(pattern: str, text: str) -> bool:
    return fits(f"*{pattern}*", text)


def _is_among(pattern: str, people: Iterable[tuple[str, str]]) -> bool:
    """An address is never looked for in a display name, where anybody can write one."""
    if "@" in pattern:
        whole = f"*{pattern}" if pattern.startswith("@") else pattern
        whole = f"{whole}*" if pattern.endswith("@") else whole
        return any(fits(whole, address) for _, address in people)
    return any(_is_in(pattern, name) or _is_in(pattern, address) for name, address in people)


def _people(people: Iterable[Person | None]) -> list[tuple[str, str]]:
    return [(_folded(each.name or ""), _folded(each.address or "")) for each in people if each]


@dataclass
class Facts:
    """What rules can ask of one item. Each is worked out once, and only if it is asked for."""

    found: Found
    capture: Capture

    def match(self, rule: Rule) -> bool:
        size = self.capture.size
        if size < (rule.min_bytes or 0) or (rule.max_bytes is not None and size > rule.max_bytes):
            return False
        conditions = (
            (rule.sender, lambda pattern: _is_among(pattern, self._senders)),
            (rule.recipient, lambda pattern: _is_among(pattern, self._recipients)),
            (rule.subject, self._has_subject),
            (rule.header, self._has_header),
            (rule.attachment, self._has_file),
        )
        return all(
            any(holds(_pattern(each)) for each in patterns)
            for patterns, holds in conditions
            if patterns
        )

    def _has_subject(self, pattern: str) -> bool:
        return self.capture.message is not None and _is_in(pattern, self._subject)

    def _has_header(self, pattern: str) -> bool:
        name, _, value = pattern.partition(":")
        values = self._headers.get(name.strip(), ())
        return any(_is_in(value.strip(), _folded(header_text(each))) for each in values)

    def _has_file(self, pattern: str) -> bool:
        if "/" in pattern:
            return any(fits(pattern, media_type) for _, media_type in self._files)
        if "*" not in pattern and "." not in pattern[1:]:
            pattern = f"*.{pattern.removeprefix('.')}"
        return any(fits(pattern, name) for name, _ in self._files)

    @cached_property
    def _subject(self) -> str:
        message = self.capture.message
        return _folded(message.subject or "") if message else ""

    @cached_property
    def _senders(self) -> list[tuple[str, str]]:
        return _people([self.capture.message.sender] if self.capture.message else [])

    @cached_property
    def _recipients(self) -> list[tuple[str, str]]:
        transmission = self.capture.transmission
        return _people(transmission.recipients if transmission else ())

    @cached_property
    def _headers(self) -> dict[str, list[str]]:
        if self.capture.media_type != media_types.MESSAGE:
            return {}
        head = as_sent(self.found.blob.head(LONGEST_HEADERS))
        return parse_entity(head, 0, len(head)).headers

    @cached_property
    def _files(self) -> list[tuple[str, str]]:
        """A document counts as its own attachment. Logos in the text and signatures do not."""
        capture = self.capture
        if capture.message is None:
            return [(_folded(capture.filename), capture.media_type.lower())]
        return [
            (_folded(each.name), each.media_type.lower())
            for each in walk(capture.components)
            if each.role is ComponentRole.ATTACHMENT
        ]
