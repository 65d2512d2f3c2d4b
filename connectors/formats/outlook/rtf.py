"""Outlook's RTF bodies: their compression (MS-OXRTFCP) and the HTML they wrap (MS-OXRTFEX)."""

import re
import struct
from dataclasses import dataclass, replace
from itertools import groupby

from compressed_rtf.compressed_rtf import INIT_DICT

from connectors.formats.outlook.codepages import codec_of_page
from connectors.formats.outlook.mapi import checksum_of

_WINDOW = 4096
_TOKEN = re.compile(
    rb"\\([a-zA-Z]+)(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)", re.S
)
_UNSHOWN = {b"fonttbl", b"colortbl", b"stylesheet", b"info", b"pict", b"pntext", b"listtext"}
_CHARACTERS = {
    b"par": "\r\n",
    b"line": "\r\n",
    b"\n": "\r\n",
    b"\r": "\r\n",
    b"tab": "\t",
    b"~": "\xa0",
    b"_": "‑",
    b"lquote": "‘",
    b"rquote": "’",
    b"ldblquote": "“",
    b"rdblquote": "”",
    b"bullet": "•",
    b"endash": "–",
    b"emdash": "—",
}
_FONT_PAGES = {0: 1252, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258}
_FONT_PAGES |= {177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250}


def decompress(data: bytes) -> tuple[bytes, bool]:
    """As much of the RTF as there is, and whether it is intact."""
    if data.startswith(b"{\\rtf"):
        return data, True
    length, size, method, checksum = struct.unpack("<II4sI", data[:16].ljust(16, b"\0"))
    if method == b"MELA":
        return data[16 : 16 + size], True
    if method != b"LZFu":
        return b"", False
    packed = data[16 : length + 4]
    return _expand(packed), checksum_of(packed) == checksum


def _expand(packed: bytes) -> bytes:
    out = bytearray(_WINDOW) + INIT_DICT
    start, at, flags = len(out), 0, 1
    while at < len(packed):
        if flags == 1:
            flags, at = packed[at] | 0x100, at + 1
            continue
        if flags & 1:
            reference, at = int.from_bytes(packed[at : at + 2]), at + 2
            back, length = (len(out) - (reference >> 4)) % _WINDOW, (reference & 15) + 2
            if not back:
                break
            run = out[len(out) - back : len(out) - back + length]
            out += run if back >= length else (run * length)[:length]
        else:
            out.append(packed[at])
            at += 1
        flags >>= 1
    return bytes(out[start:])


@dataclass(slots=True)
class _Group:
    font: int | None = None
    #: How many characters stand in for each Unicode character, for old readers.
    stand_ins: int = 1
    only_for_rtf: bool = False
    unshown: bool = False
    is_markup: bool = False


def html_within(rtf: bytes) -> str | None:
    """The HTML that Outlook wrapped in this RTF, or None if it was not made from HTML."""
    if b"\\fromhtml1" not in rtf[:256]:
        return None
    pieces: list[tuple[int | None, bytes]] = []
    fonts: dict[int | None, int] = {}
    group, outer, page, to_skip = _Group(), [], 1252, 0
    for word, digits, escaped, symbol, brace, text in map(re.Match.groups, _TOKEN.finditer(rtf)):
        number, character = int(digits or 1), _CHARACTERS.get(word or symbol or b"")
        if brace == b"{":
            outer.append(replace(group))
        elif brace:
            group, to_skip = outer.pop() if outer else group, 0
        elif symbol == b"*" or word in _UNSHOWN:
            group.unshown = True
        elif word == b"htmltag":
            group.unshown, group.only_for_rtf, group.is_markup = False, False, True
        elif word == b"htmlrtf":
            group.only_for_rtf = bool(number)
        elif word == b"ansicpg":
            page = number
        elif word in (b"f", b"deff"):
            group.font = number
        elif word == b"fcharset" and number in _FONT_PAGES:
            fonts[group.font] = _FONT_PAGES[number]
        elif word == b"uc":
            group.stand_ins = max(0, number)
        elif group.unshown or group.only_for_rtf:
            continue
        elif word == b"u":
            pieces.append((None, struct.pack("<H", number & 0xFFFF)))
            to_skip = group.stand_ins
        elif character:
            pieces.append((None, character.encode("utf-16-le")))
        elif escaped or text or symbol in (b"\\", b"{", b"}"):
            data = bytes([int(escaped, 16)]) if escaped else text or symbol
            pieces.append(
                (page if group.is_markup else fonts.get(group.font, page), data[to_skip:])
            )
            to_skip = max(0, to_skip - len(data))
    return _joined(pieces)


def _joined(pieces: list[tuple[int | None, bytes]]) -> str:
    """One character can be spread over pieces, as two bytes or as two surrogates."""
    return "".join(
        b"".join(data for _, data in run).decode(
            "utf-16-le" if page is None else codec_of_page(page) or "cp1252", "replace"
        )
        for page, run in groupby((each for each in pieces if each[1]), lambda each: each[0])
    )
