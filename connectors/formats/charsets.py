"""Turns bytes into text, whether their character set is declared rightly, wrongly or not at all."""

import codecs
import re
from functools import lru_cache
from typing import NamedTuple

# What programs write under each label is the wider set on the right.
_WIDER = {
    "ascii": "cp1252",
    "iso8859-1": "cp1252",
    "iso8859-9": "cp1254",
    "iso8859-11": "cp874",
    "tis-620": "cp874",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "big5": "cp950",
    "euc_kr": "cp949",
    "shift_jis": "cp932",
    "iso2022_jp": "iso2022_jp_ext",
}
_NOT_CHARACTER_SETS = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"}
_MULTIBYTE = {"gb18030", "cp950", "big5hkscs", "cp949", "cp932", "euc_jp"}
_SEVEN_BIT = ("iso2022", "utf-7", "hz", "utf-16", "utf-32")
_HIGH_RUN = re.compile(rb"[\x80-\xff]+")
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Decoded(NamedTuple):
    text: str
    #: Set when the text rests on a guess, or has lost characters.
    doubt: str | None = None


def wide_encoding_of(head: bytes) -> str | None:
    """UTF-16 or UTF-32, told by a byte-order mark or by a zero in every other byte."""
    for mark, encoding in _BOMS:
        if head.startswith(mark):
            return encoding
    sample = head[:400]
    if len(sample) >= 8 and b"\x00" in sample:
        even, odd, half = sample[0::2].count(0), sample[1::2].count(0), len(sample) // 2
        if odd > 0.7 * half and not even:
            return "utf-16-le"
        if even > 0.7 * half and not odd:
            return "utf-16-be"
    return None


@lru_cache(maxsize=256)
def codec_for(label: str) -> str | None:
    """Python's codec for a charset label, or None if the label says nothing usable."""
    label = label.strip(" \t\"'").lower()
    bare = re.sub(r"^x-|-[ie]$", "", label)
    for spelling in (label, bare, re.sub(r"^(?:windows|win|cp|ms)[-_]?(?=\d)", "cp", bare)):
        try:
            name = codecs.lookup(spelling).name
            b"a".decode(name, "ignore")
        except (LookupError, ValueError):
            continue
        return None if name in _NOT_CHARACTER_SETS else _WIDER.get(name, name)
    return None


def _strictly(data: bytes, codec: str) -> str | None:
    try:
        return data.decode(codec)
    except UnicodeError:
        return None


def decode(data: bytes, label: str | None = None) -> Decoded:
    """What the bytes themselves prove comes first, then the label, and a guess comes last."""
    codec = codec_for(label) if label else None
    if data.startswith(codecs.BOM_UTF8):
        data, codec = data[3:], "utf-8"
    elif wide := wide_encoding_of(data):
        codec = wide
    elif b"\x1b$" in data and data.isascii() and not (codec or "").startswith("iso2022"):
        codec = "iso2022_jp_ext"
    if not (codec and codec.startswith(_SEVEN_BIT) and (data.isascii() or "utf" in codec)):
        # Bytes in another set are almost never valid UTF-8 by chance, unless they are very few.
        as_utf8 = _strictly(data, "utf-8")
        if as_utf8 is not None and (
            codec not in _MULTIBYTE or len(data) - len(as_utf8) not in (1, 2)
        ):
            return Decoded(as_utf8)
    if codec is not None:
        if (text := _strictly(data, codec)) is not None:
            return Decoded(text)
        text = data.decode(codec, "replace")
        lost, foreign = text.count("\ufffd"), len(text) - len(text.encode("ascii", "ignore"))
        if lost * 4 <= foreign or codec.startswith(_SEVEN_BIT):
            return Decoded(text, f"Some characters are not valid {label or codec}, and show as �.")
    guess = _guess(data)
    reason = f"The text is not {label}, as it says" if label else "The text names no character set"
    return Decoded(data.decode(guess, "replace"), f"{reason}, and was read as {guess}.")


def _guess(data: bytes) -> str:
    sample = data[:100_000]
    as_utf8 = sample.decode("utf-8", "ignore")
    valid = len(as_utf8.encode())
    if valid - len(as_utf8) > 2 * (len(sample) - valid):
        return "utf-8"
    runs = _HIGH_RUN.findall(sample)
    # Accented letters stand alone among ASCII ones. Other scripts come in runs.
    if sum(map(len, runs)) < 1.5 * len(runs):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample).best()
    return (best and codec_for(best.encoding)) or "cp1252"
