"""The text of a header: folded lines, raw 8-bit bytes, and the encoded words of RFC 2047."""

import binascii
import re

from connectors.formats.charsets import decode
from connectors.formats.mime.encodings import from_base64
from repository.text import one_line

ENCODED_WORD = re.compile(r"=\?([^?\s]{1,60})\?([bBqQ])\?([^?]*+(?:\?(?!=)[^?]*+){0,20}+)\?=")
_FOLD = re.compile(r"\r?\n[ \t]?")


def unfold(raw: str, charset: str | None = None) -> str:
    """One line of real characters. `charset` is the body's, the best clue to raw 8-bit bytes."""
    value = _FOLD.sub(" ", raw) if "\n" in raw else raw
    if value.isascii() and "\x1b" not in value:
        return value
    return decode(value.encode("latin-1"), charset).text


def decode_words(value: str) -> str:
    """Adjacent words are decoded together, because senders split characters between them."""
    if "=?" not in value:
        return one_line(value)
    pieces: list[str | tuple[str, bytearray]] = []
    position = 0
    for match in ENCODED_WORD.finditer(value):
        between, position = value[position : match.start()], match.end()
        if between.strip() or not pieces:
            pieces.append(between)
        charset, payload = match[1].partition("*")[0].lower(), match[3].encode(errors="replace")
        if match[2] in "bB":
            data = from_base64(payload)[0]
        else:
            data = binascii.a2b_qp(payload, header=True)
        if isinstance(last := pieces[-1], tuple) and last[0] == charset:
            last[1].extend(data)
        else:
            pieces.append((charset, bytearray(data)))
    pieces.append(value[position:])
    return one_line(
        "".join(p if isinstance(p, str) else decode(bytes(p[1]), p[0]).text for p in pieces)
    )


def header_text(raw: str, charset: str | None = None) -> str:
    return decode_words(unfold(raw, charset))
