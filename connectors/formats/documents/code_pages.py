"""Python's codecs for the numbers by which Windows names character sets."""

import codecs

_PAGES = {
    1200: "utf-16-le",
    10000: "mac_roman",
    10001: "cp932",
    10002: "cp950",
    10003: "cp949",
    10006: "mac_greek",
    10007: "mac_cyrillic",
    10008: "gb18030",
    10029: "mac_latin2",
    10079: "mac_iceland",
    10081: "mac_turkish",
    20866: "koi8_r",
    32768: "mac_roman",
    32769: "cp1252",
    51932: "euc_jp",
    54936: "gb18030",
    **{28590 + part: f"iso8859-{part}" for part in (*range(2, 10), 13, 15)},
}
_PAGE_OF_FONT = {
    0: 1252,
    77: 10000,
    78: 10001,
    79: 10003,
    80: 10008,
    81: 10002,
    85: 10006,
    86: 10081,
    88: 10029,
    89: 10007,
    128: 932,
    129: 949,
    130: 1361,
    134: 936,
    136: 950,
    161: 1253,
    162: 1254,
    163: 1258,
    177: 1255,
    178: 1256,
    186: 1257,
    204: 1251,
    222: 874,
    238: 1250,
    254: 437,
    255: 850,
}


def codec_of_page(number: int) -> str | None:
    try:
        return codecs.lookup(_PAGES.get(number, f"cp{number}")).name
    except LookupError:
        return None


def codec_of_font(charset: int) -> str | None:
    """None for a font that leaves the choice to its document."""
    return codec_of_page(_PAGE_OF_FONT[charset]) if charset in _PAGE_OF_FONT else None
