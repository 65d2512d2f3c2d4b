"""What a term asks for: words in the index's zones, or else a test of one element of metadata."""

import re

from repository.errors import Invalid
from repository.search.syntax import And, Node, Or, Term, joined
from repository.storage.fulltext.index import LONGEST_PHRASE, ZONES, Pattern, Phrase
from repository.storage.fulltext.words import LETTER, LONGEST_WORD, lowered, words

Words = Phrase | Pattern
#: A term that is left as it was typed is a test of metadata.
Query = Node[Words | Term]

ZONES_OF = {
    "": ZONES,
    "title": ("title",),
    "subject": ("title",),
    "from": ("sender",),
    "author": ("sender",),
    "to": ("addressed", "cc", "bcc"),
    "cc": ("cc",),
    "bcc": ("bcc",),
    "filename": ("files", "name"),
    "attachment": ("files",),
    "content": ("body",),
    "metadata": tuple(zone for zone in ZONES if zone != "body"),
}
MOST_WILDCARDS = 8

_WILD_WORD = re.compile(rf"(?:{LETTER}|[*?])+")
_IDENTIFIERS = {
    "id": re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE),
    "sha256": re.compile(r"[0-9a-f]{64}", re.IGNORECASE),
    "message-id": re.compile(r"<[^<>@]+@[^<>@]+>"),
}


def _phrase(text: str, zones: tuple[str, ...]) -> Phrase | None:
    kept: list[str] = []
    for word in words(text)[:LONGEST_PHRASE]:
        kept.append(word[:LONGEST_WORD])
        if len(word) >= LONGEST_WORD:
            return Phrase(tuple(kept), True, zones)
    return Phrase(tuple(kept), text.endswith("*"), zones) if kept else None


def _wild(text: str, zones: tuple[str, ...]) -> Node[Words] | None:
    """The text read as having wildcards, if it has any that a phrase cannot express."""
    # A question mark at the end of a word is punctuation.
    found = [re.sub(r"\*+", "*", word.rstrip("?")) for word in _WILD_WORD.findall(lowered(text))]
    found = [word for word in found if word.strip("*?")]
    wild = [word for word in found if "*" in word or "?" in word]
    if not wild or (wild == found[-1:] and text.endswith("*") and wild[0][:-1] in words(text)):
        return None
    if len(found) > MOST_WILDCARDS or max(map(len, found)) >= LONGEST_WORD:
        return None

    def one(word: str) -> Words:
        stem = word.removesuffix("*")
        if "*" in stem or "?" in stem:
            return Pattern(word, zones)
        return Phrase((stem,), stem != word, zones)

    return joined(And, [one(word) for word in found])


def wording(term: Term, zones: tuple[str, ...] = ZONES) -> Node[Words] | None:
    """None if it has no words. As * and ? occur in addresses too, it also matches as it stands."""
    phrase = _phrase(term.text, zones)
    if phrase is None or term.quoted or (wild := _wild(term.text, zones)) is None:
        return phrase
    return Or((phrase, wild))


def meaning(term: Term) -> Query | None:
    if term.key not in ZONES_OF:
        return term
    if not term.key and (term.text == "*" or (term.quoted and not term.text)):
        return And(())
    found = wording(term, ZONES_OF[term.key])
    if found is None and term.key:
        raise Invalid(f"Put a word after {term.key}:, as in {term.key}:budget.")
    for key, form in _IDENTIFIERS.items():
        if found and not term.key and form.fullmatch(term.text):
            return Or((found, Term(term.text, key)))
    return found
