"""The names in a zip archive. Older programs wrote them in the computer's own code page."""

import re
import struct
import zlib
from zipfile import ZipInfo

_IS_UTF8 = 0x800
_UNICODE_PATH = 0x7075
_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÁÂÃÄÅÆÇÈÉÊÍÎÑÓÔÕÖØÚÜ"
_CENTRAL = "áäčćďéěęąíĺľłńňóôöőřŕśšťúůüűýźżžăâîşţÁČĆĎÉÍŁÓÖŘŚŠÚÜŹŻŽ"
# A word is in one script, and is in small letters, in capitals, or starts with a capital.
_LATIN_WORD = re.compile(r"[^\W\d_]*[A-Za-z][^\W\d_]*")
_RUSSIAN_WORD = re.compile(r"(?<![^\W\d_])(?:[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+)(?![^\W\d_])")
_LATIN = {"cp850": _WESTERN, "cp1252": _WESTERN, "cp852": _CENTRAL}
# Where each double-byte set keeps its everyday characters.
_EVERYDAY = {
    "cp949": re.compile(rb"[\xb0-\xc8][\xa1-\xfe]"),
    "gbk": re.compile(rb"[\xa1\xa3\xb0-\xd7][\xa1-\xfe]"),
    "cp932": re.compile(rb"[\x81-\x83\x88-\x98].", re.S),
    "cp950": re.compile(rb"[\xa1\xa4-\xc6].", re.S),
}
# The first of those that fit equally well is taken.
_CANDIDATES = ("cp850", "cp1252", "cp949", "gbk", "cp866", "cp932", "cp950", "cp1251", "cp852")


def names_of(entries: list[ZipInfo]) -> tuple[list[str], str | None]:
    """Each entry's name, and a warning if some rest on a guess."""
    names = [_stated(entry) for entry in entries]
    legacy = b"/".join(name for name in names if isinstance(name, bytes))[:20_000]
    if not legacy:
        return [str(name) for name in names], None
    codec = max(_CANDIDATES, key=lambda each: _fit(legacy, each))
    decoded = [name if isinstance(name, str) else name.decode(codec, "replace") for name in names]
    return decoded, f"Its file names state no character set, and were read as {codec}."


def _stated(entry: ZipInfo) -> str | bytes:
    if entry.flag_bits & _IS_UTF8:
        return entry.filename
    raw, extra = entry.orig_filename.encode("cp437"), entry.extra
    while len(extra) >= 4:
        kind, length = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH and extra[5:9] == struct.pack("<L", zlib.crc32(raw)):
            return extra[9 : 4 + length].decode(errors="replace")
        extra = extra[4 + length :]
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw


def _fit(names: bytes, codec: str) -> float:
    """The share of the characters outside ASCII that are where one would expect to meet them."""
    text = names.decode(codec, "replace")
    foreign = [character for character in text if not character.isascii()]
    if codec in _EVERYDAY:
        encoded = (character.encode(codec, "ignore") for character in foreign)
        likely = sum(bool(_EVERYDAY[codec].fullmatch(each)) for each in encoded)
        # One alone is more often an accented letter and its neighbour.
        return likely / len(foreign) if len(foreign) > 1 else likely / 2
    if codec in _LATIN:
        words = (word for word in _LATIN_WORD.findall(text[:2000]) if _is_cased(word))
        likely = sum(character in _LATIN[codec] for word in words for character in word)
        return likely / max(1, sum(not character.isascii() for character in text[:2000]))
    return (sum(map(len, _RUSSIAN_WORD.findall(text))) + text.count("№")) / len(foreign)


def _is_cased(word: str) -> bool:
    is_mostly_ascii = sum(map(str.isascii, word)) * 4 >= len(word)
    return is_mostly_ascii and (
        word.isupper() or not any(each.isupper() and not each.isascii() for each in word[1:])
    )
