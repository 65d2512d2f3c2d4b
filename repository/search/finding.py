"""Matches words against text in memory, as the index does against its entries."""

import re
from functools import lru_cache

from repository.search.syntax import And, Node, Not, Or
from repository.search.terms import Words
from repository.storage.fulltext.index import Phrase
from repository.storage.fulltext.words import LETTER, LONGEST_WORD

_GAP = LETTER.replace("^", "", 1) + "+"


@lru_cache(maxsize=256)
def finder(wanted: Words) -> re.Pattern[str]:
    """Finds whole matches in text that has been lowered."""
    if isinstance(wanted, Phrase):
        first, *rest = wanted.words
        # Starting with the word itself, and only then looking behind it, lets the engine skip.
        words = _GAP.join([f"{first}(?<!{LETTER}.{{{len(first)}}})", *rest])
        return re.compile(words + (f"{LETTER}*" if wanted.prefix else f"(?!{LETTER})"))
    first, *rest = (piece.replace("?", LETTER) for piece in wanted.word.split("*"))
    # Each middle piece takes the first place that it fits, so that time stays linear.
    pieces = [f"(?>{LETTER}*?{piece})" for piece in rest[:-1]]
    pieces += [f"{LETTER}*{piece}" for piece in rest[-1:]]
    short = f"(?!{LETTER}{{{LONGEST_WORD}}})"
    return re.compile(f"(?<!{LETTER}){short}{first}{''.join(pieces)}(?!{LETTER})")


def occurs(node: Node[Words], lowered_text: str) -> bool:
    if isinstance(node, And):
        return all(occurs(part, lowered_text) for part in node.parts)
    if isinstance(node, Or):
        return any(occurs(part, lowered_text) for part in node.parts)
    if isinstance(node, Not):
        return not occurs(node.part, lowered_text)
    return finder(node).search(lowered_text) is not None
