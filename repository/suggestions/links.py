"""The exact things that two items can share: a thread, a case number, a file, a sender."""

import re
import unicodedata
from dataclasses import dataclass
from enum import IntEnum

from repository.capture import ComponentRole, Description, Text, walk
from repository.storage.fulltext.words import words
from repository.suggestions.terms import bare_subject

_MOST_OF_A_KIND = 12
_SEARCHED_CHARACTERS = 3000
_TOKEN = re.compile(r"[^\W_]+(?:[-/._:][^\W_]+)*")
_UNSPACED = re.compile("[\u0e00-\u0eff\u3005-\u30ff\u3400-\u9fff\uac00-\ud7a3]+")
_DASHES = re.compile("[\u2010-\u2015\u2212]")
# Years, dates, times of day and amounts.
_NO_REFERENCE = re.compile(
    r"(19|20)\d\d|\d\d?([-/.])\d\d?\2(\d\d){1,2}|\d{4}([-/.])\d\d?\4\d\d?"
    r"|\d\d?(:\d\d){1,2}\w*|\d+\.\d\d?"
)


class Kind(IntEnum):
    """The values are stored."""

    THREAD = 0
    REFERENCE = 1
    FILE = 2
    SUBJECT = 3
    SENDER = 4
    DOMAIN = 5
    RECIPIENTS = 6
    PARTIES = 7


#: These tie an item to a matter, so they are looked for in the whole repository.
TELLING = (Kind.THREAD, Kind.REFERENCE, Kind.FILE, Kind.SUBJECT, Kind.SENDER)


@dataclass(frozen=True, slots=True)
class Link:
    kind: Kind
    key: str
    #: How a reason names it.
    label: str


def references_in(text: str) -> dict[str, str]:
    """Case and contract numbers as written, by a key that ignores case and punctuation."""
    plain = _UNSPACED.sub(" ", _DASHES.sub("-", unicodedata.normalize("NFKC", text)))
    found: dict[str, str] = {}
    for token in _TOKEN.findall(plain):
        if token.isalpha() or not 4 <= len(token) <= 40 or _NO_REFERENCE.fullmatch(token):
            continue
        if sum(map(str.isdigit, token)) >= 3:
            found.setdefault("".join(words(token)), token)
    return found


def link_key(kind: Kind, value: str) -> str:
    return f"{kind.value} {value}"


def links_of(item: Description, text: Text) -> list[Link]:
    """No two have the same key."""
    subject = bare_subject(item)
    files = [each for each in walk(item.components) if each.role is ComponentRole.ATTACHMENT]
    names = [each.name.rpartition(".")[0] for each in files[:_MOST_OF_A_KIND]]
    parts = (text.body, text.of_components, text.recognised)
    searched = [subject, *names, *(part[:_SEARCHED_CHARACTERS] for part in parts)]
    values = {
        Kind.REFERENCE: references_in("\n".join(searched)),
        Kind.FILE: {each.sha256: each.name for each in files if each.size},
        Kind.SUBJECT: {" ".join(words(subject)): subject},
    }
    if (message := item.message) is None:
        if not item.is_marker:
            values[Kind.FILE] = {item.sha256: item.filename or item.title} | values[Kind.FILE]
        values[Kind.SENDER] = {f"by {item.author.casefold()}": item.author} if item.author else {}
    else:
        ids = (message.message_id or "", *message.references[:1], *message.references[::-1])
        values[Kind.THREAD] = {each.strip("<> "): "" for each in ids}
        to = {(each.address or each.name or "").casefold() for each in message.recipients}
        values[Kind.RECIPIENTS] = {" ".join(sorted(to)): ""}
        if sender := message.sender:
            address = (sender.address or sender.name or "").casefold()
            domain = address.partition("@")[2]
            values[Kind.SENDER] = {address: sender.name or address}
            values[Kind.DOMAIN] = {domain: domain}
            values[Kind.PARTIES] = {" ".join(sorted(to | {address})): ""}
    return [
        Link(kind, link_key(kind, value), label)
        for kind, labels in values.items()
        for value, label in list(labels.items())[:_MOST_OF_A_KIND]
        if value
    ]
