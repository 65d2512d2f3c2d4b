"""Makes links of the web addresses in plain text, and leaves every character as it was."""

import re

from markupsafe import Markup, escape

_ADDRESS = re.compile(r"\b(?:https?://|mailto:)[^\s<>\"“”‘’«»、。，]{1,2000}", re.I)
_LINK = Markup('<a href="{0}" target="_blank" rel="noopener noreferrer nofollow">{0}</a>')
_OPENERS = {")": "(", "]": "["}


def _without_punctuation(address: str) -> str:
    """What ends the sentence, or closes a bracket that was opened before it, is not part of it."""
    while (last := address[-1]) in ".,;!?'" or (
        last in _OPENERS and address.count(last) > address.count(_OPENERS[last])
    ):
        address = address[:-1]
    return address


def linked(text: str) -> Markup:
    pieces, done = [], 0
    for found in _ADDRESS.finditer(text):
        address = _without_punctuation(found[0])
        pieces += [escape(text[done : found.start()]), _LINK.format(address)]
        done = found.start() + len(address)
    return Markup().join([*pieces, text[done:]])
