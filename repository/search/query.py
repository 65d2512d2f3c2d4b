"""Reads what a person typed. Nothing that can be typed is a syntax error."""

import re

from repository.errors import Invalid
from repository.storage.fulltext import Phrase, words
from repository.storage.fulltext.index import LONGEST_PHRASE
from repository.storage.fulltext.words import LONGEST_WORD
from repository.text import storable

MOST_TERMS = 50

_TERM = re.compile(r'["“”„][^"“”„]*["“”„]\*?|[^\s"“”„]+')


def _phrase(term: str) -> Phrase | None:
    kept: list[str] = []
    for word in words(term)[:LONGEST_PHRASE]:
        kept.append(word[:LONGEST_WORD])
        if len(word) >= LONGEST_WORD:
            return Phrase(tuple(kept), prefix=True)
    return Phrase(tuple(kept), prefix=term.endswith("*")) if kept else None


def parse(query: str) -> list[Phrase]:
    """The phrases that a match must have. A term such as `ana@example.test` is one phrase."""
    phrases = dict.fromkeys(filter(None, map(_phrase, _TERM.findall(storable(query)))))
    if len(phrases) > MOST_TERMS:
        raise Invalid(f"A search can have {MOST_TERMS} words or phrases at most.")
    return list(phrases)
