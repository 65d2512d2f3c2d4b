"""Finds the code page of an item's 8-bit text. What an item says of it is often absent or wrong."""

import codecs
import re

from connectors.formats.charsets import codec_for, decode
from connectors.formats.outlook.mapi import Ansi, Item, Properties, Tag, Value

_LABELS = {
    1200: "utf-16-le",
    10000: "mac-roman",
    20866: "koi8-r",
    20932: "euc-jp",
    21866: "koi8-u",
    38598: "iso8859-8",
    50220: "iso2022-jp",
    50221: "iso2022-jp",
    50222: "iso2022-jp",
    50225: "iso2022-kr",
    51932: "euc-jp",
    51936: "gbk",
    51949: "euc-kr",
    52936: "hz",
    54936: "gb18030",
    65000: "utf-7",
    65001: "utf-8",
} | {28590 + part: f"iso8859-{part}" for part in range(1, 16)}

# Locales of languages that are also written in Latin letters.
_IN_CYRILLIC = (0x082C, 0x0843, 0x0C1A, 0x1C1A, 0x201A, 0x281A, 0x301A)
# For each Windows code page: the Internet code pages of the same script, and its languages.
_SCRIPTS = {
    874: ((), (0x1E,)),
    932: ((20932, 50220, 50221, 50222, 51932), (0x11,)),
    936: ((51936, 52936, 54936), (0x04,)),
    949: ((50225, 51949), (0x12,)),
    950: ((), (0x0404, 0x0C04, 0x1404, 0x7C04)),
    1250: ((28592,), (0x05, 0x0E, 0x15, 0x18, 0x1A, 0x1B, 0x1C, 0x24, 0x42)),
    1251: (
        (20866, 21866, 28595),
        (0x02, 0x19, 0x22, 0x23, 0x28, 0x2F, 0x3F, 0x40, 0x44, 0x50, 0x6D, 0x85, *_IN_CYRILLIC),
    ),
    1252: ((28591, 28605), ()),
    1253: ((28597,), (0x08,)),
    1254: ((28599,), (0x1F, 0x2C, 0x43)),
    1255: ((28598, 38598), (0x0D,)),
    1256: ((28596,), (0x01, 0x20, 0x29)),
    1257: ((28594, 28603), (0x25, 0x26, 0x27)),
    1258: ((), (0x2A,)),
}
_OF_INTERNET = {page: ansi for ansi, (pages, _) in _SCRIPTS.items() for page in (ansi, *pages)}
_OF_LANGUAGE = {language: ansi for ansi, (_, each) in _SCRIPTS.items() for language in each}
_LATIN = {"cp1250", "cp1252", "cp1254", "cp1257"}
_DOUBLE_BYTE = {"cp932", "cp949", "cp950", "gb18030"}
_OTHER_SCRIPT = re.compile(rb"(?:[\x80-\xff][\x40-\x7e]?){4,}")
_CHARSET = re.compile(rb"""charset\s*=\s*["']?([\w.:-]+)""", re.I)
_ASCII = bytes(range(128))
_ENOUGH_TO_GUESS = 24


def codec_of_page(page: int) -> str | None:
    return codec_for(_LABELS.get(page, f"cp{page}")) if page else None


def charset_named_in(data: bytes) -> str | None:
    return codec_for(found[1].decode()) if (found := _CHARSET.search(data)) else None


def decode_strings(item: Item, inherited: str | None) -> str | None:
    """Replace each `Ansi` in the item by its text. Returns the codec, if anything tells of one."""
    bags = [item.properties, *item.recipients, *(each.properties for each in item.attachments)]
    declared = _declared(item.properties, inherited)
    samples = [
        value[:20_000]
        for bag in bags
        for key, value in bag.items()
        if isinstance(value, Ansi) and key != Tag.HTML and not _is_utf8(value)
    ]
    codec = _choose(samples, declared, item.warnings) if samples else next(iter(declared), None)

    def text_of(value: Value) -> Value:
        if isinstance(value, list):
            return [text_of(each) for each in value]
        return _text(value, codec or "cp1252", item.warnings) if isinstance(value, Ansi) else value

    for bag in bags:
        # HTML has a character set of its own.
        bag.update({key: text_of(value) for key, value in bag.items() if key != Tag.HTML})
    return codec


def _declared(properties: Properties, inherited: str | None) -> list[str]:
    """The codecs that the item points to, the most trusted first."""
    locale = properties.number(Tag.LOCALE) & 0xFFFF
    internet = properties.number(Tag.INTERNET_CODE_PAGE)
    pages = (
        properties.number(Tag.CODE_PAGE),
        _OF_LANGUAGE.get(locale, _OF_LANGUAGE.get(locale & 0x3FF, 1252)) if locale else 0,
        _OF_INTERNET.get(internet, 0),
        internet,
    )
    in_headers = charset_named_in(properties.binary(Tag.TRANSPORT_HEADERS))
    named = (*map(codec_of_page, pages), inherited, in_headers)
    return [codec for codec in named if codec and not codec.startswith(("utf", "iso2022", "hz"))]


def _choose(samples: list[bytes], declared: list[str], warnings: list[str]) -> str:
    whole = b"\n".join(samples)
    high = len(whole.translate(None, _ASCII))
    # In Latin scripts accented letters stand among plain ones. In the others they come in runs.
    in_runs = len(b"".join(_OTHER_SCRIPT.findall(whole)).translate(None, _ASCII))
    is_latin = in_runs * 2 <= high
    fitting = [codec for codec in declared if all(_fits(each, codec) for each in samples)]
    likely = [codec for codec in fitting if is_latin or codec not in _LATIN]
    if not likely:
        likely = [codec for codec in declared if _nearly_fits(whole, codec) and codec not in _LATIN]
    if not likely and (is_latin or in_runs < _ENOUGH_TO_GUESS):
        likely = fitting or [codec for codec in declared if codec in _LATIN]
    if likely and likely[0] == declared[0]:
        return likely[0]
    codec = likely[0] if likely else "cp1252" if is_latin else _guess(whole)
    if not declared:
        warnings.append(f"The item names no code page, and was read as {codec}.")
    elif codec != declared[0]:
        warnings.append(f"The text is not {declared[0]}, as it says, and was read as {codec}.")
    return codec


def _guess(sample: bytes) -> str:
    """The Windows code page that gives the text which the shared guesswork arrives at."""
    guessed = decode(sample).text
    pages = (codec for page in _SCRIPTS if (codec := codec_of_page(page)))
    return max(
        pages, key=lambda codec: sum(map(str.__eq__, sample.decode(codec, "replace"), guessed))
    )


def _fits(data: bytes, codec: str) -> bool:
    """A string can have been cut in the middle of its last character."""
    try:
        codecs.getincrementaldecoder(codec)().decode(data)
    except UnicodeError:
        return False
    return True


def _is_utf8(data: bytes) -> bool:
    """A last byte that could begin a character proves nothing, unless whole ones precede it."""
    text = data.decode("utf-8", "ignore")
    return _fits(data, "utf-8") and (data.isascii() or not text.isascii())


def _nearly_fits(data: bytes, codec: str) -> bool:
    return data.decode(codec, "replace").count("\ufffd") * 20 <= len(data.translate(None, _ASCII))


def _text(data: bytes, codec: str, warnings: list[str]) -> str:
    if data.isascii():
        return decode(data).text if b"\x1b$" in data else data.decode()
    as_utf8 = data.decode("utf-8", "replace")
    # A character or two of a double-byte code page can be valid UTF-8 by chance.
    if _is_utf8(data) and (codec not in _DOUBLE_BYTE or len(data) - len(as_utf8) > 2):
        codec = "utf-8"
    text = data.decode(codec, "replace")
    if "\ufffd" in text:
        warnings.append(f"Some characters are not valid {codec}, and show as �.")
    return text
