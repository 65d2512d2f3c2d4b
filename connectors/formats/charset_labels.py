"""The names that browsers and mail programs give to character sets, and Python's codec for each."""

import encodings
import re
from contextlib import suppress
from functools import lru_cache

# Labels that Python does not know, with their punctuation and any "x-" left out.
_LABELS = {
    "utf-8": "unicode11utf8 unicode20utf8 utf8mb4 utf8n csutf8 cp65001",
    "utf-7": "unicode11utf7 unicode20utf7 csunicode11utf7 cp65000",
    "utf-16": "unicode csunicode ucs2 iso10646ucs2 unicodefeff cp1200",
    "utf-16-be": "unicodefffe ucs2be cp1201",
    "utf-32": "ucs4 iso10646ucs4",
    "ascii": "usascii ansix341968 ansix341986 646 cp20127 ia5 7bit",
    "cp1252": "ansi iso88591windows30latin1 iso88591windows31latin1 latin1 cp28591",
    "cp1250": "iso88592windowslatin2",
    "iso8859-6": "csiso88596e csiso88596i dos708 cp708",
    "iso8859-7": "suneugreek",
    "iso8859-8": "csiso88598e csiso88598i logical visual",
    "iso8859-15": "csisolatin9 latin0 iso885915fdis",
    "koi8-r": "koi koi8 koi8r cp20866",
    "koi8-u": "koi8ru koi8u cp21866",
    "mac-roman": "mac csmacintosh cp10000",
    "mac-cyrillic": "macukrainian macukraine maccyrillic cp10007",
    "mac-latin2": "macce maccentraleurroman cp10029",
    "mac-iceland": "macicelandic",
    "cp858": "cp00858",
    "cp874": "tis620 cstis620",
    "gb18030": "csgb2312 gb231280 euccn cngb macchinesesimp cp20936 cp54936 csgbk",
    "hz": "cp52936",
    "cp950": "cnbig5 xbig5 macchinesetrad",
    "big5hkscs": "ms950hkscs csbig5hkscs",
    "cp949": "csksc56011987 ksc56011987 ksc56011989 ksc5601 isoir149 cseuckr mackorean cp51949",
    "cp932": "windows31j cswindows31j sjis sjiswin shiftjis macjapanese cp943 cp943c",
    "euc_jp": "cseucpkdfmtjapanese eucjpms eucjpwin euc cp51932 cp20932",
    "iso2022_jp": "jis iso2022jpms cp50220 cp50221 cp50222 cpiso2022jp",
    "iso2022_kr": "cp50225",
}
_CODECS = {label: codec for codec, labels in _LABELS.items() for label in labels.split()}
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
    "iso2022_jp_1": "iso2022_jp_ext",
    "utf-8-sig": "utf-8",
}
_NOT_CHARACTER_SETS = {
    "idna",
    "punycode",
    "unicode-escape",
    "raw-unicode-escape",
    "undefined",
    "charmap",
}
_CODE_PAGE = re.compile(r"^(?:windows|window|win|cp|ms|dos|ibm|ansi)(?=\d)")
_ISO_8859 = re.compile(r"^(?:(?:iso)?8859|cp2859)(\d{1,2})[ie]?$")


def codec_for(label: str) -> str | None:
    """Python's codec for a charset label, or None if the label says nothing usable."""
    name = exact_codec_for(label)
    return _WIDER.get(name, name) if name else None


@lru_cache(maxsize=256)
def exact_codec_for(label: str) -> str | None:
    """As `codec_for`, but for just the set that is named and not a wider one."""
    label = label.strip(" \t\"';").lower()
    bare = label.removeprefix("x-")
    key = re.sub("[^a-z0-9]", "", bare)
    page = _CODE_PAGE.sub("cp", key)
    listed = _CODECS.get(key) or _CODECS.get(page)
    for spelling in (label, bare, listed or _ISO_8859.sub(r"iso8859-\1", page)):
        # Not `codecs.lookup`: libraries add to that, so its answer depends on what is imported.
        with suppress(LookupError, ValueError):
            if codec := encodings.search_function(spelling):
                b"a".decode(codec.name, "ignore")
                return None if codec.name in _NOT_CHARACTER_SETS else codec.name
    return None
