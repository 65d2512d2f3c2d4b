"""Splits text into terms by rules that hold in any language: no word lists and no stemmer."""

import re

from repository.capture import Description
from repository.storage.fulltext.words import words

#: Cutting words short makes most inflected forms meet.
_STEM = 6
# "Re:", "AW:", "Fwd[2]:", "Odp:", "回复：": a few letters and a colon.
_REPLY_PREFIXES = re.compile(r"^(?:\s*[^\W\d_]{1,4}\.?(?:\[\d+\])?\s?[:：])+")
_EXTENSION = re.compile(r"\.[A-Za-z][A-Za-z0-9]{1,4}$")


def terms(text: str) -> list[str]:
    """Where each character is a word, as in Chinese or Thai, neighbours pair up."""
    found: list[str] = []
    previous = ""
    for word in words(text):
        if len(word) == 1 and word >= "\u0e00":
            if previous and found[-1] == previous:
                found.pop()
            found.append(previous + word)
            previous = word
        else:
            found.append(word[:_STEM] if word.isalpha() else word)
            previous = ""
    return found


def bare_subject(item: Description) -> str:
    """A subject without its reply prefixes, or a document's title without its extension."""
    if item.message is None:
        return _EXTENSION.sub("", item.title[:300])
    return _REPLY_PREFIXES.sub("", (item.message.subject or "")[:300]).strip()
