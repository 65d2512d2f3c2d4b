"""The text of a header: folded lines, raw 8-bit bytes, and the encoded words of RFC 2047.

Each function adds a sentence to `doubts`, if it is given, when its result rests on a guess.
"""

import binascii
import re
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from connectors.formats.charsets import codec_for, decode
from connectors.formats.mime.encodings import from_base64, from_quoted_printable
from repository.text import one_line

ENCODED_WORD = re.compile(
    r"=\?([^?\s]{0,60}+)\?([bBqQ])\?([^?]*+(?:\?(?!=(?![0-9A-F]{2}[^?\s]*+\?=))[^?]*+){0,20}+)\?="
)
# A program that shortens a subject can cut the ending off its last word.
_UNFINISHED_WORD = re.compile(r"=\?[\w-]{1,60}+\?[bBqQ]\?[^?\s]++\??\Z")
_FOLD = re.compile(r"\r?\n[ \t]?")


class _Run(NamedTuple):
    """Adjacent words in one character set, each as its encoding and its payload."""

    charset: str
    words: list[tuple[str, bytes]]


def note_doubt(doubt: str | None, doubts: list[str] | None) -> None:
    if doubt and doubts is not None:
        doubts.append(f"In a header: {doubt[0].lower()}{doubt[1:]}")


def unfold(raw: str, charset: str | None = None, doubts: list[str] | None = None) -> str:
    """One line of real characters. `charset` is the body's, the best clue to raw 8-bit bytes."""
    value = _FOLD.sub(" ", raw) if "\n" in raw else raw
    if value.isascii() and "\x1b" not in value:
        return value
    data = value.encode("latin-1")
    codec = codec_for(charset) if charset else None
    # UTF-8 shows itself, and headers are never in UTF-16 or UTF-7, whatever the body is in.
    text, doubt = decode(data, None if codec and codec.startswith("utf") else charset)
    if doubt:
        text, doubt = decode(data)
    elif not data.isascii() and text.encode(errors="replace") != data:
        doubt = f"The text names no character set, and was read as {codec or 'Unicode'}."
    note_doubt(doubt, doubts)
    return text


def decode_words(value: str, doubts: list[str] | None = None) -> str:
    """Adjacent words are decoded together, because senders split characters between them."""
    if "=?" not in value:
        return one_line(value)
    if _UNFINISHED_WORD.search(value):
        value = value.removesuffix("?") + "?="
    pieces: list[str | _Run] = []
    position = 0
    for match in ENCODED_WORD.finditer(value):
        between, position = value[position : match.start()], match.end()
        if between.strip(" \t") or not pieces:
            pieces.append(between)
        charset, last = match[1].partition("*")[0].lower(), pieces[-1]
        if isinstance(last, str) or last.charset != charset:
            pieces.append(last := _Run(charset, []))
        last.words.append((match[2].lower(), match[3].encode(errors="replace")))
    pieces.append(value[position:])
    return one_line("".join(p if isinstance(p, str) else _run_text(p, doubts) for p in pieces))


def header_text(raw: str, charset: str | None = None, doubts: list[str] | None = None) -> str:
    return decode_words(unfold(raw, charset, doubts), doubts)


def _is_one_encoding(words: list[bytes]) -> bool:
    """Whether base64 was cut into words wherever a line was full, and not merely left unpadded."""
    cut = [word for word in words[:-1] if len(word) % 4 and b"=" not in word]
    return bool(cut) and (
        words[-1].endswith(b"=")
        or any(not binascii.b2a_base64(from_base64(word)[0]).startswith(word) for word in cut)
    )


def _run_text(run: _Run, doubts: list[str] | None) -> str:
    chunks = []
    for kind, words in groupby(run.words, key=itemgetter(0)):
        payloads = [payload for _, payload in words]
        if kind == "q":
            chunks.append(from_quoted_printable(b"".join(payloads), header=True))
        elif _is_one_encoding(payloads):
            chunks.append(from_base64(b"".join(payloads))[0])
        else:
            chunks += [from_base64(payload)[0] for payload in payloads]
    text, doubt = decode(b"".join(chunks), run.charset)
    note_doubt(doubt, doubts)
    return text.replace("\ufeff", "")
