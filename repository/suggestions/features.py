"""What the learner knows of an item: keyed hashes of its words, its people and its links.

Changing what any item yields needs a new `FORMAT`, so that stored features are made afresh.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from hashlib import blake2b
from itertools import pairwise

import numpy as np

from repository.capture import Description, Text, walk
from repository.storage.secret import Secret
from repository.suggestions.arrays import Floats, Hashes
from repository.suggestions.links import links_of
from repository.suggestions.terms import bare_subject, terms

FORMAT = 1
VIEWS = ("text", "subject", "people")

_BODY_CHARACTERS = 8000
_ATTACHED_CHARACTERS = 3000
_OPENING_WORDS = 40
_MOST_TERMS = 300
_MOST_RECIPIENTS = 60
#: One term of one view. Links are a last view, whose weight is the kind of the link.
TERM = np.dtype([("hash", "<i8"), ("weight", "<f2"), ("view", "u1")])


class Hasher:
    """Without the installation's secret, nobody can tell which word a hash stands for."""

    def __init__(self, secret: Secret) -> None:
        self._keyed = blake2b(key=bytes.fromhex(secret.tag("suggestions")), digest_size=8)

    def __call__(self, texts: Iterable[str]) -> Hashes:
        digests = []
        for text in texts:
            state = self._keyed.copy()
            state.update(text.encode(errors="replace"))
            digests.append(state.digest())
        return np.frombuffer(b"".join(digests), "<i8")


@dataclass(frozen=True, slots=True)
class Features:
    """An array of `TERM`, as bytes: the form in which they are stored."""

    data: bytes

    def view(self, number: int) -> tuple[Hashes, Floats]:
        rows = np.frombuffer(self.data, TERM)
        rows = rows[rows["view"] == number]
        return rows["hash"], rows["weight"].astype(np.float64)

    @property
    def links(self) -> tuple[Hashes, Floats]:
        """Hashes and kinds, in the order of `links_of`."""
        return self.view(len(VIEWS))


def features_of(hasher: Hasher, item: Description, text: Text) -> Features:
    subject = terms(bare_subject(item))
    pairs = [f"{first} {second}" for first, second in pairwise(subject)]
    views = [
        _unit(_text_weights(item, text, subject)),
        _unit(dict.fromkeys(subject + pairs, 1.0)),
        _unit(_people_weights(item)),
        {link.key: float(link.kind) for link in links_of(item, text)},
    ]
    rows = np.empty(sum(map(len, views)), TERM)
    rows["hash"] = hasher(term for view in views for term in view)
    rows["weight"] = [weight for view in views for weight in view.values()]
    rows["view"] = np.repeat(np.arange(len(views)), [len(view) for view in views])
    return Features(rows.tobytes())


def _text_weights(item: Description, text: Text, subject: list[str]) -> dict[str, float]:
    body = terms(text.body[:_BODY_CHARACTERS])
    counts = Counter(subject * 3 + body[:_OPENING_WORDS] + body)
    counts.update(terms(" ".join(each.name for each in walk(item.components))[:1000]) * 2)
    for more in (text.of_components, text.recognised):
        counts.update(terms(more[:_ATTACHED_CHARACTERS]))
    return {term: 1 + math.log(count) for term, count in counts.most_common(_MOST_TERMS)}


def _people_weights(item: Description) -> dict[str, float]:
    message = item.message
    sender = str(message.sender or "") if message else item.author or ""
    weights = dict.fromkeys(terms(sender), 0.3)
    if message is None:
        return weights | {f"type {item.media_type}": 0.5}
    recipients = {(each.address or each.name or "").casefold(): 1 for each in message.recipients}
    for address in list(recipients)[:_MOST_RECIPIENTS]:
        # One name on a long list says little.
        share = min(len(recipients), _MOST_RECIPIENTS) ** -0.4
        weights[f"to {address}"] = weights[f"with {address}"] = 0.7 * share
        weights[f"at {address.rpartition('@')[2]}"] = 0.5 * share
    if message.sender and message.sender.address:
        address = message.sender.address.casefold()
        weights[f"from {address}"] = weights[f"with {address}"] = 0.8
        weights[f"at {address.rpartition('@')[2]}"] = 0.7
    return weights


def _unit(weights: Mapping[str, float]) -> dict[str, float]:
    length = math.hypot(*weights.values())
    return {term: weight / length for term, weight in weights.items()}
