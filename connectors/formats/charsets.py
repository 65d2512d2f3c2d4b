"""Turns bytes into text, whether their character set is declared rightly, wrongly or not at all."""

import codecs
import re
from typing import NamedTuple

from chardetng_py import EncodingDetector

from connectors.formats.charset_labels import codec_for, exact_codec_for
from connectors.formats.japanese import decode_japanese

__all__ = ["Decoded", "codec_for", "decode", "guess_codec", "wide_encoding_of"]

_MULTIBYTE = {"gb18030", "cp950", "big5hkscs", "cp949", "cp932", "euc_jp"}
_SEVEN_BIT = ("iso2022", "utf-7", "hz")
_WIDE = ("utf-16", "utf-32")
_ASCII = bytes(range(128))
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
# Quotation marks, dashes and signs of Windows-1252. A detector makes too much of a few of them.
_WESTERN_SIGNS = re.compile(
    rb"(?:[\x00-\x7f\xa0]++|(?:[\x80\x85\x91-\x97\x99\xab\xae\xb0\xb7\xbb]{1,2}+"
    rb"|[\xa3\xa7\xa9\xbc-\xbe](?<![A-Za-z].)(?![A-Za-z]))(?![\x80-\x9f\xa1-\xff]))*+"
)
# No Western word has four accented letters in a row.
_FOREIGN_WORD = re.compile(rb"[\xc0-\xfe][\xa1-\xfe][\xc0-\xfe][\xa1-\xfe]")
_LATIN = {"cp1250", "cp1252", "cp1254", "cp1257", "cp1258", "iso8859-2", "iso8859-4", "iso8859-13"}
_SHORT, _SAMPLE = 1000, 64 << 10
_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MARKS = tuple(mark for mark, _ in _BOMS)


class Decoded(NamedTuple):
    text: str
    #: Set when the text rests on a guess, or has lost characters.
    doubt: str | None = None


def wide_encoding_of(head: bytes) -> str | None:
    """UTF-16 or UTF-32, told by a byte-order mark or by a zero in every other byte."""
    if head.startswith(_MARKS):
        return next(encoding for mark, encoding in _BOMS if head.startswith(mark))
    sample = head[:400]
    if len(sample) >= 8 and b"\x00" in sample:
        even, odd, half = sample[0::2].count(0), sample[1::2].count(0), len(sample) // 2
        if odd > 0.7 * half and not even:
            return "utf-16-le"
        if even > 0.7 * half and not odd:
            return "utf-16-be"
    return None


def decode(data: bytes, label: str | None = None) -> Decoded:
    """What the bytes themselves prove comes first, then the label, and a guess comes last."""
    codec = codec_for(label) if label else None
    if data.startswith(codecs.BOM_UTF8):
        data, codec = data[3:], "utf-8"
    elif wide := wide_encoding_of(data):
        return _as_declared(data, wide, wide)
    if codec and codec.startswith(_WIDE):
        if b"\x00" in data or len(data) < 8 or _strictly(data, "utf-8") is None:
            return _as_declared(data, _byte_order(data, codec), label)
        codec = None
    if data.isascii():
        if b"\x1b$" in data and not (codec or "").startswith("iso2022"):
            codec = "iso2022_kr" if b"\x1b$)C" in data else "iso2022_jp_ext"
        if codec and codec.startswith(_SEVEN_BIT):
            return _as_declared(data, codec, label)
        return Decoded(data.decode())
    # Bytes in another set are almost never valid UTF-8 by chance, unless they are very few.
    as_utf8 = _strictly(data, "utf-8")
    if as_utf8 is not None:
        is_by_chance = codec in _MULTIBYTE and len(data) - len(as_utf8) <= 2
        return Decoded((codec and is_by_chance and _strictly(data, codec)) or as_utf8)
    return _legacy(data, codec, label)


def _legacy(data: bytes, codec: str | None, label: str | None) -> Decoded:
    """Bytes that are neither ASCII nor UTF-8."""
    if codec is None and b"\x1b$B" in data:
        codec = "iso2022_jp_ext"
    # ASCII has no such bytes, and nor has a seven-bit set with none of its escapes.
    if codec and codec.startswith(_SEVEN_BIT) and b"\x1b" not in data:
        codec = None
    if label and codec == "cp1252" and exact_codec_for(label) == "ascii":
        codec = "cp1252" if _WESTERN_SIGNS.fullmatch(data) else None
    # Programs that know no better label everything as Western.
    if codec == "cp1252" and _is_another_script(data):
        codec = None
    if codec is not None:
        decoded = _as_declared(data, codec, label)
        if decoded.doubt is None or codec.startswith(_SEVEN_BIT):
            return decoded
        foreign = len(decoded.text) - len(decoded.text.encode("ascii", "ignore"))
        if decoded.text.count("\ufffd") * 4 <= foreign:
            return decoded
    guess = guess_codec(data)
    reason = "The text names no character set"
    if label and codec_for(label):
        reason = f"The text is not {label}, as it says"
    elif label:
        reason = f"The text names the unknown character set {label}"
    return Decoded(_as_declared(data, guess, None).text, f"{reason}, and was read as {guess}.")


def _as_declared(data: bytes, codec: str, label: str | None) -> Decoded:
    if codec.startswith(("iso2022_jp", "euc_jp")):
        text = decode_japanese(data, codec)
    elif (whole := _strictly(data, codec)) is not None:
        return Decoded(whole)
    else:
        in_hong_kong = codec == "cp950" and _strictly(data, "big5hkscs")
        text = in_hong_kong or data.decode(codec, "replace")
    if "\ufffd" not in text:
        return Decoded(text)
    return Decoded(text, f"Some characters are not valid {label or codec}, and show as �.")


def _strictly(data: bytes, codec: str) -> str | None:
    try:
        return data.decode(codec)
    except UnicodeError:
        return None


def _byte_order(data: bytes, codec: str) -> str:
    """With no mark, the high bytes are those that vary less."""
    if codec not in _WIDE:
        return codec
    width, sample = int(codec[-2:]) // 8, data[:4096]
    first, last = len(set(sample[::width])), len(set(sample[width - 1 :: width]))
    return f"{codec}-be" if first < last else f"{codec}-le"


def _is_another_script(data: bytes) -> bool:
    words = _FOREIGN_WORD.findall(data, 0, _SAMPLE)
    if len(set(b"".join(words))) < 6:
        return False
    high = len(data[:_SAMPLE].translate(None, _ASCII))
    return len(words) * 10 >= high and guess_codec(data) not in _LATIN


def guess_codec(data: bytes) -> str:
    """The likeliest codec for text that has bytes outside ASCII."""
    first = _HIGH_BYTE.search(data)
    start = first.start() if first else 0
    start = max(data.rfind(b"\n", 0, start) + 1, start - 200)
    sample = data[start : start + _SAMPLE]
    as_utf8 = sample.decode("utf-8", "ignore")
    valid = len(as_utf8.encode())
    if valid - len(as_utf8) > 2 * (len(sample) - valid):
        return "utf-8"
    if _WESTERN_SIGNS.fullmatch(sample):
        return "cp1252"
    detector = EncodingDetector()
    # A long text may have been cut in the middle of a character, which must not rule its set out.
    detector.feed(sample, last=len(sample) < _SHORT)
    return codec_for(detector.guess(tld=None, allow_utf8=False)) or "cp1252"
